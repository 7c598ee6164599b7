// What the benchmarks share.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CASETEST = path.join(ROOT, 'bin', 'casetest');
/** Inform's public test suite, which is kept outside the project. */
export const CORPUS = path.resolve(ROOT, process.env.CORPUS ?? '../shared/corpus');

export function informFolder() {
  if (!process.env.INFORM) throw new Error('Set INFORM to a built checkout of Inform.');
  return path.resolve(process.env.INFORM);
}

/** The names of a group's cases that have an ideal, or of those with one of these needs. */
export function corpusCases(group, needs) {
  const rows = fs.readFileSync(path.join(CORPUS, 'manifest.tsv'), 'utf8').trim().split('\n');
  return rows
    .map((row) => row.split('\t'))
    .filter((row) => row[0] === group && (!needs || needs.includes(row[2])))
    .map((row) => row[1])
    .filter((name) => fs.existsSync(path.join(CORPUS, group, `${name}--I.txt`)));
}

/** It is removed when the process ends. */
export function temporaryFolder(name) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), `casetest-${name}-`));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Numbers from 0 up to 1, the same for the same seed. */
export function seeded(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function shuffled(items, random) {
  return items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

export function timed(work) {
  const started = performance.now();
  const value = work();
  return { value, ms: performance.now() - started };
}

export function median(numbers) {
  const sorted = [...numbers].sort((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.ceil((sorted.length - 1) / 2)]) / 2;
}
