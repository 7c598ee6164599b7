import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Intrinsic, Intrinsics, Machine } from '../machine.js';
import type { Closure, Value } from '../value.js';
import { barriersAround, commonAncestor, coreOf, holderOf, isPart, visibilityHolder } from './holding.js';
import { inDarkness, reckonLight } from './light.js';
import { directionTo, exitOf, otherSide, roomToward, setExit } from './map.js';
import { changePlayer, inhabit, moveObject, removeFromPlay } from './moving.js';
import {
  isOnStage,
  locationOf,
  setWhereabouts,
  sidesOf,
  updateFloaters,
  whereaboutsOf,
  type Whereabouts,
} from './presence.js';
import { canReach, touchCeiling } from './reach.js';
import { findRoute, type Journey } from './routes.js';
import { isInScope, placeContentsInScope, placeInScope, scopeOf } from './scope.js';

/** An intrinsic whose arguments are all objects, truth states or option masks. */
function on(work: (machine: Machine, ...args: number[]) => Value | boolean | void): Intrinsic {
  return (machine, args) => work(machine, ...(args as number[]));
}

function journey([from, to, ...rest]: Value[]): Journey {
  const through = rest.length > 1 ? (rest[0] as Closure) : undefined;
  return { from: from as InstanceId, to: to as InstanceId, through, options: rest.at(-1) as number };
}

function spread(machine: Machine, backdrop: InstanceId, whereabouts: Whereabouts): void {
  if (machine.isA(backdrop, 'backdrop')) setWhereabouts(machine, backdrop, whereabouts);
  else machine.problem('NotBackdrop', 'Only a backdrop can be in several rooms at once.');
}

export const spatialIntrinsics: Intrinsics = {
  holder: on(holderOf),
  'first-held': on((machine, holder) => (holder === NOTHING ? NOTHING : machine.tree.child(holder))),
  'next-held': on((machine, held) =>
    held === NOTHING || isPart(machine, held) ? NOTHING : machine.tree.sibling(held),
  ),
  'things-held': on((machine, holder) => machine.tree.children(holder)),
  core: on(coreOf),
  'common-ancestor': on(commonAncestor),
  'barriers-around': on(barriersAround),
  'location-of': on(locationOf),
  'on-stage': on(isOnStage),

  move: on((machine, object, to, arrival) => moveObject(machine, object, to, { arrival })),
  'move-unnoticed': on((machine, object, to) => machine.tree.move(object, to)),
  'remove-from-play': on(removeFromPlay),
  'set-on-stage': on((machine, object, truth) =>
    truth ? machine.problem('CantMove', 'To bring something on-stage, say where.') : removeFromPlay(machine, object),
  ),
  'set-everywhere': on((machine, backdrop, truth) => spread(machine, backdrop, truth ? 'everywhere' : [])),
  'is-everywhere': on((machine, backdrop) => whereaboutsOf(machine, backdrop) === 'everywhere'),
  'move-backdrop': (machine, [backdrop, rooms]) => spread(machine, backdrop as InstanceId, rooms as Closure),
  'update-backdrops': (machine) => updateFloaters(machine),
  'change-player': on(changePlayer),
  inhabit: on(inhabit),

  'front-side': on((machine, door) => sidesOf(machine, door)[0] ?? NOTHING),
  'back-side': on((machine, door) => sidesOf(machine, door)[1] ?? NOTHING),
  'other-side': on(otherSide),
  'direction-of-door': on((machine, door, room) => directionTo(machine, room, door)),
  'room-toward': on((machine, direction, room) => roomToward(machine, room, direction)),
  'exit-toward': on((machine, direction, room) => exitOf(machine, room, direction)),
  'door-toward': on((machine, direction, room) => {
    const exit = exitOf(machine, room, direction);
    return machine.isA(exit, 'door') ? exit : NOTHING;
  }),
  'change-exit': on((machine, direction, room, to = NOTHING) => setExit(machine, room, direction, to)),
  'best-route': (machine, args) => findRoute(machine, journey(args)).direction,
  'route-length': (machine, args) => findRoute(machine, journey(args)).moves,

  'in-darkness': inDarkness,
  'reckon-light': reckonLight,
  'visibility-holder': on(visibilityHolder),
  'touch-ceiling': on(touchCeiling),
  scope: on((machine, actor) => scopeOf(machine, actor)),
  'in-scope': on((machine, actor, object) => isInScope(machine, actor, object)),
  'place-in-scope': on((machine, object, options) => placeInScope(machine, object, options === 0)),
  'place-contents-in-scope': on(placeContentsInScope),
  'can-reach': on(canReach),
};
