import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Machine } from '../machine.js';
import type { Closure } from '../value.js';
import { everyOfKind } from './holding.js';
import { exitOf, roomToward } from './map.js';

const USING_DOORS = 1;
const USING_LOCKED_DOORS = 2;

export interface Journey {
  readonly from: InstanceId;
  readonly to: InstanceId;
  /** A description that every room on the way must match. */
  readonly through?: Closure;
  /** The mask of the phrase's options. */
  readonly options: number;
}

export interface Route {
  /** The first step. */
  readonly direction: InstanceId;
  readonly moves: number;
}

const NO_ROUTE: Route = { direction: NOTHING, moves: -1 };

function isPassable(machine: Machine, exit: InstanceId, options: number): boolean {
  if (!machine.isA(exit, 'door') || options & USING_LOCKED_DOORS) return true;
  if (!(options & USING_DOORS)) return false;
  return machine.has(exit, 'open') || (machine.has(exit, 'openable') && !machine.has(exit, 'locked'));
}

interface Reached extends Route {
  /** The latest-made room that the route passes through, or nothing. */
  readonly via: InstanceId;
  /** Where its first step stands among the directions. */
  readonly rank: number;
}

/**
 * Between routes of one length, Inform's slow route-finding takes the one that sets off in the latest direction. Its
 * fast route-finding first prefers the one that keeps to earlier rooms.
 */
function isPreferred(route: Reached, rival: Reached, fast: boolean): boolean {
  return fast && route.via !== rival.via ? route.via < rival.via : route.rank > rival.rank;
}

/** A shortest route. */
export function findRoute(machine: Machine, { from, to, through, options }: Journey): Route {
  const allowed = (room: InstanceId): boolean =>
    machine.isA(room, 'room') && (through === undefined || machine.call(through, [room]) !== 0);
  if (!machine.isA(from, 'room') || !machine.isA(to, 'room')) return NO_ROUTE;
  // Inform counts no moves, rather than -1, when either end fails the description.
  if (!allowed(from) || !allowed(to)) return { direction: NOTHING, moves: 0 };
  const byDefault = machine.data.vm === 'glulx' && !machine.optionActive('slow route-finding');
  const fast = byDefault || machine.optionActive('fast route-finding');
  const directions = everyOfKind(machine, 'direction');
  const reached = new Map<InstanceId, Reached>([[from, { direction: NOTHING, moves: 0, via: NOTHING, rank: 0 }]]);
  for (const [room, route] of reached) {
    if (room === to) return route;
    const moves = route.moves + 1;
    const via = room === from ? NOTHING : Math.max(route.via, room);
    directions.forEach((direction, rank) => {
      const next = roomToward(machine, room, direction);
      const rival = reached.get(next);
      if (rival ? rival.moves < moves : !allowed(next)) return;
      if (!isPassable(machine, exitOf(machine, room, direction), options)) return;
      const first = room === from ? { direction, rank } : fast ? (reached.get(via) ?? route) : route;
      const longer = { direction: first.direction, rank: first.rank, moves, via };
      if (!rival || isPreferred(longer, rival, fast)) reached.set(next, longer);
    });
  }
  return NO_ROUTE;
}
