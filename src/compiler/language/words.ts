import type { Place } from '../../image/place.js';

/** A word, a punctuation mark, or a whole quoted text. */
export interface Word {
  /** In lower case, except that a quoted text keeps its case and its quotation marks. */
  readonly text: string;
  readonly raw: string;
  readonly file: number;
  readonly line: number;
  /** Offsets into the file's text. */
  readonly start: number;
  readonly end: number;
}

export type Words = readonly Word[];

const ARTICLES: ReadonlySet<string> = new Set(['the', 'a', 'an', 'some']);

export function isArticle(word: Word | undefined): boolean {
  return word !== undefined && ARTICLES.has(word.text);
}

export function isQuoted(word: Word | undefined): boolean {
  return word !== undefined && word.text.startsWith('"');
}

export function withoutArticle(words: Words): Words {
  return words.length > 1 && isArticle(words[0]) ? words.slice(1) : words;
}

/** The form in which names are compared. */
export function keyOf(words: Words): string {
  let key = words.length > 0 ? words[0].text : '';
  for (let i = 1; i < words.length; i++) key += ` ${words[i].text}`;
  return key;
}

/** The words as written, with one space wherever the source had a gap. */
export function rawText(words: Words): string {
  return words.map((word, i) => (i > 0 && words[i - 1].end !== word.start ? ` ${word.raw}` : word.raw)).join('');
}

export function placeOf(words: Words): Place {
  const { file, line, start, end } = words[0];
  const last = words[words.length - 1];
  return { file, line, start, end: last.file === file && last.end > end ? last.end : end };
}

/** How much a word deepens the nesting of brackets and braces. */
export function nesting({ text }: Word): number {
  if (text === '(' || text === '{') return 1;
  return text === ')' || text === '}' ? -1 : 0;
}

/** The positions outside brackets and braces at which one of the given words stands. */
export function positionsOf(words: Words, ...texts: string[]): number[] {
  const positions: number[] = [];
  let depth = 0;
  words.forEach((word, i) => {
    if (depth === 0 && texts.includes(word.text)) positions.push(i);
    depth += nesting(word);
  });
  return positions;
}

/** Removes brackets that enclose all the words. */
export function withoutBrackets(words: Words): Words {
  if (words.length < 3 || words[0].text !== '(') return words;
  let depth = 0;
  const closing = words.findIndex((word) => (depth += nesting(word)) === 0);
  return closing === words.length - 1 ? withoutBrackets(words.slice(1, -1)) : words;
}

/** Splits "a, b, and c" at its commas and the given conjunctions, outside brackets. */
export function splitList(words: Words, ...conjunctions: string[]): Words[] {
  const cuts = [-1, ...positionsOf(words, ',', ...conjunctions), words.length];
  return cuts
    .slice(1)
    .map((cut, i) => words.slice(cuts[i] + 1, cut))
    .filter((item) => item.length > 0);
}
