import { positionsOf, type Words } from '../../language/words.js';
import type { Sentence } from '../sentences.js';

/** One phrase of a body, classified but not yet nested. */
export interface Clause {
  readonly type: 'phrase' | 'if' | 'switch' | 'loop' | 'otherwise' | 'otherwise-if' | 'case' | 'default' | 'end';
  /** As written, for problems. */
  readonly source: Words;
  /** Without "otherwise" before a condition, "--" before a case, a closing "begin", or the `inline` part. */
  readonly words: Words;
  /** How it opens a block, if it does. */
  readonly opener?: 'colon' | 'begin';
  /** The phrase after the comma of "if …, …", or after a bare "otherwise". */
  readonly inline?: Words;
}

const isConditional = (words: Words): boolean => words.length > 1 && ['if', 'unless'].includes(words[0].text);
const isOtherwise = (words: Words): boolean => ['otherwise', 'else'].includes(words[0]?.text);

function typeOf(words: Words): Clause['type'] {
  const first = words[0].text;
  if (isOtherwise(words)) return isConditional(words.slice(1)) ? 'otherwise-if' : 'otherwise';
  if (words.length < 2) return 'phrase';
  if (isConditional(words)) return 'if';
  if (first === 'repeat' || first === 'while') return 'loop';
  if (first === '--') return words.length === 2 && isOtherwise(words.slice(1)) ? 'default' : 'case';
  const ended = first === 'end' && words.length === 2 && ['if', 'unless', 'while', 'repeat'].includes(words[1].text);
  return ended ? 'end' : 'phrase';
}

/** Whether a colon after these words opens a block, and not a new rule. */
export function isControlPhrase(words: Words): boolean {
  return typeOf(words) !== 'phrase';
}

export function classify({ words: source, stop }: Pick<Sentence, 'words' | 'stop'>): Clause {
  const type = typeOf(source);
  if (type === 'phrase' || type === 'end') return { type, source, words: source };
  const begins = source.length > 2 && source[source.length - 1].text === 'begin' && stop !== ':';
  const opener = stop === ':' ? 'colon' : begins ? 'begin' : undefined;
  const words = source.slice(type === 'if' || type === 'loop' ? 0 : 1, begins ? -1 : undefined);

  if (type === 'otherwise' && words.length > 0) {
    const inline = words.length > 1 && words[0].text === ',' ? words.slice(1) : words;
    return { type, source, words: [], inline, opener };
  }
  if (type === 'if' && opener && words.length > 2 && words[0].text === 'if' && words.at(-1)?.text === 'is') {
    return { type: 'switch', source, words, opener };
  }
  const [comma] = opener || (type !== 'if' && type !== 'otherwise-if') ? [] : positionsOf(words, ',');
  if (comma === undefined || comma < 2 || comma === words.length - 1) return { type, source, words, opener };
  return { type, source, words: words.slice(0, comma), inline: words.slice(comma + 1) };
}
