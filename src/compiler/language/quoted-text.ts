import { normaliseSpace, scan } from './scanner.js';
import type { Word, Words } from './words.js';

export type TextPiece =
  { readonly type: 'literal'; readonly text: string } | { readonly type: 'substitution'; readonly words: Words };

function wordsOf(text: string, origin: Word, start: number): Word[] {
  const words: Word[] = [];
  const keep = (word: Word): void => {
    words.push(word.line === origin.line ? word : { ...word, line: origin.line });
  };
  scan(text, { ...origin, start }, { word: keep, unending: (_, opening) => keep(opening) });
  return words;
}

/** Divides any text into words that cite the line of `origin`. */
export function scanWords(text: string, origin: Word): Words {
  return wordsOf(text, origin, origin.start);
}

/** What lies between a text's quotation marks. */
export function unquoted(word: Word): string {
  return word.text.slice(1, -1);
}

/** Within a substitution, backticks enclose a text of its own. This blanks out the insides of those, keeping every offset. */
function withoutInnerTexts(text: string): string {
  if (!text.includes('`')) return text;
  const open: string[] = [];
  return text.replace(/[^]/g, (character) => {
    const within = open.at(-1);
    const depth = open.length;
    if (character === (within === '[' ? ']' : within)) open.pop();
    else if (character === (within === '[' ? '`' : '[')) open.push(character);
    if (Math.min(depth, open.length) >= 2) return ' ';
    return Math.max(depth, open.length) === 2 ? '"' : character;
  });
}

/** How a text's square brackets go wrong, if they do. */
export function bracketFault(word: Word): 'nested' | 'unopened' | 'unclosed' | undefined {
  let open = false;
  for (const [bracket] of withoutInnerTexts(word.text).matchAll(/[[\]]/g)) {
    if (open === (bracket === '[')) return open ? 'nested' : 'unopened';
    open = !open;
  }
  return open ? 'unclosed' : undefined;
}

/** Literal pieces are never empty, and keep their single quotes. A stray bracket stays in one: see `bracketFault`. */
export function splitText(word: Word): TextPiece[] {
  const inner = word.raw.slice(1, -1);
  const pieces: TextPiece[] = [];
  let from = 0;
  const addLiteral = (to: number): void => {
    if (to > from) pieces.push({ type: 'literal', text: normaliseSpace(inner.slice(from, to)) });
  };
  for (const match of withoutInnerTexts(inner).matchAll(/\[([^[\]]*)\]/g)) {
    const source = match[1].replace(/ /g, (_, at: number) => inner[match.index + 1 + at]);
    addLiteral(match.index);
    pieces.push({ type: 'substitution', words: wordsOf(source, word, word.start + match.index + 2) });
    from = match.index + match[0].length;
  }
  addLiteral(inner.length);
  return pieces;
}

/** In one literal piece, turns single quotes into double, except between letters and in an opening "'s". */
export function convertQuotes(literal: string): string {
  return literal.includes("'") ? literal.replace(/(?!^'s(?: |$))(?:(?<!\p{L})'|'(?!\p{L}))/gu, '"') : literal;
}

/** A text as it prints, if it has no substitutions. */
export function plainText(word: Word): string | undefined {
  return word.text.includes('[') ? undefined : convertQuotes(unquoted(word));
}
