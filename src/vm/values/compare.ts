import { KINDS, type Kind } from '../../image/kind.js';
import type { Machine } from '../machine.js';
import type { StoredAction, Value } from '../value.js';
import { peek } from './alternatives.js';

function order<T extends number | string>(left: T, right: T): number {
  return left === right ? 0 : left < right ? -1 : 1;
}

function comparable(machine: Machine, text: Value): string {
  return typeof text === 'string' ? text : peek(machine, () => machine.say(text, KINDS.text));
}

function partsOf({ action, actor, noun, second, request }: StoredAction): Value[] {
  return [action, actor, noun, second, Number(request)];
}

/** A shorter list comes before a longer one. */
function compareLists(machine: Machine, left: readonly Value[], right: readonly Value[], kind: Kind): number {
  let result = order(left.length, right.length);
  for (let i = 0; result === 0 && i < left.length; i++) result = compareValues(machine, left[i], right[i], kind);
  return result;
}

export function compareValues(machine: Machine, left: Value, right: Value, kind: Kind): number {
  if (left === right) return 0;
  if (typeof left === 'number' || typeof right === 'number') {
    return typeof left === 'number' && typeof right === 'number' ? order(left, right) : 1;
  }
  if (Array.isArray(left) && Array.isArray(right))
    return compareLists(machine, left, right, kind.args?.[0] ?? KINDS.value);
  if (typeof left === 'object' && typeof right === 'object') {
    if ('action' in left && 'action' in right) return compareLists(machine, partsOf(left), partsOf(right), KINDS.value);
    if (!('routine' in left && 'routine' in right)) return 1;
    if (kind.id === KINDS.phrase.id || kind.id === KINDS.description.id) return order(left.routine, right.routine);
  }
  return order(comparable(machine, left), comparable(machine, right));
}
