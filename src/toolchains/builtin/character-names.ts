import fs from 'node:fs';
import path from 'node:path';
import type { NamedCharacter } from '../../compiler/source.js';
import { packageRoot } from '../../package-files.js';

const MENTION = /\bunicode\s+\(?([a-z][a-z\d\s-]{0,120})/gi;

/** The Unicode names that these texts might be using. The full list is large, so it is read only if there could be any. */
export function charactersNamedIn(texts: readonly string[]): NamedCharacter[] {
  const candidates = texts
    .flatMap((text) => [...text.matchAll(MENTION)])
    .flatMap(([, tail]) => {
      const words = tail.toLowerCase().trim().split(/\s+/);
      return words.map((_, i) => words.slice(0, i + 1).join(' '));
    });
  if (candidates.length === 0) return [];
  const list = fs.readFileSync(path.join(packageRoot, 'dist', 'unicode-names.txt'), 'utf8');
  return [...new Set(candidates)].flatMap((name) => {
    const at = list.indexOf(`\n${name}=`);
    return at < 0 ? [] : [{ name, code: parseInt(list.slice(at + name.length + 2, at + name.length + 9), 10) }];
  });
}
