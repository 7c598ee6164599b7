import type { Phrase } from '../../language/declared.js';
import { matchKind } from '../../language/kinds/index.js';
import { positionsOf, withoutArticle, type Words } from '../../language/words.js';
import type { Frame } from '../frame.js';
import type { Native, Natives } from './natives.js';
import { tokensOf, type Entry, type Token } from './phrasebook.js';
import { compareWordings, divisions } from './wording.js';

/** Words that have the wording of a defined phrase. */
export interface PhraseUsage extends Entry {
  readonly args: Words[];
  /** What follows the comma. */
  readonly options?: Words;
}

export type Usage<T> = PhraseUsage | (Native<T> & { readonly args: Words[] });

/** Whether the first token accepts nothing that the second does not, and perhaps less. */
function isWithin({ token: a }: Token, { token: b }: Token, frame: Frame): boolean {
  if (a.type !== 'value' || b.type !== 'value') return a.type === b.type;
  const bound = b.kind.letter && !b.kind.args ? undefined : b.kind;
  const inner = a.kind.letter ? a.kind.args?.[0] : a.kind;
  if (bound && (!inner || matchKind(inner, bound, frame.world) !== 'always')) return false;
  if (!b.description) return true;
  const words = new Set(a.description?.map(({ text }) => text));
  const isExact = a.description !== undefined && frame.value(a.description) !== undefined;
  return (
    isExact ||
    (withoutArticle(b.description)
      .slice(0, -1)
      .every(({ text }) => words.has(text)) &&
      words.size > 0)
  );
}

function isNarrower(a: Phrase, b: Phrase, frame: Frame): boolean {
  const others = tokensOf(b);
  for (const [i, token] of tokensOf(a).entries()) {
    const [inside, outside] = [isWithin(token, others[i], frame), isWithin(others[i], token, frame)];
    if (inside !== outside) return inside;
  }
  return false;
}

/** The phrase being defined comes after its rivals, so that it can be written in terms of them. */
function precedes<T>(a: Usage<T>, b: Usage<T>, frame: Frame): boolean {
  const order = compareWordings(a.wording, b.wording);
  if (order !== 0) return order < 0;
  if (!('phrase' in a) || !('phrase' in b)) return 'phrase' in a;
  if (a.id === b.id) return false;
  if (a.id === frame.heading.phrase || b.id === frame.heading.phrase) return b.id === frame.heading.phrase;
  return isNarrower(a.phrase, b.phrase, frame) || (a.id > b.id && !isNarrower(b.phrase, a.phrase, frame));
}

function phraseUsages(entry: Entry, words: Words): PhraseUsage[] {
  const usages: PhraseUsage[] = [];
  for (const at of entry.phrase.options.length > 0 ? positionsOf(words, ',') : []) {
    const options = words.slice(at + 1);
    for (const args of divisions(entry.wording, words.slice(0, at))) usages.push({ ...entry, args, options });
  }
  for (const args of divisions(entry.wording, words)) usages.push({ ...entry, args });
  return usages;
}

/** Where "[We]" and "[we]" are both defined, the capital letter tells them apart. */
function inSameCase(entries: Entry[], words: Words, frame: Frame): Entry[] {
  const capitalised = /^\p{Lu}/u.test(words[0].raw);
  const agrees = ({ phrase }: Entry): boolean => Boolean(phrase.capital) === capitalised;
  if (words.length === 1 && frame.find(words)) return entries.filter(agrees);
  return entries.filter(
    (entry) =>
      agrees(entry) || (capitalised && !entries.some((other) => agrees(other) && compareWordings(entry.wording, other.wording) === 0)),
  );
}

/** Every phrase whose wording fits, in order of precedence. */
export function usagesOf<T>(form: Phrase['form'], words: Words, known: Natives<T>, frame: Frame): Usage<T>[] {
  const bare = form === 'value' || form === 'condition' ? withoutArticle(words) : words;
  const found: Usage<T>[] = [];
  for (const text of bare === words ? [words] : [bare, words]) {
    const entries = frame.program.phrasebook.candidates(form, text);
    for (const entry of form === 'say' ? inSameCase(entries, text, frame) : entries) {
      // An article before a phrase that opens with a token belongs to that token.
      if (text === words || entry.wording[0] !== 'token') found.push(...phraseUsages(entry, text));
    }
    for (const native of known.candidates(text)) {
      if (text !== words && native.wording[0] === 'token') continue;
      for (const args of divisions(native.wording, text)) found.push({ ...native, args });
    }
  }
  // Narrowness is a partial order, which a library sort cannot be trusted with.
  const sorted: Usage<T>[] = [];
  for (const usage of found) {
    const at = sorted.findIndex((other) => precedes(usage, other, frame));
    sorted.splice(at < 0 ? sorted.length : at, 0, usage);
  }
  return sorted;
}
