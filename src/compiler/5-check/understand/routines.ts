import type { RoutineId } from '../../../image/constant.js';
import { KINDS, type Kind } from '../../../image/kind.js';
import { placeOf, rawText, type Words } from '../../language/words.js';
import type { World } from '../../language/world.js';
import { understandProblems } from '../../problems/check/understand.js';
import { refuse, type Message } from '../../problems/problem.js';
import { PatternReader } from '../actions/read-pattern.js';
import { allOf, ALWAYS, conditionRoutine, libraryVariable } from '../actions/terms.js';
import type { Checker, Scope } from '../checker.js';
import type { Condition, Expression } from '../tree.js';

const TYPEABLE = [KINDS.number, KINDS.realNumber, KINDS.time, KINDS.timePeriod, KINDS.truthState];

/** Whether the parser can read values of a kind other than objects. */
export function isTypeable({ id }: Kind, world: World): boolean {
  const { form } = world.kinds[id];
  return form === 'built-in' ? TYPEABLE.some((kind) => kind.id === id) : form !== 'object';
}

/** Reads words that belong to no routine. */
export function inScratchScope<T>(words: Words, checker: Checker, read: (scope: Scope) => T): T {
  const results: T[] = [];
  checker.routine({ name: '', role: 'other', parameters: [], result: KINDS.nothing, place: placeOf(words) }, (scope) => {
    results.push(read(scope));
    return [];
  });
  return results[0];
}

/** Makes a routine that takes a value and gives whether it passes a test. */
export function filterRoutine(
  words: Words,
  kind: Kind,
  checker: Checker,
  test: (value: Expression, scope: Scope) => Condition,
): RoutineId {
  const place = placeOf(words);
  return checker.routine(
    { name: rawText(words), role: 'other', parameters: [{ kind }], result: KINDS.truthState, place },
    (scope) => {
      const condition = test({ type: 'local', local: 0, kind }, scope);
      return [{ type: 'return', place, value: { type: 'truth', kind: KINDS.truthState, condition } }];
    },
  );
}

/** Makes a routine that tests whether the object being named fits a description, and then any other condition. */
export function describedRoutine(words: Words, when: RoutineId | undefined, checker: Checker): RoutineId {
  return conditionRoutine(words, checker, (scope) => {
    const fits = checker.tryDescription(words, undefined, scope)?.test(libraryVariable('item described', checker)) ?? ALWAYS;
    if (when === undefined) return fits;
    return allOf([fits, { type: 'test', value: { type: 'call', kind: KINDS.truthState, routine: when, args: [] } }]);
  });
}

/** Makes the routine for the "when" clause of an Understand sentence. */
export function whenRoutine(
  words: Words | undefined,
  unreadable: (condition: string) => Message,
  checker: Checker,
): RoutineId | undefined {
  if (!words) return undefined;
  return conditionRoutine(words, checker, (scope) => {
    if (PatternReader.forPatterns(checker, scope).deeds.read(words)) refuse(understandProblems.PM_WhenAction());
    return checker.tryCondition(words, scope) ?? refuse(unreadable(rawText(words)));
  });
}
