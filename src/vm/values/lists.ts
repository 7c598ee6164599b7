import type { Machine } from '../machine.js';
import type { Value } from '../value.js';
import { regardList } from './names.js';

/** Joins the entries as a sentence does. */
export function sayList(machine: Machine, list: readonly Value[], sayEntry: (entry: Value) => void): void {
  for (const [i, entry] of list.entries()) {
    sayEntry(entry);
    if (i < list.length - 2) machine.out.write(', ');
    if (i === list.length - 2)
      machine.out.write(list.length > 2 && machine.optionActive('serial comma') ? ', and ' : ' and ');
  }
  regardList(machine, list.length, 0);
}
