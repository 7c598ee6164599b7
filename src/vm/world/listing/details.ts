import type { InstanceId } from '../../../image/symbols/world.js';
import type { Machine } from '../../machine.js';
import { isSeeThrough } from '../holding.js';
import { givesLight, inDarkness } from '../light.js';
import { sayAnd, sayWording } from './style.js';

/** The response for each mixture of giving light (1), being closed (2) and being seen to be empty (4). */
const BRIEF_LETTERS = ['', 'D', 'E', 'H', 'F', 'I', 'G', 'J'];

function sayBracketed(machine: Machine, object: InstanceId, letters: readonly string[]): void {
  if (letters.length === 0) return;
  sayWording(machine, 'A', object);
  for (const [index, letter] of letters.entries()) {
    if (index > 0) sayAnd(machine, true);
    sayWording(machine, letter, object);
  }
  sayWording(machine, 'B', object);
}

/** "(closed)" and the like, as in a room description. */
export function sayBriefDetails(machine: Machine, object: InstanceId, empty: boolean): void {
  const container = machine.isA(object, 'container');
  const roomIsLit = !inDarkness(machine) && givesLight(machine, machine.get('location') as InstanceId);
  const mixture =
    (givesLight(machine, object) && !roomIsLit ? 1 : 0) +
    (container && !machine.has(object, 'open') ? 2 : 0) +
    (container && empty && isSeeThrough(machine, object) ? 4 : 0);
  sayBracketed(machine, object, mixture === 0 ? [] : [BRIEF_LETTERS[mixture]]);
}

function useLetters(machine: Machine, object: InstanceId): string[] {
  const worn = machine.tree.attachment(object) === 'worn';
  if (givesLight(machine, object)) return [worn ? 'K' : 'D'];
  return worn ? ['L'] : [];
}

function containerLetters(machine: Machine, object: InstanceId, empty: boolean): string[] {
  if (!machine.isA(object, 'container')) return [];
  if (!machine.has(object, 'openable')) return empty && machine.has(object, 'transparent') ? ['F'] : [];
  if (machine.has(object, 'open')) return [empty ? 'N' : 'M'];
  return [machine.has(object, 'lockable') && machine.has(object, 'locked') ? 'P' : 'O'];
}

/** "(being worn and open)" and the like, as in an inventory. */
export function sayInventoryDetails(machine: Machine, object: InstanceId, empty: boolean): void {
  sayBracketed(machine, object, [...useLetters(machine, object), ...containerLetters(machine, object, empty)]);
}
