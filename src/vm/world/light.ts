import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Machine, Slot } from '../machine.js';
import { coreOf, holderOf, isSeeThrough, playerOf } from './holding.js';

/** Light is reckoned at set moments; between them the player is held to be as they were. */
const DARKNESS: Slot<{ dark: boolean }> = { name: 'darkness', create: () => ({ dark: false }) };

export function givesLight(machine: Machine, object: InstanceId): boolean {
  return machine.has(object, machine.isA(object, 'room') ? 'lighted' : 'lit');
}

function anyHasLight(machine: Machine, objects: readonly InstanceId[]): boolean {
  return objects.some((object) => hasLight(machine, object));
}

/** Whether light comes out of it. */
function hasLight(machine: Machine, object: InstanceId): boolean {
  if (givesLight(machine, object) || anyHasLight(machine, machine.tree.parts(object))) return true;
  return isSeeThrough(machine, object) && anyHasLight(machine, machine.tree.children(object));
}

/** Whether there is light within it. */
function offersLight(machine: Machine, object: InstanceId): boolean {
  if (object === NOTHING) return false;
  if (givesLight(machine, object)) return true;
  if (anyHasLight(machine, machine.tree.children(object)) || anyHasLight(machine, machine.tree.parts(object)))
    return true;
  if (machine.isA(object, 'container') && !isSeeThrough(machine, object)) return false;
  const core = coreOf(machine, object);
  return (core !== object && hasLight(machine, core)) || offersLight(machine, holderOf(machine, core));
}

export function hasLightToSeeBy(machine: Machine, viewer: InstanceId): boolean {
  return offersLight(machine, holderOf(machine, coreOf(machine, viewer)));
}

export function inDarkness(machine: Machine): boolean {
  return machine.slot(DARKNESS).dark;
}

export function reckonLight(machine: Machine): void {
  machine.slot(DARKNESS).dark = !hasLightToSeeBy(machine, playerOf(machine));
}
