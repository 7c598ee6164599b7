import { KINDS } from '../../../image/kind.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, positionsOf, type Words } from '../../language/words.js';
import type { Checker, Scope } from '../checker.js';
import type { Condition, Expression } from '../tree.js';
import { tryActivities } from './activities.js';
import { PRESENCE } from './clauses.js';
import { startsWith } from './names.js';
import { descriptionReader } from './operands.js';
import { tryPastAction } from './past.js';
import type { ActionPattern } from './pattern.js';
import { mayBeAction, PatternReader } from './read-pattern.js';
import { allOf, constant, intrinsicTest, isOfKindNamed, not } from './terms.js';
import { presenceTest, testPattern } from './test-pattern.js';

const ENDED = pattern('... ended ...');
const DID_NOT_END = pattern('... did not end ...');

/** Tests a stored action by making it the current one for a moment, so that "the noun" means its noun. */
function testStored(stored: Expression, test: Condition): Condition {
  const truth: Expression = { type: 'truth', kind: KINDS.truthState, condition: test };
  return allOf([intrinsicTest('suppose-action', stored), intrinsicTest('stop-supposing', truth)]);
}

/** "we are taking it", "Jo is trying going" or "the last deed is taking something". */
function withSubject(subject: Words, words: Words, checker: Checker, scope: Scope): Condition | undefined {
  const reader = PatternReader.forPatterns(checker, scope);
  const test = (action?: ActionPattern): Condition | undefined => action && testPattern(action, checker, scope);
  if (keyOf(subject) === 'we') return test(reader.read(words));
  const byActor = test(reader.readFor(subject, words));
  if (byActor) return byActor;
  const action = reader.read(words);
  const stored = action && checker.tryValue(subject, KINDS.action, scope);
  return action && stored && testStored(stored, testPattern(action, checker, scope));
}

function tryPresentAction(words: Words, checker: Checker, scope: Scope): Condition | undefined {
  if (!mayBeAction(words, checker)) return undefined;
  const denied = words[0].text === 'not';
  const action = PatternReader.forPatterns(checker, scope).read(denied ? words.slice(1) : words);
  if (action) return denied ? not(testPattern(action, checker, scope)) : testPattern(action, checker, scope);
  for (const at of positionsOf(words, 'is', 'are')) {
    const negated = words[at + 1]?.text === 'not';
    const rest = words.slice(at + (negated ? 2 : 1));
    const test = at > 0 && rest.length > 0 && withSubject(words.slice(0, at), rest, checker, scope);
    if (test) return negated ? not(test) : test;
  }
  return undefined;
}

function tryPresence(words: Words, checker: Checker, scope: Scope): Condition | undefined {
  if (!startsWith(words, PRESENCE) || words.length === PRESENCE.length) return undefined;
  const operand = descriptionReader(checker, scope)(words.slice(PRESENCE.length), KINDS.object);
  return operand && presenceTest(operand, checker, scope);
}

/** "Dinner ended happily", or "Dinner did not end happily". */
function trySceneEnding(words: Words, checker: Checker, scope: Scope): Condition | undefined {
  const denial = DID_NOT_END(words);
  const [name, ending] = denial ?? ENDED(words) ?? [];
  const scene = name && checker.tryValue(name, undefined, scope);
  if (!scene || !isOfKindNamed(scene.kind, 'scene', checker)) return undefined;
  const end = `ends ${keyOf(ending)}`;
  if (!checker.world.rules.some((rule) => rule.name.toLowerCase().endsWith(` ${end} rulebook`))) return undefined;
  return intrinsicTest('scene-ended-as', scene, constant(KINDS.text, end), constant(KINDS.truthState, denial ? 0 : 1));
}

/** Conditions about what is going on: actions present and past, activities, and how scenes ended. */
export function tryActionCondition(words: Words, checker: Checker, scope: Scope): Condition | undefined {
  if (words.length === 0) return undefined;
  return (
    tryActivities(words, checker, scope) ??
    tryPresence(words, checker, scope) ??
    tryPresentAction(words, checker, scope) ??
    tryPastAction(words, checker, scope) ??
    trySceneEnding(words, checker, scope)
  );
}
