import type { Words } from '../../language/words.js';
import { refuse } from '../../problems/problem.js';
import { blockProblems } from '../../problems/syntax/blocks.js';
import type { Body, Step } from '../tree.js';
import { classify, type Clause } from './clauses.js';

export const DEEPEST_BLOCK = 50;

function phraseStep(words: Words): Step {
  if (words.length > 1 && words[0].text === 'instead') return { type: 'phrase', words: words.slice(1), instead: true };
  const instead = words.length > 1 && words[words.length - 1].text === 'instead';
  return { type: 'phrase', words: instead ? words.slice(0, -1) : words, instead };
}

export function ifStep({ words }: Clause, then: Body, otherwise: Body): Step {
  return { type: 'if', words, condition: words.slice(1), unless: words[0].text === 'unless', then, otherwise };
}

/** The step made by a clause that opens no block. */
export function simpleStep(clause: Clause, depth = 0): Step {
  if (depth > DEEPEST_BLOCK) refuse(blockProblems.PM_BlockNestingTooDeep(DEEPEST_BLOCK), clause.source);
  if (clause.type === 'if' && clause.inline) return ifStep(clause, inlineBody(clause.inline, depth + 1), []);
  return phraseStep(clause.source);
}

function blocksOf(step: Step): Body[] {
  if (step.type === 'if') return [step.then, step.otherwise];
  if (step.type === 'switch') return [...step.cases.map(({ body }) => body), step.otherwise];
  return step.type === 'loop' ? [step.body] : [];
}

/** Refuses an "if" or a loop that controls nothing. Inform reports any fault in the nesting before this. */
export function checkControlled(body: Body): Body {
  for (const step of body) {
    const type = step.type === 'phrase' && classify({ words: step.words, stop: ';' }).type;
    if (type === 'if' || type === 'loop') refuse(blockProblems.PM_LoopWithoutBody(), step.words);
    blocksOf(step).forEach(checkControlled);
  }
  return body;
}

export function inlineBody(words: Words, depth = 0): Body {
  const step = simpleStep(classify({ words, stop: ';' }), depth);
  return [step.type === 'phrase' ? { ...step, inline: true } : step];
}

/** One "otherwise if …" or, last of all, "otherwise". */
export interface Branch {
  readonly clause: Clause;
  readonly body: Body;
}

export function chainOf(clause: Clause, then: Body, branches: readonly Branch[]): Step {
  const otherwise = branches.reduceRight<Body>(
    (rest, branch) => (branch.clause.type === 'otherwise' ? branch.body : [ifStep(branch.clause, branch.body, rest)]),
    [],
  );
  return ifStep(clause, then, otherwise);
}
