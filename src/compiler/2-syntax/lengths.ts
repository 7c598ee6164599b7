import { splitText } from '../language/quoted-text.js';
import { isQuoted, type Words } from '../language/words.js';
import type { Problems } from '../problems/problem.js';
import { sentenceProblems } from '../problems/syntax/sentences.js';
import type { Entry } from './sections.js';

/** The work of reading a phrase grows much faster than its length. */
const LONGEST_PHRASE = 300;

/** A list in braces counts as one word, since its entries are read one by one. */
function isTooLong(words: Words): boolean {
  if (words.length <= LONGEST_PHRASE) return false;
  let depth = 0;
  const counted = words.filter(({ text }) => (depth += Number(text === '{') - Number(text === '}')) <= 0);
  return counted.length > LONGEST_PHRASE;
}

function hasLongSubstitution(words: Words): boolean {
  const texts = words.filter((word) => isQuoted(word) && word.text.length > LONGEST_PHRASE);
  return texts.flatMap(splitText).some((piece) => piece.type === 'substitution' && isTooLong(piece.words));
}

function phrasesIn(entry: Entry): readonly Words[] {
  if (entry.type === 'imperative') return [entry.preamble, ...entry.phrases].map(({ words }) => words);
  return entry.type === 'table' ? entry.rows.flat() : [];
}

/** Limits preambles, phrases, table entries and substitutions. An assertion can be a list of any length. */
export function checkLengths(entry: Entry, problems: Problems): void {
  const phrases = phrasesIn(entry);
  const sentences = entry.type === 'sentence' ? [entry.words] : phrases;
  const long = phrases.find(isTooLong) ?? sentences.find(hasLongSubstitution);
  if (long) problems.report(sentenceProblems.PM_TooManyWords(LONGEST_PHRASE), long);
}
