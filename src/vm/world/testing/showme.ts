import { KINDS, type KindId } from '../../../image/kind.js';
import { NOTHING, type InstanceId, type Property, type PropertyId } from '../../../image/symbols/world.js';
import type { Machine } from '../../machine.js';
import { sayName } from '../../values/names.js';
import { everyOfKind, holderOf, holdsIndirectly, isPart, playerOf } from '../holding.js';
import { scopeOf } from '../scope.js';
import { preposition } from './tree.js';

/** The library's bookkeeping, which would only be clutter. */
const UNSHOWN: ReadonlySet<string> = new Set([
  'ambiguously plural',
  'described',
  'marked for listing',
  'mentioned',
  'privately-named',
  'specification',
]);

function kindWords(machine: Machine, object: InstanceId): string {
  const { instances, kinds } = machine.data.symbols;
  const { name } = kinds[instances[object].kind];
  const has = (property: string): boolean => machine.has(object, property);
  if (name === 'container') {
    const state = has('locked') ? 'locked' : has('open') ? 'open' : 'closed';
    return `${has('transparent') ? 'transparent ' : ''}${state} ${name}`;
  }
  if (name === 'door') return `${has('locked') ? 'locked' : has('open') ? 'open' : 'closed'} ${name}`;
  return name;
}

/** Those in `unseen` are starred. */
function showContents(machine: Machine, object: InstanceId, depth: number, unseen: readonly InstanceId[]): void {
  const { out, tree } = machine;
  out.write('    '.repeat(depth) + (unseen.includes(object) ? '*' : ''));
  sayName(machine, object, 'none');
  if (depth > 0 && isPart(machine, object)) {
    out.write(' (part of ');
    sayName(machine, holderOf(machine, object), 'none');
    out.write(')');
  }
  if (depth > 0 && tree.attachment(object) === 'worn') out.write(' (worn)');
  const kind = kindWords(machine, object);
  out.write(kind === 'thing' && depth > 0 ? '\n' : ` - ${kind}\n`);
  for (const inner of [...tree.parts(object), ...tree.children(object)])
    showContents(machine, inner, depth + 1, unseen);
}

function showWhereabouts(machine: Machine, thing: InstanceId): void {
  const { out } = machine;
  out.write('location:');
  if (holderOf(machine, thing) === NOTHING) out.write(' out of play');
  for (let at = thing; holderOf(machine, at) !== NOTHING; at = holderOf(machine, at)) {
    out.write(` ${preposition(machine, at)} `);
    sayName(machine, holderOf(machine, at), 'the');
  }
  out.write('\n');
}

/** By what grants them: its kinds from the widest inwards, then the kind "object", then itself. */
function propertyGroups(machine: Machine, object: InstanceId): (readonly [PropertyId, Property])[][] {
  const { instances, kinds, properties } = machine.data.symbols;
  const lineage: KindId[] = [];
  for (let id = instances[object].kind; id !== KINDS.object.id; id = kinds[id].parent ?? KINDS.object.id) {
    lineage.unshift(id);
  }
  const owners = [
    ...lineage.map((id) => ({ type: 'kind', id })),
    { type: 'kind', id: KINDS.object.id },
    { type: 'instance', id: object },
  ];
  const shown = [...properties.entries()].filter(([, { name }]) => !UNSHOWN.has(name));
  const grantor = (property: Property): number =>
    owners.findIndex(({ type, id }) => property.owners.some((owner) => owner.type === type && owner.id === id));
  return owners.map((_, index) => shown.filter(([, property]) => grantor(property) === index));
}

function showValue(machine: Machine, object: InstanceId, id: PropertyId, { name, kind }: Property): void {
  const { out } = machine;
  const value = machine.property(object, id);
  const isText = kind.id === KINDS.text.id;
  const isObject = kind.id === KINDS.object.id || machine.data.symbols.kinds[kind.id].form === 'object';
  if (isObject && value === NOTHING) return;
  out.write(`${name}: `);
  if (value === '') return out.write('none\n');
  if (isText) out.write('"');
  machine.say(value, kind);
  out.write(isText ? '"\n' : '\n');
}

function showProperties(machine: Machine, object: InstanceId): void {
  const groups = propertyGroups(machine, object);
  const adjectives = groups.map((group) =>
    group
      .filter(([, { eitherOr }]) => eitherOr)
      .flatMap(([id, { name, opposite }]) => (machine.property(object, id) !== 0 ? name : (opposite ?? [])))
      .join(', '),
  );
  machine.out.write(`${adjectives.filter(Boolean).join('; ')}\n`);
  for (const [id, property] of groups.flat()) if (!property.eitherOr) showValue(machine, object, id, property);
}

/** The SHOWME command. Given nothing, it shows only what is in the location. */
export function showObject(machine: Machine, object: InstanceId): void {
  const location = machine.get('location') as InstanceId;
  const root = object === NOTHING ? location : object;
  const scope = new Set(scopeOf(machine, playerOf(machine)));
  const inRoom =
    root === location ? everyOfKind(machine, 'thing').filter((thing) => holdsIndirectly(machine, root, thing)) : [];
  const unseen = inRoom.filter((thing) => !scope.has(thing));
  showContents(machine, root, 0, unseen);
  if (unseen.length > 0) machine.out.write('* denotes things which are not in scope\n');
  if (machine.isA(object, 'thing')) showWhereabouts(machine, object);
  if (object !== NOTHING) showProperties(machine, object);
  machine.out.owed = true;
}
