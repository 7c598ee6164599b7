import type { Case } from '../cases/case.js';
import { UsageError } from '../errors.js';
import { byCodePoint } from '../files/paths.js';
import type { Shard } from '../result.js';
import { digest } from './material-key.js';

const sortedNames = (cases: readonly Case[]): string[] => cases.map((item) => item.name).sort(byCodePoint);

export function parseShard(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (!(index >= 1 && index <= count)) throw new UsageError(`--shard takes I/N, with I from 1 to N, not "${text}".`);
  return { index, count };
}

/** Deals the cases out in the order of their names, so that every machine makes the same split. */
export function casesOfShard(cases: readonly Case[], { index, count }: Shard): Case[] {
  const mine = new Set(sortedNames(cases).filter((_, i) => i % count === index - 1));
  return cases.filter((item) => mine.has(item.name));
}

/** Lets `merge` tell that shards were cut from the same suite. */
export function suiteDigest(cases: readonly Case[]): string {
  return digest(sortedNames(cases).join('\n'));
}

/** Starts unusually long work first, so that it does not finish alone. The rest keeps its order, to be reported as it comes. */
export function longestFirst<T>(work: readonly T[], costOf: (item: T) => number): T[] {
  const median = work.map(costOf).sort((a, b) => a - b)[work.length >> 1];
  const isLong = (item: T): boolean => costOf(item) > 3 * median;
  return [...work.filter(isLong).sort((a, b) => costOf(b) - costOf(a)), ...work.filter((item) => !isLong(item))];
}
