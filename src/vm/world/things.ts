import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import { isBlank, rowsToChange } from '../basic/tables/store.js';
import type { Intrinsics, Machine } from '../machine.js';
import { everyOfKind, give, playerOf } from './holding.js';

function clearAll(machine: Machine, eitherOr: string): void {
  const property = machine.names.property(eitherOr);
  for (const thing of everyOfKind(machine, 'thing')) machine.setProperty(thing, property, 0);
}

/** What a person wears does not count against their capacity. */
function isFull(machine: Machine, holder: InstanceId): boolean {
  const capacity = machine.names.property('carrying capacity');
  if (holder === NOTHING || !machine.provides(holder, capacity)) return false;
  const load = machine.tree.children(holder).filter((held) => machine.tree.attachment(held) !== 'worn');
  return load.length >= (machine.property(holder, capacity) as number);
}

function noteAcquisitions(machine: Machine, holder: InstanceId): void {
  const { tree } = machine;
  for (const held of [...tree.children(holder), ...tree.parts(holder)]) {
    give(machine, held, 'described', true);
    if (holder === playerOf(machine) && tree.attachment(held) !== 'part') give(machine, held, 'handled', true);
    noteAcquisitions(machine, held);
  }
}

export const thingIntrinsics: Intrinsics = {
  'is-full': (machine, [holder]) => isFull(machine, holder as InstanceId),
  'can-have': (machine, [object, name]) =>
    machine.provides(object as InstanceId, machine.names.property(machine.text(name))),
  'forget-mentions': (machine) => clearAll(machine, 'mentioned'),
  'unmark-all': (machine) => clearAll(machine, 'marked for listing'),
  'note-acquisitions': (machine) => noteAcquisitions(machine, playerOf(machine)),
  /** The library is compiled before anyone knows how many things a story has. */
  'grow-table'(machine, [table]) {
    const rows = rowsToChange(machine, table as number);
    if (!rows.some(isBlank)) rows.push(rows[0].map(() => null));
  },
};
