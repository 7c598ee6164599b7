import type { Words } from '../../language/words.js';
import { refuse } from '../../problems/problem.js';
import { blockProblems } from '../../problems/syntax/blocks.js';
import type { Body, Step } from '../tree.js';
import type { Clause } from './clauses.js';
import { chainOf, inlineBody, simpleStep, type Branch } from './steps.js';

export interface Line extends Clause {
  /** In tab stops: 1 for a phrase directly in the body. */
  readonly indent: number;
}

const DEEPEST_INDENT = 25;

const isBranch = ({ type }: Clause): boolean => type === 'otherwise' || type === 'otherwise-if';
const isCase = ({ type }: Clause): boolean => type === 'case' || type === 'default';

/** Nests a body whose blocks are opened by colons and marked out by indentation. */
export function parseIndented(lines: readonly Line[], preamble: Words): Body {
  let at = 0;

  function refuseStray(line: Line): never {
    if (isBranch(line) && line.indent > 0) refuse(blockProblems.PM_MisalignedOtherwise(), line.source);
    if (isCase(line)) refuse(blockProblems.PM_MisalignedCase(), line.source);
    refuse(blockProblems.PM_MisalignedIndentation(), line.source, preamble);
  }

  function block(indent: number): Body {
    const steps: Step[] = [];
    while (at < lines.length && lines[at].indent >= indent) {
      const line = lines[at++];
      if (line.indent > indent || isBranch(line) || isCase(line)) refuseStray(line);
      if (indent > DEEPEST_INDENT) refuse(blockProblems.PM_TooMuchIndentation(DEEPEST_INDENT), line.source, preamble);
      steps.push(step(line));
    }
    return steps;
  }

  function bodyOf(line: Line): Body {
    if (line.inline && !line.opener) return inlineBody(line.inline);
    if (line.inline) refuse(blockProblems.PM_MisalignedOtherwise(), line.source);
    const body = block(line.indent + 1);
    // A body that stops at a colon was cut short by the start of another rule, which is where any fault lies.
    if (body.length > 0 || isCase(line) || at === lines.length) return body;
    if (lines[at]?.indent === 0) refuseStray(lines[at]);
    return refuse(blockProblems.PM_EmptyIndentedBlock(), line.source, preamble);
  }

  function step(line: Line): Step {
    if (line.type === 'switch') return switchStep(line);
    if (line.type === 'loop' && line.opener) return { type: 'loop', words: line.words, body: bodyOf(line) };
    if (line.type !== 'if' || (!line.opener && !line.inline)) return simpleStep(line);
    const then = bodyOf(line);
    const branches: Branch[] = [];
    while (lines[at]?.indent === line.indent && isBranch(lines[at])) {
      const clause = lines[at++];
      if (branches.at(-1)?.clause.type === 'otherwise') {
        const fault = clause.type === 'otherwise' ? 'PM_DoubleOtherwise' : 'PM_MisarrangedOtherwise';
        refuse(blockProblems[fault](), clause.source);
      }
      branches.push({ clause, body: bodyOf(clause) });
    }
    return chainOf(line, then, branches);
  }

  function switchStep(line: Line): Step {
    const cases: { words: Words; body: Body }[] = [];
    let otherwise: Body | undefined;
    while (at < lines.length && lines[at].indent > line.indent) {
      const clause = lines[at++];
      if (!isCase(clause)) refuse(blockProblems.PM_NonCaseInIf(), clause.source, preamble);
      if (clause.indent > line.indent + 1) refuseStray(clause);
      if (otherwise) refuse(blockProblems.PM_DefaultCaseNotLast(), clause.source);
      if (clause.type === 'default') otherwise = bodyOf(clause);
      else cases.push({ words: clause.words, body: bodyOf(clause) });
    }
    if (cases.length === 0 && !otherwise) {
      if (lines[at] && isCase(lines[at])) refuseStray(lines[at]);
      refuse(blockProblems.PM_EmptyIndentedBlock(), line.source, preamble);
    }
    return { type: 'switch', words: line.words, value: line.words.slice(1, -1), cases, otherwise: otherwise ?? [] };
  }

  const body = block(1);
  if (at < lines.length) refuseStray(lines[at]);
  return body;
}
