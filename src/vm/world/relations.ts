import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { IntrinsicRelation, Machine } from '../machine.js';
import { dialogueRelations } from './dialogue/index.js';
import { holderOf, holdsIndirectly, looseHolderOf, isPart } from './holding.js';
import { directionTo } from './map.js';
import { moveObject, removeFromPlay } from './moving.js';
import { encloses, isInRegion, locationOf } from './presence.js';
import { canTouch } from './reach.js';
import { canHear, canSee, conceals } from './scope.js';

type Test = (machine: Machine, left: InstanceId, right: InstanceId) => boolean;
type Change = (machine: Machine, left: InstanceId, right: InstanceId) => void;

/** `undo` runs only if the relation holds. */
function relation(test: Test, make?: Change, undo?: Change): IntrinsicRelation {
  return {
    test: (machine, left, right) => test(machine, left as InstanceId, right as InstanceId),
    set(machine, left, right, truth) {
      const change = truth ? make : undo;
      if (change === undefined) {
        return machine.problem('CantChangeRelation', `That relation cannot be made ${String(truth)} with "now".`);
      }
      if (truth || test(machine, left as InstanceId, right as InstanceId)) {
        change(machine, left as InstanceId, right as InstanceId);
      }
    },
  };
}

function heldBy(...kinds: string[]): Test {
  return (machine, holder, held) =>
    looseHolderOf(machine, held) === holder && kinds.some((kind) => machine.isA(holder, kind));
}

const possesses = heldBy('person');
const holdsInside = heldBy('container', 'room', 'abstract object');
const wears: Test = (machine, wearer, worn) =>
  possesses(machine, wearer, worn) && machine.tree.attachment(worn) === 'worn';
const carries: Test = (machine, carrier, held) => possesses(machine, carrier, held) && !wears(machine, carrier, held);
const contains: Test = (machine, holder, held) =>
  holdsInside(machine, holder, held) || (machine.isA(holder, 'region') && isInRegion(machine, held, holder));

const putIn: Change = (machine, holder, held) => moveObject(machine, held, holder);
/** A change that only some kinds of holder can take. */
function onlyFor(kinds: readonly string[], verb: string, change: Change): Change {
  return (machine, holder, held) => {
    if (kinds.some((kind) => machine.isA(holder, kind))) return change(machine, holder, held);
    const { name } = machine.data.symbols.instances[holder];
    machine.problem('CantMove', `Something was to be ${verb} ${name}, which is the wrong kind of holder for that.`);
  };
}

const takeAway: Change = (machine, _holder, held) => removeFromPlay(machine, held);

/** Something no longer carried falls where its carrier stands. */
const letFall: Change = (machine, carrier, held) => {
  const floor = holderOf(machine, carrier);
  if (floor === NOTHING) removeFromPlay(machine, held);
  else moveObject(machine, held, floor);
};

function rewear(attachment: 'held' | 'worn'): Change {
  return (machine, wearer, garment) => {
    if (looseHolderOf(machine, garment) !== wearer) return moveObject(machine, garment, wearer, { attachment });
    // Putting on or taking off does not change the order of an inventory.
    const newer = machine.tree.children(wearer);
    newer.length = newer.indexOf(garment);
    machine.tree.move(garment, wearer, attachment);
    for (const object of newer.reverse()) machine.tree.move(object, wearer, machine.tree.attachment(object));
  };
}

const carry = onlyFor(['person'], 'carried by', (machine, carrier, held) =>
  (wears(machine, carrier, held) ? rewear('held') : putIn)(machine, carrier, held),
);

/** The left term is the holder, viewer or starting point. */
export const worldRelations: Readonly<Record<string, IntrinsicRelation>> = {
  containment: relation(
    contains,
    onlyFor(['container', 'room', 'region', 'abstract object'], 'put in', putIn),
    takeAway,
  ),
  support: relation(heldBy('supporter'), onlyFor(['supporter'], 'put on', putIn), takeAway),
  incorporation: relation(
    (machine, whole, part) => isPart(machine, part) && holderOf(machine, part) === whole,
    onlyFor(['thing'], 'made part of', (machine, whole, part) =>
      moveObject(machine, part, whole, { attachment: 'part' }),
    ),
    takeAway,
  ),
  carrying: relation(carries, carry, letFall),
  wearing: relation(wears, onlyFor(['person'], 'worn by', rewear('worn')), rewear('held')),
  possession: relation(possesses, carry, letFall),
  holding: relation((machine, holder, held) => holder !== NOTHING && holderOf(machine, held) === holder, putIn),
  enclosure: relation(encloses),
  'regional-containment': relation((machine, region, object) => isInRegion(machine, object, region), putIn),
  'room-containment': relation(
    (machine, room, object) => locationOf(machine, object) === room,
    (machine, room, object) => (room === NOTHING ? takeAway : putIn)(machine, room, object),
  ),
  adjacency: relation((machine, from, to) => machine.isA(to, 'room') && directionTo(machine, from, to) !== NOTHING),
  'leading-through': relation(
    (machine, room, door) =>
      machine.isA(door, 'door') && machine.property(door, machine.names.property('other side')) === room,
  ),
  ...dialogueRelations,
  visibility: relation(canSee),
  audibility: relation(canHear),
  touchability: relation(canTouch),
  concealment: relation(
    (machine, holder, held) => holdsIndirectly(machine, holder, held) && conceals(machine, holder, held),
  ),
};
