import { KINDS, type Kind } from '../../image/kind.js';
import type { Relation } from '../../image/symbols/world.js';
import type { CallSite, Intrinsic, Intrinsics, Machine } from '../machine.js';
import type { DynamicRelation, Valency, Value } from '../value.js';
import { STORED_PAIRS } from './forms.js';
import { emptyRelation, keyOf, valueOf } from './pairs.js';

type Side = 'left' | 'right';

/** A relation, with the kinds that it relates. */
export interface Subject {
  readonly relation: Value;
  readonly left: Kind;
  readonly right: Kind;
}

export function symbolOf(machine: Machine, relation: Value): Relation | undefined {
  return typeof relation === 'number' ? machine.data.symbols.relations[relation] : undefined;
}

export function subjectAt(machine: Machine, args: readonly Value[], site: CallSite, index: number): Subject {
  const relation = args[index];
  const [left = KINDS.object, right = left] = site.args[index]?.args ?? [];
  const symbol = symbolOf(machine, relation);
  return { relation, left: symbol?.left ?? left, right: symbol?.right ?? right };
}

export function valencyOf(machine: Machine, relation: Value): Valency {
  const form = symbolOf(machine, relation)?.form;
  if (!form) return relation as DynamicRelation;
  return emptyRelation(form.type === 'stored' ? form : {});
}

function pairsOf(machine: Machine, relation: Value): DynamicRelation | undefined {
  return typeof relation === 'number' ? machine.slot(STORED_PAIRS)[relation] : (relation as DynamicRelation);
}

/** The values that might stand on one side: in loop order where the kind has one, else in the order they were related. */
function candidates(machine: Machine, subject: Subject, side: Side): readonly Value[] {
  const all = machine.valuesOf(subject[side]);
  const pairs = pairsOf(machine, subject.relation);
  if (all.length > 0 || !pairs) return all;
  return [...pairs[side === 'left' ? 'rights' : 'lefts'].keys()].map(valueOf);
}

/** The values on one side that are related to a value on the other. */
export function partners(machine: Machine, subject: Subject, side: Side, other: Value): Value[] {
  const { relation } = subject;
  const pairs = pairsOf(machine, relation);
  if (pairs && machine.valuesOf(subject[side]).length === 0) {
    const keys = pairs[side === 'left' ? 'lefts' : 'rights'].get(keyOf(machine, other));
    return keys ? [...keys].map(valueOf) : pairs.groups ? [other] : [];
  }
  return candidates(machine, subject, side).filter((value) =>
    side === 'left' ? machine.related(relation, value, other) : machine.related(relation, other, value),
  );
}

export function domain(machine: Machine, subject: Subject, side: Side): Value[] {
  const opposite = side === 'left' ? 'right' : 'left';
  return candidates(machine, subject, side).filter((value) => partners(machine, subject, opposite, value).length > 0);
}

/** The phrase's arguments are a kind and a value, in either order, and then the relation. */
function lookup(
  side: Side,
  kindAt: number,
  answer: (found: Value[], machine: Machine, kind: Kind) => Value | boolean,
): Intrinsic {
  return (machine, args, site) => {
    const kind = site.args[kindAt];
    const found = partners(machine, subjectAt(machine, args, site, 2), side, args[1 - kindAt]);
    const narrows = machine.isObjectKind(kind);
    return answer(narrows ? found.filter((object) => machine.isKind(object as number, kind.id)) : found, machine, kind);
  };
}

function firstFound(found: Value[], machine: Machine, kind: Kind): Value {
  if (found.length > 0) return found[0];
  if (machine.isObjectKind(kind)) return 0;
  machine.problem('RelationLookupFailed', 'The relation has no value that goes with the one given.');
  return machine.defaultValue(kind);
}

/** A shortest chain from one value to another, without the first; undefined if there is none. */
function route(machine: Machine, args: Value[], site: CallSite): Value[] | undefined {
  const subject = subjectAt(machine, args, site, 0);
  const [, from, to] = args;
  const chains = new Map<Value, Value[]>([[from, []]]);
  for (const [value, chain] of chains) {
    if (value === to) return chain;
    for (const next of partners(machine, subject, 'right', value)) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}

function hasValency({ left, right, symmetric, groups }: Valency, name: Value): boolean {
  if (name === 'symmetric') return symmetric;
  return name === 'equivalence' ? groups : !groups && name === `${left}-to-${right}`;
}

function setValency(machine: Machine, [relation, name, truth = 1]: Value[]): void {
  const pairs = relation as DynamicRelation;
  if (typeof relation === 'number' || pairs.rights.size > 0) {
    return machine.problem('CantChangeValency', 'Only a temporary relation that is empty can change its form.');
  }
  const [left, , right] = (name as string).split('-');
  if (name === 'symmetric') pairs.symmetric = truth !== 0;
  else if (name === 'equivalence') pairs.symmetric = pairs.groups = truth !== 0;
  else if (truth !== 0) Object.assign(pairs, { left, right });
}

function empty(machine: Machine, subject: Subject): void {
  const { relation } = subject;
  const pairs = pairsOf(machine, relation);
  if (pairs) return [pairs.lefts, pairs.rights].forEach((index) => index.clear());
  if (symbolOf(machine, relation)?.form.type !== 'stored') {
    return machine.problem('CantEmptyRelation', 'That relation cannot be emptied.');
  }
  for (const left of domain(machine, subject, 'left')) {
    for (const right of partners(machine, subject, 'right', left)) machine.relate(relation, left, right, false);
  }
}

export const relationIntrinsics: Intrinsics = {
  relate: (machine, [relation, left, right, truth]) => machine.relate(relation, left, right, truth !== 0),
  'has-right-term': lookup('right', 1, (found) => found.length > 0),
  'has-left-term': lookup('left', 0, (found) => found.length > 0),
  'right-term': lookup('right', 0, firstFound),
  'left-term': lookup('left', 0, firstFound),
  'right-terms': lookup('right', 0, (found) => found),
  'left-terms': lookup('left', 0, (found) => found),
  'left-domain': (machine, args, site) => domain(machine, subjectAt(machine, args, site, 1), 'left'),
  'right-domain': (machine, args, site) => {
    const subject = subjectAt(machine, args, site, 1);
    return [...new Set(domain(machine, subject, 'left').flatMap((left) => partners(machine, subject, 'right', left)))];
  },
  'relation-next-step': (machine, args, site) => route(machine, args, site)?.[0] ?? 0,
  'relation-steps': (machine, args, site) => route(machine, args, site)?.length ?? -1,
  'relation-shape'(machine, args, site) {
    const subject = subjectAt(machine, args, site, 0);
    if (args[1] !== 'empty') return hasValency(valencyOf(machine, subject.relation), args[1]);
    return (pairsOf(machine, subject.relation)?.rights.size ?? domain(machine, subject, 'left').length) === 0;
  },
  'set-relation-shape'(machine, args, site) {
    if (args[1] !== 'empty') setValency(machine, args);
    else if (args[2] !== 0) empty(machine, subjectAt(machine, args, site, 0));
  },
  'new-relation': (_, [left, right, symmetric, groups]) =>
    emptyRelation({
      left: left ? 'one' : 'various',
      right: right ? 'one' : 'various',
      symmetric: symmetric !== 0,
      groups: groups !== 0,
    }),
};
