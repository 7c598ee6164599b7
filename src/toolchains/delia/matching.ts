import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { readText } from '../../harness/files/read.js';
import type { MatchCommand } from './recipe.js';

type Forgive = (lines: string[]) => string[];

const eachLine =
  (change: (line: string) => string): Forgive =>
  (lines) =>
    lines.map(change);

const banner = eachLine((line) => line.replace(/^(\s*)Release \d+ \/ Serial number \d+ \/ Inform.*/, '$1(banner)'));
/** Ideals hold the paths of whichever machine and thread made them. */
const workFolder = eachLine((line) => line.replace(/^.*\/T\d+\//, '(work folder)/'));
const slashes = eachLine((line) => line.replaceAll('\\', '/'));

const problemsOnly: Forgive = (lines) => {
  const start = lines.findIndex((line) => /^(Problem__|Warning__|\s*>-->)/.test(line));
  const end = lines.findIndex((line, i) => i > start && line.startsWith('Inform 7 has finished'));
  const problems = start < 0 ? [] : lines.slice(start, end < 0 ? undefined : end);
  return problems.filter((line) => !line.startsWith('Offending filename'));
};

const inform6Build: Forgive = (lines) =>
  lines.filter((line) => !/^Inform \d+\.\d+|^Completed in [\d.]+ sec/.test(line));

const FORGIVEN: Readonly<Record<Exclude<MatchCommand, 'match binary' | 'match folder'>, readonly Forgive[]>> = {
  'match text': [banner, workFolder],
  'match platform text': [slashes, banner, workFolder],
  'match problem': [problemsOnly],
  'match i6 transcript': [inform6Build, slashes],
  'match frotz transcript': [banner],
  'match glulxe transcript': [banner],
};

/** The two sides as they were compared, where they are text. */
export interface Mismatch {
  readonly ideal: string;
  readonly actual: string;
}

function sameBytes(actual: string, ideal: string): boolean {
  return fs.readFileSync(actual).equals(fs.readFileSync(ideal));
}

function matchFolders(actual: string, ideal: string): Mismatch | undefined {
  const [got, wanted] = [actual, ideal].map((cwd) => glob.sync('**', { cwd }).sort());
  const marked = got.map((file) =>
    wanted.includes(file) && !sameBytes(path.join(actual, file), path.join(ideal, file)) ? `${file} (differs)` : file,
  );
  return marked.join('\n') === wanted.join('\n') ? undefined : { ideal: wanted.join('\n'), actual: marked.join('\n') };
}

/** Undefined for a match. Both files exist. */
export function mismatchOf(command: MatchCommand, actual: string, ideal: string): Mismatch | undefined {
  if (command === 'match folder') return matchFolders(actual, ideal);
  if (sameBytes(actual, ideal)) return undefined;
  if (command === 'match binary') {
    const size = (file: string): string => `${fs.statSync(file).size} bytes`;
    return { ideal: size(ideal), actual: `${size(actual)}, not the same` };
  }
  const [got, wanted] = [actual, ideal].map((file) =>
    FORGIVEN[command].reduce((lines, forgive) => forgive(lines), readText(file).split('\n')).join('\n'),
  );
  return got === wanted ? undefined : { ideal: wanted, actual: got };
}
