import type { Word } from './words.js';

/** What lies between one word and the one before it. */
export interface Gap {
  /** Absent for a space, or no gap at all. A `tab` is within a line. */
  readonly type?: 'tab' | 'line' | 'paragraph';
  /** For a word that opens a line: the white space before it. */
  readonly margin?: string;
}

export interface ScanListener {
  word(word: Word, gap: Gap): void;
  unending(what: 'quote' | 'comment' | 'inclusion', opening: Word): void;
}

/** Where the scanned text begins. */
export type Origin = Pick<Word, 'file' | 'line' | 'start'>;

const PUNCTUATION = '.,:;?!(){}';
const NO_GAP: Gap = {};

const isDigit = (character = ''): boolean => character >= '0' && character <= '9';
const isSmall = (character = ''): boolean => character >= 'a' && character <= 'z';
const isBlank = (character: string): boolean => character === ' ' || character === '\t' || character === '\n';

/** Marks stay inside words such as "3.14", "10:30" and "story.txt". */
function isPunctuationAt(text: string, at: number): boolean {
  if (!PUNCTUATION.includes(text[at])) return false;
  const [before, after] = [text[at - 1], text[at + 1]];
  if (after === '/') return false;
  const numberFollows = isDigit(after) || after === '-';
  if (isDigit(before) && numberFollows) return false;
  return !(text[at] === '.' && (isDigit(before) || isSmall(before)) && (numberFollows || isSmall(after)));
}

/** Inside quotation marks, a line break is a space and a blank line is a paragraph break. */
export function normaliseSpace(quoted: string): string {
  if (!/[\n\t]/.test(quoted)) return quoted;
  return quoted.replace(/[ \t\n]+/g, (run) => {
    const breaks = run.split('\n').length - 1;
    if (breaks === 0) return ' '.repeat(run.length);
    return breaks === 1 ? ' ' : '\n\n';
  });
}

function endOfComment(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === '[') depth++;
    else if (text[at] === ']' && --depth === 0) return at + 1;
  }
  return -1;
}

function endOfLiteral(text: string, from: number, closer: string): number {
  const at = text.indexOf(closer, from);
  return at < 0 ? -1 : at + closer.length;
}

/** A quotation mark inside a word opens no text. */
function endOfWord(text: string, start: number): number {
  if (text[start] === ']' || isPunctuationAt(text, start)) return start + 1;
  let at = start + 1;
  while (at < text.length && !isBlank(text[at]) && !'[]'.includes(text[at]) && !isPunctuationAt(text, at)) at++;
  return at;
}

/** Divides text into words, dropping comments. A quoted text is one word, and so is an Inform 6 inclusion. */
export function scan(text: string, origin: Origin, listener: ScanListener): void {
  let line = origin.line;
  let gap: Gap['type'];
  let margin: string | undefined = '';
  let lineIsBlank = false;

  const wordAt = (start: number, end: number): Word => {
    const raw = text.slice(start, end);
    const form = raw[0] === '"' ? normaliseSpace(raw) : raw.toLowerCase();
    return { text: form, raw, file: origin.file, line, start: origin.start + start, end: origin.start + end };
  };

  for (let at = 0; at < text.length;) {
    const character = text[at];
    if (isBlank(character)) {
      if (character === '\n') {
        gap = lineIsBlank || gap === 'paragraph' ? 'paragraph' : 'line';
        [margin, lineIsBlank] = ['', true];
        line++;
      } else if (margin !== undefined) {
        if (lineIsBlank) margin += character;
      } else if (character === '\t') gap = 'tab';
      at++;
      continue;
    }

    let literal: 'quote' | 'comment' | 'inclusion' | undefined;
    let end: number;
    if (character === '[') [literal, end] = ['comment', endOfComment(text, at)];
    else if (character === '"') [literal, end] = ['quote', endOfLiteral(text, at + 1, '"')];
    else if (character === '(' && text[at + 1] === '-' && !isDigit(text[at + 2])) {
      [literal, end] = ['inclusion', endOfLiteral(text, at + 2, '-)')];
    } else end = endOfWord(text, at);

    if (literal && end < 0) return listener.unending(literal, wordAt(at, Math.min(at + 40, text.length)));
    if (literal !== 'comment') {
      listener.word(wordAt(at, end), gap || margin !== undefined ? { type: gap, margin } : NO_GAP);
      [gap, margin] = [undefined, undefined];
    }
    lineIsBlank = false;
    if (literal) for (let i = at; i < end; i++) if (text[i] === '\n') line++;
    at = end;
  }
}
