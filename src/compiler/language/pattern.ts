import { nesting, type Words } from './words.js';

/** Gives the words that each wildcard matched, in order. */
export type Pattern = (words: Words) => Words[] | undefined;

type Element =
  | { readonly type: 'word'; readonly texts: readonly string[]; readonly optional: boolean }
  | { readonly type: 'wildcard'; readonly least: number; readonly most: number };

function elementOf(token: string): Element {
  if (token === '...') return { type: 'wildcard', least: 1, most: Infinity };
  if (token === '***') return { type: 'wildcard', least: 0, most: Infinity };
  if (token === '###') return { type: 'wildcard', least: 1, most: 1 };
  const texts = token.split('|');
  return { type: 'word', texts, optional: texts.includes('') };
}

/**
 * Compiles a pattern such as `the|a| ... is|are listed in ...`. Bars separate alternatives, and an empty one makes the
 * word optional. `...` matches one or more words, `***` any number and `###` exactly one. A wildcard takes as few words
 * as it can, and never ends inside brackets.
 */
export function pattern(source: string): Pattern {
  const elements = source.split(' ').map(elementOf);
  const required = elements.filter((element) => element.type === 'word' && !element.optional);

  function matchFrom(words: Words, index: number, at: number): Words[] | undefined {
    const element = elements[index];
    if (!element) return at === words.length ? [] : undefined;
    if (element.type === 'word') {
      const matched = at < words.length && element.texts.includes(words[at].text);
      const rest = matched ? matchFrom(words, index + 1, at + 1) : undefined;
      return rest ?? (element.optional ? matchFrom(words, index + 1, at) : undefined);
    }
    let depth = 0;
    for (let end = at; end <= words.length && end - at <= element.most; end++) {
      if (end > at) depth += nesting(words[end - 1]);
      if (end - at < element.least || (depth !== 0 && end < words.length)) continue;
      const rest = matchFrom(words, index + 1, end);
      if (rest) return [words.slice(at, end), ...rest];
    }
    return undefined;
  }

  // Without this test, a long sentence that lacks a late word would be tried at every division of the wildcards.
  function hasRequiredWords(words: Words): boolean {
    let found = 0;
    for (let i = 0; i < words.length && found < required.length; i++) {
      const element = required[found];
      if (element.type === 'word' && element.texts.includes(words[i].text)) found++;
    }
    return found === required.length;
  }

  return (words) => (hasRequiredWords(words) ? matchFrom(words, 0, 0) : undefined);
}
