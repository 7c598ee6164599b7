import { refuse } from '../../problems/problem.js';
import { blockProblems } from '../../problems/syntax/blocks.js';
import type { Body, Step } from '../tree.js';
import type { Clause } from './clauses.js';
import { chainOf, DEEPEST_BLOCK, inlineBody, simpleStep, type Branch } from './steps.js';

const keywordOf = (word: string): string => (word === 'unless' ? 'if' : word);

/** Nests a body whose blocks, if it has any, run from "begin" to "end". */
export function parseBracketed(clauses: readonly Clause[], preamble: Clause['source']): Body {
  let at = 0;
  const isBranch = (clause?: Clause): boolean => clause?.type === 'otherwise' || clause?.type === 'otherwise-if';

  function block(depth: number): Body {
    const steps: Step[] = [];
    while (at < clauses.length && clauses[at].type !== 'end' && !isBranch(clauses[at])) {
      const clause = clauses[at++];
      steps.push(clause.opener ? compound(clause, depth + 1) : single(clause, depth));
    }
    return steps;
  }

  function single(clause: Clause, depth: number): Step {
    const next = clauses[at];
    if (!clause.inline || !isBranch(next)) return simpleStep(clause);
    if (next.type === 'otherwise-if') {
      return depth > 0 ? simpleStep(clause) : refuse(blockProblems.PM_OtherwiseIfMisplaced(), next.source);
    }
    if (!next.inline) refuse(blockProblems.PM_PlainOtherwiseAfterIfComma(), next.source, preamble);
    at++;
    return chainOf(clause, inlineBody(clause.inline), [{ clause: next, body: inlineBody(next.inline) }]);
  }

  function branches(opening: Clause, depth: number): Branch[] {
    const found: Branch[] = [];
    while (isBranch(clauses[at])) {
      const clause = clauses[at++];
      const previous = found.at(-1)?.clause;
      if (opening.type !== 'if') refuse(blockProblems.PM_OtherwiseInNonIf(opening.words[0].text), clause.source);
      if (previous?.type === 'otherwise') {
        if (clause.type === 'otherwise') refuse(blockProblems.PM_DoubleOtherwise(), clause.source);
        refuse(blockProblems.PM_OtherwiseIfAfterOtherwise(), clause.source, previous.source);
      }
      found.push({ clause, body: [...(clause.inline ? inlineBody(clause.inline) : []), ...block(depth)] });
    }
    return found;
  }

  function compound(clause: Clause, depth: number): Step {
    if (depth > DEEPEST_BLOCK) refuse(blockProblems.PM_BlockNestingTooDeep(DEEPEST_BLOCK), clause.source);
    const body = block(depth);
    const rest = branches(clause, depth);
    const end = clauses[at++];
    const keyword = keywordOf(clause.words[0].text);
    if (!end) refuse(blockProblems.PM_BeginWithoutEnd(keyword), clause.source);
    if (keywordOf(end.words[1].text) !== keyword) refuse(blockProblems.PM_WrongEnd(keyword), end.source, clause.source);
    return clause.type === 'loop' ? { type: 'loop', words: clause.words, body } : chainOf(clause, body, rest);
  }

  const body = block(0);
  const stray = clauses[at];
  if (stray?.type === 'end') refuse(blockProblems.PM_EndWithoutBegin(), stray.source);
  if (stray?.type === 'otherwise-if') refuse(blockProblems.PM_OtherwiseIfMisplaced(), stray.source);
  if (stray) refuse(blockProblems.PM_OtherwiseWithoutIf(), stray.source);
  return body;
}
