import type { Machine } from '../machine.js';
import { dictionaryOf } from './dictionary.js';

export interface TypedWord {
  /** In lower case. */
  readonly text: string;
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

/** A line of input, divided into words. */
export interface Typed {
  readonly text: string;
  readonly words: readonly TypedWord[];
}

export const NOTHING_TYPED: Typed = { text: '', words: [] };

export function divide(machine: Machine, text: string): Typed {
  const dictionary = dictionaryOf(machine);
  const words = [...text.matchAll(/[.,"]|[^\s.,"]+/g)].map(({ 0: raw, index }) => {
    const word = raw.toLowerCase();
    return { text: word, key: dictionary.key(word), start: index, end: index + raw.length };
  });
  return { text, words };
}

/** The text of the words from one position up to another. */
export function textBetween({ text, words }: Typed, from: number, to = words.length): string {
  const last = Math.min(to, words.length) - 1;
  return from < 0 || from > last ? '' : text.slice(words[from].start, words[last].end);
}

/** The line with other text in place of some of its words. */
export function spliced(typed: Typed, from: number, to: number, replacement: string): string {
  return [textBetween(typed, 0, from), replacement, textBetween(typed, to)].filter(Boolean).join(' ');
}

/** Whether the word ends one command and starts another. */
export function isSeparator(word: TypedWord | undefined): boolean {
  return word?.text === 'then' || word?.text === '.';
}
