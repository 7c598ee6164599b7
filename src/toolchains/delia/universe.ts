import fs from 'node:fs';
import path from 'node:path';
import { pastedSource } from '../../harness/cases/pasted-source.js';
import { UsageError } from '../../harness/errors.js';
import { readText } from '../../harness/files/read.js';
import type { Declaration, IntestFile } from './intest-file.js';

export interface CaseContent {
  readonly title: string;
  /** By key, in upper case. */
  readonly annotations: Readonly<Record<string, string>>;
  readonly source: string;
}

export interface TestCase {
  readonly name: string;
  /** From the working folder, as the `.intest` file leads to it. */
  readonly file: string;
  readonly declaration: Declaration;
  /** Read on first use: a universe has thousands of cases, and a run may want one. */
  content(): CaseContent;
}

const VALID_NAME = /^(?![-^?!([._\d])(?!.*--)/;
const ANNOTATION = /^(\w+):\s*(.*?)\s*$/;
const OPENING_KEYS = { case: 'TEST', problem: 'PROBLEM', example: 'EXAMPLE', extension: 'EXAMPLE' } as const;

function contentOf(text: string, { type, annotated }: Declaration): CaseContent {
  const lines = text.split('\n');
  const end = annotated ? lines.findIndex((line) => !ANNOTATION.test(line)) : 0;
  const pairs = lines.slice(0, end < 0 ? undefined : end).map((line) => ANNOTATION.exec(line) ?? []);
  const opening = pairs[0]?.[1]?.toUpperCase();
  const isWarning = type === 'problem' && opening === 'WARNING';
  if (opening !== OPENING_KEYS[type] && !isWarning) pairs.length = 0;
  const [, stars, title] = /^(\**)\s*(.*)$/.exec(pairs[0]?.[2] ?? '') ?? [];
  const annotations = Object.fromEntries(pairs.slice(1).map(([, key = '', value = '']) => [key.toUpperCase(), value]));
  if (isWarning) annotations['WARNING'] = 'Yes';
  const body = lines.slice(pairs.length > 0 && lines[pairs.length]?.trim() === '' ? pairs.length + 1 : pairs.length);
  if (type !== 'example') return { title, annotations, source: body.join('\n').replace(/(?<!\n)$/, '\n') };
  return { title, annotations: { ...annotations, STARS: stars }, source: pastedSource(body)?.source ?? '' };
}

function filesOf(declaration: Declaration, cwd: string): string[] {
  const { path: written, isFolder, optional, place, type } = declaration;
  const stats = fs.statSync(path.resolve(cwd, written), { throwIfNoEntry: false });
  if (!stats && optional) return [];
  if (!stats || stats.isDirectory() !== isFolder) {
    throw new UsageError(`${place}: there is no ${isFolder ? 'folder' : 'file'} ${written}.`);
  }
  if (type === 'extension') {
    throw new UsageError(`${place}: -extension is not offered. Use: casetest run "${written}" --toolchain inform7`);
  }
  if (!isFolder) return [written];
  return fs
    .readdirSync(path.resolve(cwd, written), { withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && VALID_NAME.test(entry.name))
    .map((entry) => `${written}/${entry.name}`)
    .sort();
}

/** Every case that a `.intest` file declares. */
export function universeOf({ declarations }: IntestFile, cwd: string): TestCase[] {
  return declarations.flatMap((declaration) =>
    filesOf(declaration, cwd).map((file) => {
      let content: CaseContent | undefined;
      return {
        name: path.parse(file).name,
        file,
        declaration,
        content: () => (content ??= contentOf(readText(path.resolve(cwd, file)), declaration)),
      };
    }),
  );
}
