import { KINDS, type Kind } from '../../../image/kind.js';
import type { Rule } from '../../../image/symbols/declarations.js';
import { kindName } from '../../language/kinds/index.js';
import { positionsOf, rawText, splitList, type Words } from '../../language/words.js';
import { ruleProblems } from '../../problems/check/rules.js';
import { refuse } from '../../problems/problem.js';
import { descriptionReader, testOperand } from '../actions/operands.js';
import type { ActionPattern } from '../actions/pattern.js';
import { checkQualifiedPattern, tryCircumstances } from '../actions/qualified.js';
import { followedBy } from '../actions/terms.js';
import { testPattern } from '../actions/test-pattern.js';
import type { Checker, Scope } from '../checker.js';
import type { Condition } from '../tree.js';
import { conditionScore, measurePattern, narrownessOf } from './measure.js';
import type { Narrowness, Specificity } from './specificity.js';

/** What a preamble asks of the circumstances before its rule applies. */
export interface Guard {
  readonly conditions: readonly Condition[];
  readonly specificity: Specificity;
  readonly action?: ActionPattern;
}

const SCORE_PER_ENTRY = 10;

function circumstancesGuard(words: Words, checker: Checker, scope: Scope): Guard {
  if (words.length === 0) return { conditions: [], specificity: {} };
  const clause = words.slice(1);
  const condition =
    tryCircumstances(clause, checker, scope) ??
    refuse(checker.explained(ruleProblems.PM_BadWhenWhile(rawText(clause)), clause, scope));
  const circumstances = SCORE_PER_ENTRY * splitList(clause, 'or').length + conditionScore(condition);
  return { conditions: [condition], specificity: { circumstances } };
}

/** An action's variables are set whoever the actor is. */
const testForAnyActor: typeof testPattern = (action, checker, scope) =>
  testPattern(action.actor === 'player' ? { ...action, actor: 'anyone' } : action, checker, scope);

const testPresumingAction: typeof testPattern = (action, checker, scope) =>
  testPattern({ ...action, presumed: true }, checker, scope);

function actionGuard(words: Words, test: typeof testPattern, checker: Checker, scope: Scope): Guard {
  const found = checkQualifiedPattern(words, test, checker, scope);
  return {
    conditions: [found.condition],
    specificity: { pattern: measurePattern(found, checker) },
    action: found.action,
  };
}

function valueGuard(words: Words, basis: Kind, checker: Checker, scope: Scope): Guard {
  const cuts = [...positionsOf(words, 'when', 'while'), words.length];
  for (const at of cuts) {
    const operand =
      basis.id === KINDS.nothing.id ? undefined : descriptionReader(checker, scope)(words.slice(0, at), basis);
    if (!operand) continue;
    const test = testOperand(operand, { type: 'local', local: 0, kind: basis }, checker);
    const rest = circumstancesGuard(words.slice(at), checker, scope);
    const pattern = { parameter: narrownessOf(operand, checker) };
    return { conditions: [test, ...rest.conditions], specificity: { ...rest.specificity, pattern } };
  }
  refuse(ruleProblems.PM_BadParameter(rawText(words.slice(0, cuts[0])), kindName(basis, checker.world, true)));
}

/** Takes out "during …", which stands at the end or just before "when". */
function splitDuring(
  words: Words,
  checker: Checker,
  scope: Scope,
): { rest: Words; condition: Condition; scene: Narrowness } | undefined {
  const at = positionsOf(words, 'during').pop();
  const id = checker.lexicon.find('kind', 'scene')?.id;
  if (at === undefined || id === undefined || at === words.length - 1) return undefined;
  const [end = words.length] = positionsOf(words, 'when', 'while').filter((position) => position > at + 1);
  const name = words.slice(at + 1, end);
  const operand = descriptionReader(checker, scope)(name, { id });
  const condition = operand && checker.tryCondition(followedBy(name, 'is happening'), scope);
  if (!operand || !condition) refuse(ruleProblems.PM_ScenesBadDuring(rawText(name)));
  return { rest: [...words.slice(0, at), ...words.slice(end)], condition, scene: narrownessOf(operand, checker) };
}

function guardOf(words: Words, { basis, name }: Rule, staged: boolean, checker: Checker, scope: Scope): Guard {
  if (words.length === 0 || words[0].text === 'when' || words[0].text === 'while') {
    return circumstancesGuard(words, checker, scope);
  }
  if (basis.id !== KINDS.action.id) return valueGuard(words, basis, checker, scope);
  const anyActor = name.toLowerCase() === 'setting action variables rulebook';
  return actionGuard(words, staged ? testPresumingAction : anyActor ? testForAnyActor : testPattern, checker, scope);
}

/** Checks the words that follow the name of the rulebook. A `staged` rule is a check, carry out or report rule. */
export function checkGuard(words: Words, rulebook: Rule, staged: boolean, checker: Checker, scope: Scope): Guard {
  const during = splitDuring(words, checker, scope);
  const guard = guardOf(during?.rest ?? words, rulebook, staged, checker, scope);
  if (!during) return guard;
  return {
    ...guard,
    conditions: [during.condition, ...guard.conditions],
    specificity: { ...guard.specificity, scene: during.scene },
  };
}
