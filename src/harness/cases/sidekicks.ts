import fs from 'node:fs';
import path from 'node:path';
import { linesOf, readText } from '../files/read.js';
import type { Home, IdealPlace } from './case.js';

const stemOf = (file: string): string => file.slice(0, file.length - path.extname(file).length);

/** The case file that `b--I.txt`, `b-I.txt` or the like belongs to; undefined for any other file. */
export function ownerOfSidekick(file: string): string | undefined {
  const match = /^(.+?)(--[A-Z]|-[IS])\.txt$/s.exec(file);
  if (!match) return undefined;
  const owner = `${match[1]}.txt`;
  // `Henry-I.txt` is a case unless there is a `Henry.txt`.
  return match[2].startsWith('--') || fs.existsSync(owner) ? owner : undefined;
}

/** The names that a case's ideal or script may have beside it. */
export function sidekicksOf(file: string, letters: readonly ('I' | 'S')[] = ['I', 'S']): string[] {
  return letters.flatMap((letter) => [`${stemOf(file)}--${letter}.txt`, `${stemOf(file)}-${letter}.txt`]);
}

function sidekick(file: string, letter: 'I' | 'S'): string | undefined {
  return sidekicksOf(file, [letter]).find((name) => fs.existsSync(name));
}

/** Where the ideal of a file that is one case is, or would be blessed to. */
export function idealPlace(home: Home): IdealPlace {
  const beside = sidekick(home.file, 'I');
  if (beside || home.ideals === undefined) return { file: beside ?? `${stemOf(home.file)}--I.txt`, beside: true };
  return { file: path.join(home.ideals, `${home.name}.txt`), beside: false };
}

export function scriptFileFor(file: string): string {
  return sidekick(file, 'S') ?? `${stemOf(file)}--S.txt`;
}

/** The commands in a case's script file, blank ones included. A line of spaces may stand for a key. */
export function scriptBeside(file: string): string[] | undefined {
  const script = sidekick(file, 'S');
  return script === undefined ? undefined : linesOf(readText(script)).map((line) => line.trimEnd() || line);
}
