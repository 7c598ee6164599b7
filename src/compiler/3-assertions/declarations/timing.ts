import { Problems } from '../../problems/problem.js';
import type { AssertionContext, Declaration } from '../context.js';
import type { Words } from '../../language/words.js';

/** Whether work succeeds. A refusal is not reported. */
export function succeeds(work: () => void): boolean {
  const problems = new Problems();
  problems.attempt(undefined, work);
  return !problems.failed;
}

/** For work that later sentences may rely on, but that may itself need a kind which is made further on. */
export function asSoonAsPossible(work: () => void): Declaration {
  let done = false;
  return {
    create: () => void (done = succeeds(work)),
    relate: () => void (done || work()),
  };
}

/** For a sentence whose wording is not enough: `decide` runs among the creations, and may leave it to be asserted. */
export function unlessOrdinary(
  words: Words,
  context: AssertionContext,
  decide: () => Declaration | undefined,
): Declaration {
  let chosen: Declaration = {};
  const assert = (): void => context.assert(words);
  return {
    create: () => (chosen = decide() ?? { create: assert }).create?.(),
    relate: () => chosen.relate?.(),
    finish: () => chosen.finish?.(),
  };
}
