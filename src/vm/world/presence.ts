import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Machine, Slot } from '../machine.js';
import type { Closure } from '../value.js';
import { everyOfKind, holderOf, holdsIndirectly, lineage, outermost } from './holding.js';

/** Rooms and regions, a description of rooms, or all of them. */
export type Whereabouts = readonly InstanceId[] | Closure | 'everywhere';

const PRESENCES: Slot<Record<InstanceId, Whereabouts>> = {
  name: 'presences',
  create: (machine) => Object.fromEntries(machine.data.initial.presences.map(({ object, places }) => [object, places])),
};

/** Doors with two sides, and backdrops: the things that follow the player about. */
const FLOATERS: Slot<readonly InstanceId[]> = {
  name: 'floaters',
  lasting: true,
  create: (machine) =>
    everyOfKind(machine, 'thing').filter(
      (thing) => machine.isA(thing, 'backdrop') || (machine.isA(thing, 'door') && sidesOf(machine, thing).length > 1),
    ),
};

function isPlaceList(whereabouts: Whereabouts | undefined): whereabouts is readonly InstanceId[] {
  return Array.isArray(whereabouts);
}

export function whereaboutsOf(machine: Machine, object: InstanceId): Whereabouts | undefined {
  return machine.slot(PRESENCES)[object];
}

export function setWhereabouts(machine: Machine, backdrop: InstanceId, whereabouts: Whereabouts): void {
  machine.slot(PRESENCES)[backdrop] = whereabouts;
  updateFloaters(machine);
}

/** The one or two rooms that a door is in, front first. */
export function sidesOf(machine: Machine, door: InstanceId): readonly InstanceId[] {
  if (!machine.isA(door, 'door')) return [];
  const sides = whereaboutsOf(machine, door);
  return isPlaceList(sides) ? sides : [holderOf(machine, door)];
}

function roomIsInRegion(machine: Machine, room: InstanceId, region: InstanceId): boolean {
  const own = machine.property(room, machine.names.property('map region')) as InstanceId;
  return own !== NOTHING && (own === region || holdsIndirectly(machine, region, own));
}

export function isFloater(machine: Machine, object: InstanceId): boolean {
  return machine.isA(object, 'backdrop') || machine.isA(object, 'door');
}

/** Whether a door or backdrop belongs in the room, wherever it happens to be just now. */
function isPresentIn(machine: Machine, floater: InstanceId, room: InstanceId): boolean {
  if (room === NOTHING) return false;
  const whereabouts = whereaboutsOf(machine, floater);
  if (whereabouts === undefined) return holderOf(machine, floater) === room;
  if (whereabouts === 'everywhere') return true;
  if (!isPlaceList(whereabouts)) return machine.call(whereabouts, [room]) !== 0;
  return whereabouts.some((place) => place === room || roomIsInRegion(machine, room, place));
}

/** Brings into the room the doors and backdrops that belong there, and takes out any that do not. Others stay put. */
export function updateFloaters(machine: Machine, room = machine.get('location') as InstanceId): void {
  if (room === NOTHING) return;
  // A door starts play on its front side.
  for (const floater of machine.slot(FLOATERS)) {
    const [front] = sidesOf(machine, floater);
    if (front !== undefined && holderOf(machine, floater) === NOTHING) machine.tree.move(floater, front);
  }
  for (const floater of machine.slot(FLOATERS)) {
    if (whereaboutsOf(machine, floater) === undefined) continue;
    const belongs = isPresentIn(machine, floater, room);
    if (belongs !== (holderOf(machine, floater) === room)) machine.tree.move(floater, belongs ? room : NOTHING);
    const [front, back] = sidesOf(machine, floater);
    if (back !== undefined) {
      machine.setProperty(floater, machine.names.property('other side'), room === front ? back : front);
    }
  }
}

/** The room that it is in. A door or backdrop counts as in the player's room if it can. */
export function locationOf(machine: Machine, object: InstanceId): InstanceId {
  if (whereaboutsOf(machine, object) !== undefined) {
    const here = machine.get('location') as InstanceId;
    if (here !== NOTHING && holderOf(machine, object) === here) return here;
    if (machine.isA(object, 'door')) return sidesOf(machine, object)[0];
    return everyOfKind(machine, 'room').find((room) => isPresentIn(machine, object, room)) ?? NOTHING;
  }
  const outer = outermost(machine, object);
  return machine.isA(outer, 'room') ? outer : NOTHING;
}

export function isInRegion(machine: Machine, object: InstanceId, region: InstanceId): boolean {
  if (object === NOTHING || region === NOTHING) return false;
  if (machine.isA(object, 'region')) return holdsIndirectly(machine, region, object);
  const rooms = isFloater(machine, object)
    ? everyOfKind(machine, 'room').filter((room) => isPresentIn(machine, object, room))
    : [locationOf(machine, object)];
  return rooms.some((room) => room !== NOTHING && roomIsInRegion(machine, room, region));
}

export function encloses(machine: Machine, outer: InstanceId, inner: InstanceId): boolean {
  if (outer === NOTHING) return false;
  if (holdsIndirectly(machine, outer, inner)) return true;
  if (!machine.isA(outer, 'room')) return false;
  return lineage(machine, inner).some((holder) => isFloater(machine, holder) && isPresentIn(machine, holder, outer));
}

export function isOnStage(machine: Machine, object: InstanceId): boolean {
  return machine.isA(object, 'thing') && lineage(machine, object).some((each) => locationOf(machine, each) !== NOTHING);
}
