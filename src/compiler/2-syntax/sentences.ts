import type { LexedFile } from '../1-lex/index.js';
import type { Gap } from '../language/scanner.js';
import { nesting, type Words } from '../language/words.js';
import type { Message, Problems } from '../problems/problem.js';
import { sentenceProblems } from '../problems/syntax/sentences.js';

/** A run of words between stops: an assertion, a heading, a whole table, a preamble or one phrase of a body. */
export interface Sentence {
  readonly words: Words;
  /** What comes before each word. */
  readonly gaps: readonly Gap[];
  /** The position of its first word in the file. */
  readonly at: number;
  /** A full stop, a paragraph break and the end of the file all count as `.`. */
  readonly stop: '.' | ':' | ';';
  readonly opensParagraph: boolean;
  /** Whether nothing but its stop follows it on its last line. */
  readonly endsLine: boolean;
}

const DEEPEST_BRACKETS = 50;
const ENDS_SENTENCE = /[.?!][)']?"$/;

const CLASHES: Readonly<Record<string, () => Message>> = {
  ':.': sentenceProblems.PM_SentenceEndsInColon,
  ';.': sentenceProblems.PM_SentenceEndsInSemicolon,
  ':;': sentenceProblems.PM_SemicolonAfterColon,
  '.;': sentenceProblems.PM_SemicolonAfterStop,
};

function isStopAt({ words, gaps }: LexedFile, at: number): boolean {
  const { text } = words[at];
  if (text !== ':') return text === '.' || text === ';';
  // A colon between figures on one line belongs to a time or a notation.
  return !(/^\d/.test(words[at - 1]?.text ?? '') && /^\d/.test(words[at + 1]?.text ?? '') && !gaps[at + 1].type);
}

function endOfSentence(file: LexedFile, start: number, isTable: boolean): number {
  const { words, gaps } = file;
  let at = start + 1;
  for (; at < words.length && gaps[at].type !== 'paragraph' && !isStopAt(file, at); at++) {
    const previous = words[at - 1].text;
    if (!isTable && previous[0] === '"' && ENDS_SENTENCE.test(previous) && /^\p{Lu}/u.test(words[at].raw)) break;
  }
  return at;
}

function isTooDeep(words: Words): boolean {
  let depth = 0;
  return words.length > DEEPEST_BRACKETS && words.some((word) => (depth += nesting(word)) > DEEPEST_BRACKETS);
}

export function splitSentences(file: LexedFile, problems: Problems): Sentence[] {
  const { words, gaps } = file;
  const sentences: Sentence[] = [];
  let opensParagraph = true;
  for (let start = 0; start < words.length;) {
    opensParagraph ||= gaps[start].type === 'paragraph';
    if (isStopAt(file, start)) {
      start++;
      continue;
    }
    const end = endOfSentence(file, start, opensParagraph && words[start].text === 'table');
    const body = words.slice(start, end);

    let next = end;
    let stop = '';
    for (; next < words.length && gaps[next].type !== 'paragraph' && isStopAt(file, next); next++) {
      const clash = CLASHES[stop + words[next].text];
      if (clash) problems.report(clash(), words.slice(start, next + 1));
      else stop = words[next].text;
    }
    const endsParagraph = next === words.length || gaps[next].type === 'paragraph';
    if (endsParagraph && stop === ':' && words[next - 1].text === ':') problems.report(sentenceProblems.PM_ParaEndsInColon(), body);
    if (isTooDeep(body)) problems.report(sentenceProblems.PM_BracketsTooDeep(DEEPEST_BRACKETS), body);

    sentences.push({
      at: start,
      words: body,
      gaps: gaps.slice(start, end),
      stop: !endsParagraph && (stop === ':' || stop === ';') ? stop : '.',
      opensParagraph,
      endsLine: endsParagraph || gaps[next].type === 'line',
    });
    [start, opensParagraph] = [next, false];
  }
  return sentences;
}

/** Divides words where the gap before one is of the given type. */
export function splitAtGaps(
  text: Pick<Sentence, 'words' | 'gaps'>,
  type: Gap['type'],
): Pick<Sentence, 'words' | 'gaps'>[] {
  const starts = text.gaps.flatMap((gap, i) => (i === 0 || gap.type === type ? [i] : []));
  return starts.map((start, i) => ({
    words: text.words.slice(start, starts[i + 1]),
    gaps: text.gaps.slice(start, starts[i + 1]),
  }));
}
