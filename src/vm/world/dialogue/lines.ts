import type { Line, Referent, StageDirection } from '../../../image/dialogue.js';
import { NOTHING, type InstanceId } from '../../../image/symbols/world.js';
import type { Machine } from '../../machine.js';
import type { StoredAction } from '../../value.js';
import { playerOf } from '../holding.js';
import { locationOf } from '../presence.js';
import { canSee, isInScope } from '../scope.js';
import { isFresh, markPerformed, objectsMeant, ownerOf, raiseSubject, scriptOf, type Performance } from './state.js';

/** The object that passes the earliest tests, or a random one of several that are equal. */
function cast(machine: Machine, referent: Referent, tests: readonly ((object: InstanceId) => boolean)[]): InstanceId {
  let candidates = objectsMeant(machine, referent);
  for (const test of candidates.length > 1 ? tests : []) {
    const passing = candidates.filter(test);
    if (passing.length > 0) candidates = passing;
  }
  return candidates[candidates.length > 1 ? machine.random(candidates.length) - 1 : 0] ?? NOTHING;
}

/** Undefined if those that the line needs are not there. */
function castOf(
  machine: Machine,
  line: Line,
  verbal: boolean,
  previous: Performance,
): [InstanceId, InstanceId] | undefined {
  const perceives = (one: InstanceId, other: InstanceId): boolean => (verbal ? isInScope : canSee)(machine, one, other);
  const player = playerOf(machine);
  const tests = [
    (object: InstanceId) => locationOf(machine, object) !== NOTHING,
    (object: InstanceId) => perceives(player, object),
    (object: InstanceId) => object === previous.interlocutor,
    (object: InstanceId) => machine.isA(object, 'person'),
    (object: InstanceId) => object !== previous.speaker,
  ];
  const speaker = line.speaker ? cast(machine, line.speaker, tests) : NOTHING;
  if (line.speaker && (speaker === NOTHING || !perceives(player, speaker))) return undefined;
  if (!line.interlocutor) return [speaker, NOTHING];
  const interlocutor = cast(machine, line.interlocutor, [(object) => object !== speaker, ...tests]);
  return interlocutor !== NOTHING && perceives(speaker || player, interlocutor) ? [speaker, interlocutor] : undefined;
}

function act(machine: Machine, { action, namesActor, silently }: StageDirection, speaker: InstanceId): boolean {
  const written = machine.call(action) as StoredAction;
  const succeeded = machine.tryAction(namesActor || speaker === NOTHING ? written : { ...written, actor: speaker }, {
    silently,
  });
  machine.out.divide();
  return succeeded;
}

/** Gives whether the line could be performed. */
export function performLine(machine: Machine, value: number, performance: Performance): boolean {
  const line = scriptOf(machine).lines[value - 1];
  const owner = ownerOf(machine, 'line', value);
  if (!isFresh(machine, 'line', value) || machine.call(line.available) === 0) return false;
  const parts = castOf(machine, line, !machine.has(owner, 'non-verbal'), performance);
  if (!parts || !line.causes.every((cause) => act(machine, cause, parts[0]))) return false;

  [performance.speaker, performance.interlocutor] = parts;
  machine.set('coming speaker', parts[0]);
  machine.set('coming interlocutor', parts[1]);
  machine.set('lines performed this turn', (machine.get('lines performed this turn') as number) + 1);
  for (const subject of line.mentions.flatMap((referent) => objectsMeant(machine, referent)))
    raiseSubject(machine, subject);
  machine.out.divide();
  machine.carryOut(machine.names.activity('performing'), value);
  machine.out.divide();
  markPerformed(machine, 'line', value);
  machine.call(line.changes);
  for (const sequel of line.sequels) act(machine, sequel, parts[0]);
  return true;
}
