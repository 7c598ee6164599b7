import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { IntrinsicRelation, Machine, Slot } from '../machine.js';
import { everyOfKind } from './holding.js';
import { sidesOf } from './presence.js';

/** By room, then by direction: a room or a door. */
const EXITS: Slot<Record<InstanceId, Record<InstanceId, InstanceId>>> = {
  name: 'exits',
  create(machine) {
    const exits: Record<InstanceId, Record<InstanceId, InstanceId>> = {};
    for (const [from, direction, to] of machine.data.initial.exits) (exits[from] ??= {})[direction] = to;
    return exits;
  },
};

export function exitOf(machine: Machine, room: InstanceId, direction: InstanceId): InstanceId {
  return machine.slot(EXITS)[room]?.[direction] ?? NOTHING;
}

export function setExit(machine: Machine, room: InstanceId, direction: InstanceId, to: InstanceId): void {
  if (!machine.isA(room, 'room') || (to !== NOTHING && !machine.isA(to, 'room'))) {
    return machine.problem(
      'BadExit',
      'An exit can be changed only so that it leads from a room to a room, or nowhere.',
    );
  }
  (machine.slot(EXITS)[room] ??= {})[direction] = to;
}

export function otherSide(machine: Machine, door: InstanceId, from: InstanceId): InstanceId {
  if (!machine.isA(door, 'door')) return NOTHING;
  const [front, back] = sidesOf(machine, door);
  if (back === undefined) return machine.property(door, machine.names.property('other side')) as InstanceId;
  return from === front ? back : front;
}

/** The room that way, through any door. */
export function roomToward(machine: Machine, room: InstanceId, direction: InstanceId): InstanceId {
  const exit = exitOf(machine, room, direction);
  return machine.isA(exit, 'door') ? otherSide(machine, exit, room) : exit;
}

/** The first direction in which a room or door lies from a room. */
export function directionTo(machine: Machine, from: InstanceId, exit: InstanceId): InstanceId {
  if (exit === NOTHING) return NOTHING;
  return everyOfKind(machine, 'direction').find((direction) => exitOf(machine, from, direction) === exit) ?? NOTHING;
}

/** "The left term is mapped that way from the right." */
export function mapRelation(direction: InstanceId): IntrinsicRelation {
  return {
    test: (machine, to, from) => to !== NOTHING && roomToward(machine, from as InstanceId, direction) === to,
    set(machine, to, from, truth) {
      if (truth) setExit(machine, from as InstanceId, direction, to as InstanceId);
      else if (exitOf(machine, from as InstanceId, direction) === to) {
        setExit(machine, from as InstanceId, direction, NOTHING);
      }
    },
  };
}
