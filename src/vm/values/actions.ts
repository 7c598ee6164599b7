import { isTopicKind, KINDS } from '../../image/kind.js';
import type { Action } from '../../image/symbols/declarations.js';
import { NOTHING } from '../../image/symbols/world.js';
import type { Intrinsics, Machine } from '../machine.js';
import type { StoredAction, Value } from '../value.js';
import { sayName } from './names.js';

function isObjectSlot(machine: Machine, action: number, slot: number): boolean {
  const kind = machine.data.symbols.actions[action]?.slots[slot]?.kind;
  return kind !== undefined && machine.isObjectKind(kind);
}

function objectIn(machine: Machine, stored: Value, slot: number): Value {
  const { action, noun, second } = stored as StoredAction;
  return isObjectSlot(machine, action, slot) ? [noun, second][slot] : NOTHING;
}

function sayOperand(machine: Machine, { action, noun, second }: StoredAction, slot: number): void {
  const { kind } = machine.data.symbols.actions[action].slots[slot];
  const value = [noun, second][slot];
  if (isObjectSlot(machine, action, slot)) {
    return sayName(machine, value as number, machine.isA(value as number, 'direction') ? 'none' : 'the');
  }
  const quote = isTopicKind(kind) ? '"' : '';
  machine.out.write(quote);
  machine.say(value, quote ? KINDS.snippet : kind);
  machine.out.write(quote);
}

/** The first noun stands in place of "it" in the action's name, and the last one follows the name. */
export function sayAction(machine: Machine, stored: StoredAction): void {
  const { out } = machine;
  const action: Action | undefined = machine.data.symbols.actions[stored.action];
  if (!action) return;
  if (stored.request) out.write('asking ');
  if (stored.request || stored.actor !== machine.get('player')) {
    sayName(machine, stored.actor, 'the');
    out.write(stored.request ? ' to try ' : ' ');
  }
  let slot = 0;
  for (const [i, word] of action.name.split(' ').entries()) {
    if (i > 0) out.write(' ');
    if (word === 'it' && slot < action.slots.length) sayOperand(machine, stored, slot++);
    else out.write(word);
  }
  for (; slot < action.slots.length; slot++) {
    if (action.slots[slot].optional && [stored.noun, stored.second][slot] === NOTHING) continue;
    out.write(slot > 0 && !action.name.includes(' it') ? ' and ' : ' ');
    sayOperand(machine, stored, slot);
  }
}

export const storedActionIntrinsics: Intrinsics = {
  'action-name-part': (_, [stored]) => (stored as StoredAction).action,
  'actor-part': (_, [stored]) => (stored as StoredAction).actor,
  'noun-part': (machine, [stored]) => objectIn(machine, stored, 0),
  'second-noun-part': (machine, [stored]) => objectIn(machine, stored, 1),
  'action-involves': (machine, [stored, object]) =>
    [(stored as StoredAction).actor, objectIn(machine, stored, 0), objectIn(machine, stored, 1)].includes(object),
};
