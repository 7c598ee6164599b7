import { NOTHING, type InstanceId } from '../../../image/symbols/world.js';
import type { Machine } from '../../machine.js';
import { sayName } from '../../values/names.js';
import { holderOf, isPart, playerOf } from '../holding.js';

/** The word for how something stands to its holder. */
export function preposition(machine: Machine, object: InstanceId): string {
  const holder = holderOf(machine, object);
  if (isPart(machine, object)) return 'part of';
  if (machine.isA(holder, 'person')) return machine.tree.attachment(object) === 'worn' ? 'worn by' : 'carried by';
  return machine.isA(holder, 'supporter') ? 'on' : 'in';
}

function showBranch(machine: Machine, object: InstanceId, depth: number): void {
  const { out, tree } = machine;
  out.write('  '.repeat(depth));
  sayName(machine, object, 'none');
  if (object === machine.get('location')) out.write(' = location');
  if (object === playerOf(machine)) out.write(' = player');
  const holder = holderOf(machine, object);
  if (depth === 0 && holder !== NOTHING) {
    out.write(` (${preposition(machine, object)} `);
    sayName(machine, holder, 'none');
    out.write(')');
  } else if (tree.attachment(object) === 'worn') out.write(' (worn)');
  else if (holder !== NOTHING && preposition(machine, object) === 'on') out.write(' (on)');
  out.write('\n');
  for (const held of tree.children(object)) showBranch(machine, held, depth + 1);
  const parts = tree.parts(object);
  if (parts.length > 0) out.write(`${'  '.repeat(depth + 1)}parts:\n`);
  for (const part of parts) showBranch(machine, part, depth + 2);
}

/** The SHOWTREE command. Given nothing, it shows every object that has no holder. */
export function showTree(machine: Machine, object: InstanceId): void {
  const isRoot = (each: InstanceId): boolean => holderOf(machine, each) === NOTHING && !machine.isA(each, 'direction');
  for (const root of object === NOTHING ? machine.data.initial.objectOrder.filter(isRoot) : [object]) {
    showBranch(machine, root, 0);
  }
  machine.out.owed = true;
}
