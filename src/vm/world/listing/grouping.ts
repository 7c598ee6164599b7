import type { InstanceId } from '../../../image/symbols/world.js';
import type { Machine, Slot } from '../../machine.js';
import { indistinguishable } from '../../parser/names.js';
import type { Closure, Value } from '../../value.js';
import { everyOfKind, isSeeThrough } from '../holding.js';
import { givesLight } from '../light.js';
import type { Listing, Style } from './style.js';

/** How some objects are to be listed together: under a label, or run into one phrase. */
export interface Grouping {
  readonly key: string;
  readonly label?: string;
  readonly articles?: boolean;
}

/** Objects that cannot be told apart, listed as "three coins". */
export type Likeness = InstanceId[];

export interface Group {
  readonly grouping?: Grouping;
  readonly likenesses: Likeness[];
}

/** The groupings that have no label. A label is kept in the `list grouping key` property. */
const UNLABELLED: Slot<Record<InstanceId, Grouping>> = { name: 'list groups', create: () => ({}) };

function keyProperty(machine: Machine): number {
  return machine.names.property('list grouping key');
}

export function groupTogether(
  machine: Machine,
  description: Closure,
  manner: { label?: Value; articles?: boolean },
): void {
  const label = manner.label === undefined ? '' : machine.text(manner.label);
  for (const object of everyOfKind(machine, 'thing')) {
    if (machine.call(description, [object]) === 0) continue;
    machine.setProperty(object, keyProperty(machine), label);
    machine.slot(UNLABELLED)[object] = { key: `#${description.routine}`, articles: manner.articles };
  }
}

export function forgetGroups(machine: Machine): void {
  const unlabelled = machine.slot(UNLABELLED);
  for (const thing of everyOfKind(machine, 'thing')) {
    if (machine.property(thing, keyProperty(machine)) !== '') machine.setProperty(thing, keyProperty(machine), '');
    if (thing in unlabelled) Reflect.deleteProperty(unlabelled, thing);
  }
}

function groupingOf(machine: Machine, object: InstanceId): Grouping | undefined {
  const label = machine.text(machine.property(object, keyProperty(machine)));
  return label === '' ? machine.slot(UNLABELLED)[object] : { key: `"${label}`, label };
}

export function showsContents(machine: Machine, object: InstanceId, style: Style): boolean {
  if (style.allContents) return true;
  const holds = machine.isA(object, 'supporter') || machine.isA(object, 'container');
  return style.contents && holds && isSeeThrough(machine, object);
}

function mayBeCounted(machine: Machine, object: InstanceId, style: Style): boolean {
  if (machine.property(object, machine.names.property('printed plural name')) === '') return false;
  return machine.tree.children(object).length === 0 || !showsContents(machine, object, style);
}

function details(machine: Machine, object: InstanceId): string {
  const open = machine.isA(object, 'container') && machine.has(object, 'open');
  return [machine.tree.attachment(object) === 'worn', givesLight(machine, object), open].join();
}

function listedAlike(machine: Machine, first: InstanceId, second: InstanceId, style: Style): boolean {
  if (!mayBeCounted(machine, first, style) || !mayBeCounted(machine, second, style)) return false;
  const detailed = style.inventoryDetails || style.briefDetails;
  if (detailed && details(machine, first) !== details(machine, second)) return false;
  return indistinguishable(machine, first, second);
}

/** Sorts objects into the entries of a list. Each entry stands where its first member would. */
export function arrange(machine: Machine, objects: readonly InstanceId[], { style, grouped }: Listing): Group[] {
  const groups: Group[] = [];
  for (const object of objects) {
    const grouping = grouped ? undefined : groupingOf(machine, object);
    const peers = groups.filter((group) => group.grouping?.key === grouping?.key);
    const likeness = peers
      .flatMap((group) => group.likenesses)
      .find(([first]) => listedAlike(machine, first, object, style));
    if (likeness !== undefined) likeness.push(object);
    else if (grouping !== undefined && peers.length > 0) peers[0].likenesses.push([object]);
    else groups.push({ grouping, likenesses: [[object]] });
  }
  return groups;
}
