import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Machine } from '../machine.js';
import type { Value } from '../value.js';

export function playerOf(machine: Machine): InstanceId {
  return machine.get('player') as InstanceId;
}

export function isPart(machine: Machine, object: InstanceId): boolean {
  return object !== NOTHING && machine.tree.attachment(object) === 'part' && holderOf(machine, object) !== NOTHING;
}

export function holderOf(machine: Machine, object: InstanceId): InstanceId {
  return object === NOTHING ? NOTHING : machine.tree.parent(object);
}

/** What holds it as contents or as a possession; a part has none. */
export function looseHolderOf(machine: Machine, object: InstanceId): InstanceId {
  return isPart(machine, object) ? NOTHING : holderOf(machine, object);
}

/** The whole of which it is a part, however indirectly, or else itself. */
export function coreOf(machine: Machine, object: InstanceId): InstanceId {
  let core = object;
  while (isPart(machine, core)) core = holderOf(machine, core);
  return core;
}

/** The object, then what holds it, and so on outwards. */
export function lineage(machine: Machine, object: InstanceId): InstanceId[] {
  const line: InstanceId[] = [];
  for (let at = object; at !== NOTHING; at = holderOf(machine, at)) line.push(at);
  return line;
}

/** The room that it is in, or whatever holds it out of play, or else itself. */
export function outermost(machine: Machine, object: InstanceId): InstanceId {
  let outer = object;
  while (holderOf(machine, outer) !== NOTHING) outer = holderOf(machine, outer);
  return outer;
}

export function holdsIndirectly(machine: Machine, outer: InstanceId, inner: InstanceId): boolean {
  for (let at = holderOf(machine, inner); at !== NOTHING; at = holderOf(machine, at)) {
    if (at === outer) return true;
  }
  return false;
}

/** The innermost object that is, or holds, both. */
export function commonAncestor(machine: Machine, first: InstanceId, second: InstanceId): InstanceId {
  const others = lineage(machine, second);
  return lineage(machine, first).find((object) => others.includes(object)) ?? NOTHING;
}

/** The holders that must be reached through to get from the object to `ancestor`, innermost first. */
export function barriersAround(machine: Machine, object: InstanceId, ancestor: InstanceId): InstanceId[] {
  const barriers: InstanceId[] = [];
  for (let at = object; at !== ancestor && at !== NOTHING; at = holderOf(machine, at)) {
    const holder = looseHolderOf(machine, at);
    if (holder !== NOTHING && holder !== ancestor) barriers.push(holder);
  }
  return barriers;
}

export function isSeeThrough(machine: Machine, object: InstanceId): boolean {
  if (machine.isA(object, 'container')) return machine.has(object, 'open') || machine.has(object, 'transparent');
  return machine.isA(object, 'supporter') || machine.isA(object, 'person') || machine.has(object, 'transparent');
}

/** The next object outwards that can be seen from within this one, or nothing at a room or a closed opaque container. */
export function visibilityHolder(machine: Machine, object: InstanceId): InstanceId {
  if (machine.isA(object, 'container') && !isSeeThrough(machine, object)) return NOTHING;
  return coreOf(machine, holderOf(machine, coreOf(machine, object)));
}

/** The instances of one of the library's kinds, in loop order. */
export function everyOfKind(machine: Machine, kind: string): readonly InstanceId[] {
  return machine.valuesOf({ id: machine.names.kind(kind) });
}

/** Sets one of the library's either/or properties. */
export function give(machine: Machine, object: InstanceId, eitherOr: string, truth: boolean): void {
  machine.setProperty(object, machine.names.property(eitherOr), truth ? 1 : 0);
}

/** Runs the work with some of the library's variables changed. */
export function withVariables<T>(machine: Machine, values: Readonly<Record<string, Value>>, work: () => T): T {
  const saved = Object.keys(values).map((name) => [name, machine.get(name)] as const);
  for (const [name, value] of Object.entries(values)) machine.set(name, value);
  const result = work();
  for (const [name, value] of saved) machine.set(name, value);
  return result;
}
