import type { RoutineId } from '../../../image/constant.js';
import { KINDS, type Kind } from '../../../image/kind.js';
import { isDefinite, kindName } from '../../language/kinds/index.js';
import { keyOf, rawText, withoutArticle } from '../../language/words.js';
import { conditionProblems } from '../../problems/check/conditions.js';
import { refuse } from '../../problems/problem.js';
import { not, truthOf } from '../build.js';
import type { Engine, Frame, FrameHeading } from '../frame.js';
import type { Definition } from '../program.js';
import type { Block } from '../tree.js';

const PRONOUNS = ['it', 'he', 'she', 'him', 'her', 'they', 'them'];

export function adjectiveKey(adjective: number): string {
  return `adjective ${adjective}`;
}

/** Makes the pronouns, and any name that the definition gives, mean a local. */
export function nameSubject({ called }: Definition, local: number, frame: Frame): void {
  for (const pronoun of PRONOUNS) frame.alias(pronoun, local);
  if (called) frame.alias(keyOf(withoutArticle(called)), local);
}

function bodyOf({ condition, unless, body = [] }: Definition, frame: Frame): Block {
  if (!condition) return frame.block(body);
  const test = frame.engine.problems.attempt(
    condition,
    () =>
      frame.condition(condition) ??
      refuse(
        frame.faultIn(condition) ??
          frame.engine.explained(conditionProblems.PM_DefinitionBadCondition(rawText(condition)), condition, frame),
      ),
  );
  return test ? [{ type: 'return', place: frame.place, value: truthOf(unless ? not(test) : test) }] : [];
}

export function defineAdjective(adjective: number, kind: Kind, id: RoutineId, engine: Engine): void {
  const { name, place } = engine.world.adjectives[adjective];
  const definition = engine.program.definitions[adjective];
  const heading: FrameHeading = {
    name: `definition of ${name}`,
    role: 'phrase',
    parameters: [{ kind }],
    result: KINDS.truthState,
    decides: 'condition',
    place,
  };
  const build = (frame: Frame): Block => {
    nameSubject(definition, 0, frame);
    return bodyOf(definition, frame);
  };
  engine.define(heading, build, id);
}

/** A definition with a vague domain has a routine for each kind that it is used with. */
export function adjectiveRoutine(adjective: number, kind: Kind, engine: Engine): RoutineId {
  const { program, world } = engine;
  if (isDefinite(world.adjectives[adjective].domain)) return program.routineFor(adjectiveKey(adjective));
  return program.routineFor(`${adjectiveKey(adjective)} ${kindName(kind, world)}`, (id) =>
    defineAdjective(adjective, kind, id, engine),
  );
}
