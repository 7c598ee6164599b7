import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Machine } from '../machine.js';
import { lineage, playerOf, withVariables } from './holding.js';
import { isFloater, locationOf, updateFloaters } from './presence.js';
import { isInScope } from './scope.js';

/** Asks the accessibility rules whether anything stands in the way. Unless `silently`, they say what. */
function passesBarriers(machine: Machine, person: InstanceId, object: InstanceId, silently: boolean): boolean {
  const { out } = machine;
  const owed = out.owed;
  out.owed = false;
  const reaching = {
    'person reaching': person,
    'person asked': person,
    actor: person,
    'reached-for object': object,
    'reaching-silently': silently ? 1 : 0,
  };
  const { verdict } = withVariables(machine, reaching, () =>
    machine.follow(machine.names.rule('accessibility rulebook'), NOTHING, { noBreaks: true }),
  );
  out.owed ||= owed;
  return verdict !== 'failure';
}

/** Doors and backdrops keep near the player, so one that someone else reaches for must be brought to them. */
function withinReachOf(machine: Machine, person: InstanceId, object: InstanceId, test: () => boolean): boolean {
  if (person === playerOf(machine) || !isFloater(machine, object)) return test();
  updateFloaters(machine, locationOf(machine, person));
  const result = test();
  updateFloaters(machine);
  return result;
}

export function canReach(machine: Machine, person: InstanceId, object: InstanceId): boolean {
  return withinReachOf(machine, person, object, () => passesBarriers(machine, person, object, false));
}

/** The innermost closed container around the person, or else the room. */
export function touchCeiling(machine: Machine, person: InstanceId): InstanceId {
  const around = lineage(machine, person);
  const isShut = (holder: InstanceId): boolean => machine.isA(holder, 'container') && !machine.has(holder, 'open');
  return around.find(isShut) ?? around[around.length - 1];
}

export function canTouch(machine: Machine, person: InstanceId, object: InstanceId): boolean {
  const test = (): boolean => isInScope(machine, person, object) && passesBarriers(machine, person, object, true);
  return withinReachOf(machine, person, object, test);
}
