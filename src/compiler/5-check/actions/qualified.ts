import { positionsOf, rawText, type Words } from '../../language/words.js';
import { actionProblems } from '../../problems/check/actions.js';
import { refuse } from '../../problems/problem.js';
import type { Checker, Scope } from '../checker.js';
import { splitOccasions, type Occasions } from '../conditions/occasions.js';
import type { Condition } from '../tree.js';
import { tryActivities } from './activities.js';
import { tryActionCondition } from './conditions.js';
import { refusePattern } from './diagnose.js';
import type { ActionPattern } from './pattern.js';
import { PatternReader } from './read-pattern.js';
import { allOf, conditionRoutine, hasCalling, intrinsicTest } from './terms.js';

/** An action pattern with its "when" clause and its count of times or turns. */
export interface QualifiedPattern {
  readonly action: ActionPattern;
  readonly when?: Condition;
  readonly count?: Occasions;
  /** All of it. */
  readonly condition: Condition;
}

type Tester = (action: ActionPattern, checker: Checker, scope: Scope) => Condition;

/** What follows "when" or "while" in a rule. Here "not" covers a whole list: "while not taking or dropping". */
export function tryCircumstances(words: Words, checker: Checker, scope: Scope): Condition | undefined {
  if (words.length === 0) return undefined;
  const whole =
    tryActivities(words, checker, scope) ??
    (words[0].text === 'not' ? tryActionCondition(words, checker, scope) : undefined) ??
    checker.tryCondition(words, scope);
  if (whole) return whole;
  const [at] = positionsOf(words, 'when', 'while');
  const first = at > 0 ? tryCircumstances(words.slice(0, at), checker, scope) : undefined;
  const second = first && tryCircumstances(words.slice(at + 1), checker, scope);
  return first && second && allOf([first, second]);
}

function checkPresent(words: Words, test: Tester, checker: Checker, scope: Scope): QualifiedPattern {
  const reader = PatternReader.forPatterns(checker, scope);
  const cuts = positionsOf(words, 'when', 'while').filter((at) => at > 0);
  for (const at of [...cuts, words.length]) {
    const action = reader.read(words.slice(0, at));
    if (!action) continue;
    const condition = test(action, checker, scope);
    if (at === words.length) return { action, condition };
    // In the clause, an adjective with no noun is about the actor.
    const clause = words.slice(at + 1);
    const when =
      tryCircumstances(clause, checker, scope) ??
      refuse(checker.explained(actionProblems.PM_APWithBadWhen(rawText(clause)), clause, scope));
    return { action, when, condition: allOf([condition, intrinsicTest('describe-actor'), when]) };
  }
  const last = cuts[cuts.length - 1];
  if (words[last]?.text === 'when' && !tryCircumstances(words.slice(last + 1), checker, scope)) {
    refuse(actionProblems.PM_APWithBadWhen(rawText(words.slice(last + 1))));
  }
  return refusePattern(words.slice(0, cuts[0]), checker, scope);
}

/** A count at the end belongs to the whole pattern, "when" clause included. */
export function checkQualifiedPattern(words: Words, test: Tester, checker: Checker, scope: Scope): QualifiedPattern {
  const repeated = splitOccasions(words);
  if (!repeated) return checkPresent(words, test, checker, scope);
  if (hasCalling(words)) refuse(actionProblems.PM_PTAPMakesCallings());
  if (words.some(({ text }, i) => text === 'listed' && words[i + 1]?.text === 'in'))
    refuse(actionProblems.PM_PastTableLookup());
  const { rest, count } = repeated;
  const readings: QualifiedPattern[] = [];
  const routine = conditionRoutine(rest, checker, (inner) => {
    readings.push(checkPresent(rest, test, checker, inner));
    return readings[0].condition;
  });
  return { ...readings[0], count, condition: { type: 'history', routine, about: 'action', tense: 'present', count } };
}
