import { cardinalOf } from '../../language/quantities/index.js';
import type { Words } from '../../language/words.js';
import { startsWith } from '../actions/names.js';
import type { Quantifier } from '../tree.js';

type Plain = Exclude<Quantifier, { count: number }>['type'];
type Counting = Extract<Quantifier, { count: number }>['type'];

/** The words, the quantifier, and what to add to the number that follows. */
const COUNTING: readonly (readonly [string[], Counting, number])[] = [
  [['all', 'but'], 'all-but', 0],
  [['all', 'except'], 'all-but', 0],
  [['at', 'least'], 'at-least', 0],
  [['at', 'most'], 'at-most', 0],
  [['more', 'than'], 'at-least', 1],
  [['greater', 'than'], 'at-least', 1],
  [['fewer', 'than'], 'at-most', -1],
  [['less', 'than'], 'at-most', -1],
  [['exactly'], 'exactly', 0],
  [[], 'at-least', 0],
];

const PLAIN: readonly (readonly [string[], Plain])[] = [
  [['almost', 'all'], 'almost-all'],
  [['almost', 'no'], 'almost-none'],
  [['almost', 'none'], 'almost-none'],
  [['under', 'half'], 'under-half'],
  [['not', 'all'], 'not-all'],
  [['not', 'every'], 'not-all'],
  [['all'], 'all'],
  [['each'], 'all'],
  [['every'], 'all'],
  [['no'], 'none'],
  [['none'], 'none'],
  [['most'], 'most'],
  [['some'], 'some'],
  [['any'], 'some'],
];

/** "of the" may follow a determiner; after a number, "of" needs its "the", so that "two of hearts" is a name. */
function afterOf(words: Words, at: number, counted: boolean): Words | undefined {
  if (words[at]?.text !== 'of') return words.slice(at);
  return counted && words[at + 1]?.text !== 'the' ? undefined : words.slice(at + 1);
}

/** Takes "every", "none of" or "at least three" off the front of a description. */
export function splitDeterminer(words: Words): { quantifier: Quantifier; rest: Words } | undefined {
  for (const [texts, type, offset] of COUNTING) {
    const count = startsWith(words, texts) ? cardinalOf(words[texts.length]?.text) : undefined;
    const rest = count !== undefined && count >= 0 && afterOf(words, texts.length + 1, true);
    if (rest && rest.length > 0) return { quantifier: { type, count: count + offset }, rest };
  }
  for (const [texts, type] of PLAIN) {
    const rest = startsWith(words, texts) && afterOf(words, texts.length, false);
    if (rest && rest.length > 0) return { quantifier: { type }, rest };
  }
  return undefined;
}

export interface Composite {
  readonly length: number;
  readonly kind: string;
  readonly quantifier?: Quantifier;
}

const ENDINGS: Readonly<Record<string, string>> = { thing: 'thing', one: 'person', body: 'person', where: 'room' };

/** "someone", "everything", "nowhere" or "no one", at the front of some words. */
export function compositeAt(words: Words): Composite | undefined {
  const length = words[0].text === 'no' && words[1]?.text === 'one' ? 2 : 1;
  const match = /^(some|any|every|no)-?(thing|one|body|where)$/.exec(length === 2 ? 'noone' : words[0].text);
  if (!match) return undefined;
  const type = match[1] === 'every' ? 'all' : match[1] === 'no' ? 'none' : undefined;
  return { length, kind: ENDINGS[match[2]], quantifier: type && { type } };
}
