import { construct, KINDS, type Kind } from '../../../image/kind.js';
import { isDefinite } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { rawText, type Words } from '../../language/words.js';
import { descriptionProblems } from '../../problems/check/descriptions.js';
import { holds, intrinsic, truthOf } from '../build.js';
import type { Frame } from '../frame.js';
import { lift } from '../lift.js';
import type { Expression } from '../tree.js';
import { suitedTo } from './as-test.js';
import { isPlain, testNoun } from './noun.js';
import type { Noun } from './types.js';

const MEMBERS = pattern('the|a| member|members of ...');

/** A description held in a variable. */
function held(description: Expression): Noun {
  const kind = description.kind.args?.[0] ?? KINDS.object;
  return {
    kind,
    adjectives: [],
    clauses: [(value) => holds(intrinsic('description-fits', KINDS.truthState, description, value))],
  };
}

/** Reads words as a set of values to count, list or go through. A single object is such a set, as a last resort. */
export function readRange(words: Words, frame: Frame, expected?: Kind): Noun | undefined {
  const [members] = MEMBERS(words) ?? [];
  const stored = members && frame.value(members, KINDS.description);
  if (stored) return held(stored);
  let single: Noun | undefined;
  for (const reading of frame.nouns(words)) {
    const isHeld = reading.exact?.kind.id === KINDS.description.id;
    const noun = suitedTo(isHeld && reading.exact ? held(reading.exact) : reading, expected, frame);
    if (!noun || noun.listed) continue;
    if (noun.quantifier && noun.quantifier.type !== 'all' && noun.quantifier.type !== 'some') {
      frame.fail(words, () => descriptionProblems.PM_BadQuantifierInDescription(rawText(words)));
    } else if (!isPlain(noun)) return noun;
    else if (frame.world.kinds[noun.kind.id].form === 'object') single ??= noun;
  }
  return single;
}

export function matchesOf(noun: Noun, frame: Frame): Expression {
  const local = frame.declare(noun.kind);
  const condition = testNoun(noun, frame.local(local), frame, true);
  return { type: 'matches', kind: construct(KINDS.list, noun.kind), local, condition };
}

/** A description as a value is a routine that tests its one parameter. The next routine lists what it describes. */
export function descriptionValue(words: Words, expected: Kind, frame: Frame): Expression | undefined {
  const wanted = expected.args?.[0];
  const noun = readRange(words, frame, wanted && isDefinite(wanted) ? wanted : undefined);
  if (!noun) return undefined;
  const { place, program } = frame;
  const [id, listing] = [program.reserve(), program.reserve()];
  const test = lift({ words, role: 'other', result: KINDS.truthState, parameter: noun.kind, id }, frame, (local) => [
    { type: 'return', place, value: truthOf(testNoun(noun, frame.local(local), frame)) },
  ]);
  const result = construct(KINDS.list, noun.kind);
  lift({ words, role: 'other', result, id: listing, captures: test.captures }, frame, () => [
    { type: 'return', place, value: matchesOf(noun, frame) },
  ]);
  return { type: 'closure', kind: construct(KINDS.description, noun.kind), ...test };
}
