import type { WordToken } from '../../../image/grammar.js';
import type { Kind } from '../../../image/kind.js';
import { bracketFault, splitText } from '../../language/quoted-text.js';
import type { Word } from '../../language/words.js';
import { understandProblems } from '../../problems/check/understand.js';
import { refuse } from '../../problems/problem.js';
import { readToken, type TokenContext, type TokenReading } from './tokens.js';

const PUNCTUATION = /[.,!?:;]/;
const NO_WORD = '--';

function readChoice(text: string): WordToken {
  const choices = text.split('/');
  if (choices.includes('') && text !== '/') refuse(understandProblems.PM_OverAmbitiousSlash());
  if (choices.length > 1 && choices.some((choice) => /^\d+$/.test(choice)))
    refuse(understandProblems.PM_SlashCutsDigits(text));
  if (text === '/' || text === NO_WORD) return { type: 'word', words: [text] };
  const words = choices.filter((choice) => choice !== NO_WORD);
  return words.length < choices.length ? { type: 'word', words, optional: true } : { type: 'word', words };
}

function readWords(literal: string, { inTopic }: TokenContext): TokenReading[] {
  const [mark] = PUNCTUATION.exec(literal) ?? [];
  if (mark && !inTopic) refuse(understandProblems.PM_LiteralPunctuation(mark));
  const choices = literal
    .toLowerCase()
    .replace(/[.,]/g, ' $& ')
    .replace(/\s*\/\s*/g, '/')
    .match(/\S+/g);
  return (choices ?? []).map((choice) => ({ token: readChoice(choice), score: 0 }));
}

/** Reads one quoted line of grammar. */
export function readLine(text: Word, context: TokenContext): TokenReading[] {
  if (bracketFault(text)) refuse(understandProblems.PM_UnderstandMismatch());
  const line = splitText(text).flatMap((piece) =>
    piece.type === 'literal' ? readWords(piece.text, context) : [readToken(piece.words, context)],
  );
  if (line.length === 0) refuse(understandProblems.PM_UnderstandEmptyText());
  if (line.every(({ token }) => token.type === 'word' && token.optional)) {
    refuse(understandProblems.PM_EmptyUnderstandLine());
  }
  return line;
}

/** The kinds of the values that a line gives. */
export function kindsGiven(line: readonly TokenReading[]): Kind[] {
  return line.flatMap(({ kind }) => kind ?? []);
}
