import { refuse } from '../../problems/problem.js';
import { blockProblems } from '../../problems/syntax/blocks.js';
import type { Sentence } from '../sentences.js';
import type { Body } from '../tree.js';
import { parseBracketed } from './bracketed.js';
import { classify, type Clause } from './clauses.js';
import { parseIndented, type Line } from './indented.js';

const SPACES_PER_TAB = 4;

/** Counts tab stops. In a body indented only with spaces, the narrowest margin is one stop. */
function indentMeasure(margins: readonly string[]): (margin: string) => number {
  const tabbed = margins.some((margin) => margin.includes('\t'));
  const narrowest = margins.reduce((least, { length }) => (length > 0 ? Math.min(least, length) : least), Infinity);
  const stop = tabbed ? SPACES_PER_TAB : narrowest;
  return (margin) => margin.split('\t').reduce((stops, spaces) => stops + 1 + Math.floor(spaces.length / stop), -1);
}

function indentLines(preamble: Sentence, phrases: readonly Sentence[], clauses: readonly Clause[]): Line[] {
  const measure = indentMeasure(phrases.flatMap(({ gaps }) => gaps[0].margin ?? []));
  if (measure(preamble.gaps[0].margin ?? '') > 0) refuse(blockProblems.PM_NonflushRule(), preamble.words);
  let previous: Line | undefined;
  return clauses.map((clause, i) => {
    const { margin } = phrases[i].gaps[0];
    if (margin === undefined && previous && !previous.opener) {
      refuse(blockProblems.PM_RunOnsInTabbedRoutine(), clause.source, preamble.words);
    }
    return (previous = { ...clause, indent: margin === undefined ? (previous?.indent ?? 0) + 1 : measure(margin) });
  });
}

function lacksColon({ type, opener, inline }: Clause): boolean {
  return !opener && !inline && ['otherwise', 'otherwise-if', 'case', 'default'].includes(type);
}

/** Nests a rule's or phrase's steps, in whichever of the two styles its blocks are written. */
export function parseBody(preamble: Sentence, phrases: readonly Sentence[]): Body {
  const clauses = phrases.map(classify);
  const indented = clauses.find(({ opener }) => opener === 'colon');
  if (!indented) {
    const choice = clauses.find(({ type }) => type === 'switch' || type === 'case' || type === 'default');
    if (choice) refuse(blockProblems.PM_NotInOldSyntax(), choice.source, preamble.words);
    return parseBracketed(clauses, preamble.words);
  }
  const bracketed = clauses.find(({ type, opener }) => type === 'end' || opener === 'begin');
  if (bracketed) refuse(blockProblems.PM_BothBlockSyntaxes(), bracketed.source, indented.source, preamble.words);
  const unfinished = clauses.find(lacksColon);
  if (unfinished) refuse(blockProblems.PM_BadOldSyntax(), unfinished.source, preamble.words);
  return parseIndented(indentLines(preamble, phrases, clauses), preamble.words);
}
