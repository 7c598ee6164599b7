import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { describe, expect, it } from 'vitest';

const ROOT = path.resolve(import.meta.dirname, '../..');

const catalogues = glob.sync('src/compiler/problems/*/**/*.ts', { cwd: ROOT, absolute: true });
const modules = await Promise.all(catalogues.map((file) => import(file) as Promise<Record<string, object>>));
const sigils = modules.flatMap((module) => Object.values(module).flatMap((catalogue) => Object.keys(catalogue)));

function textOf(file: string): string {
  const absolute = path.join(ROOT, file);
  return fs.existsSync(absolute) ? fs.readFileSync(absolute, 'utf8') : '';
}

// Running cases/ holds each of these cases to its ideal.
describe('every message in the catalogue', () => {
  it('is found', () => expect(sigils).toContain('PM_UnendingQuote'));

  it('has a case named after its sigil', () => {
    const hasCase = (sigil: string): boolean =>
      new RegExp(`^(Problem|Warning): ${sigil}$`, 'm').test(textOf(`cases/problems/${sigil}.txt`));
    expect(sigils.filter((sigil) => !hasCase(sigil))).toEqual([]);
  });

  it("is in that case's ideal", () => {
    const isGiven = (sigil: string): boolean =>
      new RegExp(`^(Problem|Warning)__ ${sigil}$`, 'm').test(textOf(`ideal-transcripts/problems/${sigil}.txt`));
    expect(sigils.filter((sigil) => !isGiven(sigil))).toEqual([]);
  });
});
