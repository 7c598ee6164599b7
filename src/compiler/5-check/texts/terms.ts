import { bracketFault, convertQuotes, splitText, unquoted } from '../../language/quoted-text.js';
import { isQuoted, positionsOf, splitList, type Word, type Words } from '../../language/words.js';
import { textProblems } from '../../problems/check/texts.js';
import { refuse } from '../../problems/problem.js';
import { not } from '../build.js';
import { requireCondition } from '../conditions/index.js';
import type { Frame } from '../frame.js';
import type { SayTerm } from '../tree.js';
import { SayStructure } from './structure.js';
import { readSubstitution, substitutionFault } from './substitutions.js';

/** Literal text, or the words of a substitution. */
type Piece = string | Words;

const BRACKET_FAULTS = {
  nested: textProblems.PM_NestedSubstitution,
  unopened: textProblems.PM_UnopenedSubstitution,
  unclosed: textProblems.PM_UnclosedSubstitution,
};
const SENTENCE_END = /[.?!][)']?$/;

function piecesOf(text: Word): Piece[] {
  const fault = bracketFault(text);
  if (fault) refuse(BRACKET_FAULTS[fault]());
  return splitText(text).map((piece) => {
    if (piece.type === 'literal') return piece.text;
    if (piece.words.length === 0) refuse(textProblems.PM_EmptySubstitution());
    if (piece.words.some((word) => ['.', ':', ';'].includes(word.text))) refuse(textProblems.PM_TSWithPunctuation());
    return piece.words;
  });
}

/** With `breaks`, a piece that ends a sentence also ends its line, unless what follows runs on. */
function termsOf(pieces: readonly Piece[], breaks: boolean, frame: Frame): SayTerm[] {
  const structure = new SayStructure((words, negated) => {
    const condition = requireCondition(words, frame);
    return negated ? not(condition) : condition;
  });
  let literal: { type: 'text'; text: string } | undefined;
  const endLine = (): void => {
    if (literal) literal.text += '\n';
  };
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      endLine();
      const term = { type: 'text' as const, text: convertQuotes(piece) };
      structure.add(term);
      literal = breaks && SENTENCE_END.test(piece) ? term : undefined;
      continue;
    }
    const substitution = structure.control(piece)
      ? undefined
      : (readSubstitution(piece, frame) ?? refuse(substitutionFault(piece, frame)));
    if (!substitution?.runsOn) endLine();
    if (substitution) structure.add(substitution.term);
    const isResponse = piece.length === 4 && isQuoted(piece[0]) && piece[1].text === '(';
    if (isResponse && SENTENCE_END.test(unquoted(piece[0]))) structure.add({ type: 'text', text: '\n' });
    literal = undefined;
  }
  endLine();
  return structure.finish();
}

/** The terms of a text that is a value. */
export function textTerms(text: Word, frame: Frame): SayTerm[] {
  return termsOf(piecesOf(text), false, frame);
}

/** What follows "say": texts and substitutions, with commas between. */
export function sayTerms(words: Words, frame: Frame): SayTerm[] {
  const isList =
    words[0].text !== ',' && positionsOf(words, ',').length > 0 && !frame.within(() => readSubstitution(words, frame));
  const items = isList ? splitList(words) : [words];
  const pieces = items.flatMap((item) => (item.length === 1 && isQuoted(item[0]) ? piecesOf(item[0]) : [item]));
  return termsOf(pieces, true, frame);
}
