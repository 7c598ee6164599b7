import { refuse } from '../../problems/problem.js';
import { blockProblems } from '../../problems/syntax/blocks.js';
import type { Sentence } from '../sentences.js';
import type { Body } from '../tree.js';
import { parseBracketed } from './bracketed.js';
import { classify, type Clause } from './clauses.js';
import { parseIndented, type Line } from './indented.js';
import { checkControlled } from './steps.js';

const tabsIn = (margin: string): number => margin.split('\t').length - 1;

/** Only tabs count, as in Inform. But in a body with no tab at all, the narrowest margin of spaces is one stop. */
function indentMeasure(margins: readonly string[]): (margin: string) => number {
  if (margins.some((margin) => margin.includes('\t'))) return tabsIn;
  const stop = margins.reduce((least, { length }) => (length > 0 ? Math.min(least, length) : least), Infinity);
  return (margin) => Math.floor(margin.length / stop);
}

function indentLines(preamble: Sentence, phrases: readonly Sentence[], clauses: readonly Clause[]): Line[] {
  const measure = indentMeasure(phrases.flatMap(({ gaps }) => gaps[0].margin ?? []));
  if (tabsIn(preamble.gaps[0].margin ?? '') > 0) refuse(blockProblems.PM_NonflushRule(), preamble.words);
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
    return checkControlled(parseBracketed(clauses, preamble.words));
  }
  const bracketed = clauses.find(({ type, opener }) => type === 'end' || opener === 'begin');
  if (bracketed) refuse(blockProblems.PM_BothBlockSyntaxes(), bracketed.source, indented.source, preamble.words);
  const unfinished = clauses.find(lacksColon);
  if (unfinished) refuse(blockProblems.PM_BadOldSyntax(), unfinished.source, preamble.words);
  return checkControlled(parseIndented(indentLines(preamble, phrases, clauses), preamble.words));
}
