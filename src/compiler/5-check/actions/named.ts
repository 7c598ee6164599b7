import type { RuleTables } from '../../../image/rules.js';
import { positionsOf, type Words } from '../../language/words.js';
import { actionProblems } from '../../problems/check/actions.js';
import { refuse } from '../../problems/problem.js';
import type { Checker, Scope } from '../checker.js';
import type { Condition } from '../tree.js';
import { checkQualifiedPattern } from './qualified.js';
import type { ActionPattern } from './pattern.js';
import { conditionRoutine } from './terms.js';
import { testDeed } from './test-pattern.js';

function testWithoutActor(action: ActionPattern, checker: Checker, scope: Scope): Condition {
  if (action.actor !== 'player') refuse(actionProblems.PM_NamedAPWithActor());
  return testDeed(action, checker, scope);
}

/** Checks a sentence such as "Kissing someone is rudeness". */
export function checkNamedAction(sentence: Words, checker: Checker): RuleTables['namedActions'][number] {
  for (const at of positionsOf(sentence, 'is', 'are').reverse()) {
    const name = checker.lexicon.find('named-action', sentence.slice(at + 1));
    if (!name) continue;
    const words = sentence.slice(0, at);
    const routine = conditionRoutine(
      words,
      checker,
      (scope) => checkQualifiedPattern(words, testWithoutActor, checker, scope).condition,
    );
    return { name: name.id, routine };
  }
  throw new Error('A sentence deferred as a named action names none.');
}
