import type { RoutineId } from '../../image/constant.js';
import { KINDS } from '../../image/kind.js';
import type { Deferred } from '../language/declared.js';
import { isDefinite } from '../language/kinds/index.js';
import { placeOf, rawText } from '../language/words.js';
import { conditionProblems } from '../problems/check/conditions.js';
import { refuse } from '../problems/problem.js';
import { allOf, truthOf } from './build.js';
import { adjectiveKey, defineAdjective } from './descriptions/adjective-routines.js';
import type { Engine, FrameHeading } from './frame.js';
import type { Definition } from './program.js';
import type { Condition } from './tree.js';
import { requireValue } from './values/require.js';

type Of<Type extends Deferred['type']> = Extract<Deferred, { type: Type }>;

/** One with a vague domain waits until it is used. */
export function checkDefinition({ adjective }: Definition, engine: Engine): void {
  const { domain } = engine.world.adjectives[adjective];
  if (isDefinite(domain))
    defineAdjective(adjective, domain, engine.program.routineFor(adjectiveKey(adjective)), engine);
}

/** A conditional relation holds only between values of its kinds. */
export function checkRelation({ relation, left, right, condition }: Of<'relation'>, engine: Engine): RoutineId {
  const symbol = engine.world.relations[relation];
  const place = placeOf(condition);
  const parameters = [
    { kind: symbol.left, name: left },
    { kind: symbol.right, name: right },
  ];
  const heading: FrameHeading = { name: symbol.name, role: 'other', parameters, result: KINDS.truthState, place };
  return engine.define(heading, (frame) => {
    const test = engine.problems.attempt(
      condition,
      () =>
        frame.condition(condition) ??
        refuse(
          frame.faultIn(condition) ??
            engine.explained(conditionProblems.PM_BadRelationCondition(rawText(condition)), condition, frame),
        ),
    );
    const guards = parameters.map(({ kind }, i): Condition => ({ type: 'is-kind', kind, value: frame.local(i) }));
    return test ? [{ type: 'return', place, value: truthOf(allOf([...guards, test])) }] : [];
  });
}

export function checkPending({ words, kind }: Of<'value'>, engine: Engine): RoutineId {
  const place = placeOf(words);
  return engine.define({ name: 'initial value', role: 'other', parameters: [], result: kind, place }, (frame) => {
    // Inform cites a text by the line on which it ends.
    const cited = { ...place, line: place.line + words[0].raw.split('\n').length - 1 };
    const value = engine.problems.attempt(cited, () => requireValue(words, kind, frame));
    return [{ type: 'return', place, value }];
  });
}
