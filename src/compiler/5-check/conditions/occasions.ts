import { pattern } from '../../language/pattern.js';
import type { Words } from '../../language/words.js';
import type { Condition } from '../tree.js';

export type Occasions = NonNullable<Extract<Condition, { type: 'history' }>['count']>;

const CARDINALS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const ORDINALS = 'zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'.split(' ');
const ADVERBS = ['once', 'twice', 'thrice'];
const UNITS: Readonly<Record<string, Occasions['unit']>> = {
  time: 'times',
  times: 'times',
  turn: 'turns',
  turns: 'turns',
};

type Range = Omit<Occasions, 'unit'>;

const BOUNDS: readonly (readonly [ReturnType<typeof pattern>, (count: number) => Range])[] = [
  [pattern('only|exactly ...'), (count) => ({ least: count, most: count })],
  [pattern('at most ...'), (count) => ({ least: 0, most: count })],
  [pattern('less|fewer than ...'), (count) => ({ least: 0, most: count - 1 })],
  [pattern('under ...'), (count) => ({ least: 0, most: count - 1 })],
  [pattern('at least ...'), (count) => ({ least: count })],
  [pattern('more than ...'), (count) => ({ least: count + 1 })],
  [pattern('over ...'), (count) => ({ least: count + 1 })],
];
const SPAN = pattern('the| ### to the| ###');
const SINGLE = pattern('the| ###');
const LONGEST = 8;

function countOf([{ text }]: Words): number | undefined {
  const figures = /^(\d+)(st|nd|rd|th)?$/.exec(text);
  if (figures) return Number(figures[1]);
  const count = Math.max(CARDINALS.indexOf(text), ORDINALS.indexOf(text));
  return count >= 0 ? count : undefined;
}

function repetitions(words: Words): { unit: Occasions['unit']; from: number; to?: number } | undefined {
  const last = words[words.length - 1].text;
  if (ADVERBS.includes(last))
    return words.length === 1 ? { unit: 'times', from: ADVERBS.indexOf(last) + 1 } : undefined;
  const counts = (SPAN(words.slice(0, -1)) ?? SINGLE(words.slice(0, -1)))?.map(countOf);
  if (counts?.[0] === undefined || counts.includes(undefined)) return undefined;
  return { unit: UNITS[last], from: counts[0], to: counts[1] };
}

function occasionsOf(words: Words, open: boolean): Occasions | undefined {
  for (const [match, range] of BOUNDS) {
    const [rest] = match(words) ?? [];
    const found = rest && repetitions(rest);
    if (found) return { unit: found.unit, ...range(found.from) };
  }
  const found = repetitions(words);
  if (!found) return undefined;
  if (open && found.to === undefined) return { unit: found.unit, least: found.from };
  return { unit: found.unit, least: found.from, most: found.to ?? found.from };
}

/**
 * Takes "for the third time", "at least twice" or "for two turns" off the end of a condition or an action. A bare count
 * means exactly that many, unless it is `open`, as after "has been": then it means at least that many.
 */
export function splitOccasions(words: Words, open = false): { rest: Words; count: Occasions } | undefined {
  const last = words[words.length - 1]?.text;
  if (!Object.hasOwn(UNITS, last) && !ADVERBS.includes(last)) return undefined;
  for (let at = Math.max(1, words.length - LONGEST); at < words.length; at++) {
    const start = words[at].text === 'for' ? at + 1 : at;
    const count = occasionsOf(words.slice(start), open);
    if (count) return { rest: words.slice(0, at), count };
  }
  return undefined;
}
