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

/** A shortest route. Of several, it is the one that sets off in the earliest direction. */
export function findRoute(machine: Machine, { from, to, through, options }: Journey): Route {
  const allowed = (room: InstanceId): boolean =>
    machine.isA(room, 'room') && (through === undefined || machine.call(through, [room]) !== 0);
  if (!allowed(from) || !allowed(to)) return NO_ROUTE;
  const directions = everyOfKind(machine, 'direction');
  const reached = new Map<InstanceId, Route>([[from, { direction: NOTHING, moves: 0 }]]);
  for (const [room, route] of reached) {
    if (room === to) return route;
    for (const direction of directions) {
      const next = roomToward(machine, room, direction);
      if (reached.has(next) || !allowed(next) || !isPassable(machine, exitOf(machine, room, direction), options))
        continue;
      reached.set(next, { direction: room === from ? direction : route.direction, moves: route.moves + 1 });
    }
  }
  return NO_ROUTE;
}
