import type { Machine } from '../machine.js';
import type { DynamicRelation, RelationKey, Valency, Value } from '../value.js';

/** Begins the key of a list or an action. No text has it. */
const COMPOSITE = '\0';

/** Equal values have the same key. */
export function keyOf(machine: Machine, value: Value): RelationKey {
  if (typeof value !== 'object') return value;
  if ('routine' in value) return machine.text(value);
  return COMPOSITE + JSON.stringify(value, (_, part: Value) => ((part as { routine?: number })?.routine === undefined ? part : machine.text(part)));
}

export function valueOf(key: RelationKey): Value {
  return typeof key === 'string' && key.startsWith(COMPOSITE) ? (JSON.parse(key.slice(1)) as Value) : key;
}

export function emptyRelation({ left = 'various', right = 'various', symmetric = false, groups = false }: Partial<Valency>): DynamicRelation {
  return { left, right, symmetric: symmetric || groups, groups, rights: new Map(), lefts: new Map() };
}

export function holds({ groups, rights }: DynamicRelation, left: RelationKey, right: RelationKey): boolean {
  return (groups && left === right) || (rights.get(left)?.has(right) ?? false);
}

function link(index: DynamicRelation['rights'], from: RelationKey, to: RelationKey): void {
  index.set(from, (index.get(from) ?? new Set<RelationKey>()).add(to));
}

function unlink(index: DynamicRelation['rights'], from: RelationKey, to: RelationKey): void {
  const partners = index.get(from);
  if (partners?.delete(to) && partners.size === 0) index.delete(from);
}

function mark(relation: DynamicRelation, left: RelationKey, right: RelationKey, change: typeof link): void {
  change(relation.rights, left, right);
  change(relation.lefts, right, left);
  if (!relation.symmetric) return;
  change(relation.rights, right, left);
  change(relation.lefts, left, right);
}

function groupOf(relation: DynamicRelation, member: RelationKey): RelationKey[] {
  return [...(relation.rights.get(member) ?? [member])];
}

/** On a side that allows only one, the new pair displaces the old. Joining two members of groups joins the groups. */
export function addPair(relation: DynamicRelation, left: RelationKey, right: RelationKey): void {
  if (holds(relation, left, right)) return;
  if (relation.groups) {
    const members = [...groupOf(relation, left), ...groupOf(relation, right)];
    for (const one of members) for (const other of members) mark(relation, one, other, link);
    return;
  }
  if (relation.right === 'one') for (const old of [...(relation.rights.get(left) ?? [])]) mark(relation, left, old, unlink);
  if (relation.left === 'one') for (const old of [...(relation.lefts.get(right) ?? [])]) mark(relation, old, right, unlink);
  mark(relation, left, right, link);
}

/** In a relation in groups, the left term leaves its group. */
export function removePair(relation: DynamicRelation, left: RelationKey, right: RelationKey): void {
  if (!holds(relation, left, right)) return;
  for (const other of relation.groups ? groupOf(relation, left) : [right]) mark(relation, left, other, unlink);
}
