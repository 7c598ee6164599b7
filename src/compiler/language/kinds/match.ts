import { KINDS, type Kind, type KindId } from '../../../image/kind.js';
import type { Symbols } from '../../../image/symbols/index.js';
import type { Bindings } from './variables.js';

/** `sometimes` needs a test at run time. */
export type Match = 'always' | 'sometimes' | 'never';

type Kinds = Pick<Symbols, 'kinds'>;

const CASTS: readonly (readonly [Kind, Kind])[] = [
  [KINDS.number, KINDS.realNumber],
  [KINDS.snippet, KINDS.text],
  [KINDS.time, KINDS.timePeriod],
  [KINDS.timePeriod, KINDS.time],
];

const BUILT_IN_ARITHMETIC = [KINDS.number, KINDS.realNumber, KINDS.time, KINDS.timePeriod, KINDS.realArithmeticValue];
const UNSAYABLE = [KINDS.nothing, KINDS.topic, KINDS.value];

/** Whether one base kind is the other or descends from it. */
export function isSubkind(kind: Kind | KindId, ancestor: Kind | KindId, world: Kinds): boolean {
  const target = typeof ancestor === 'number' ? ancestor : ancestor.id;
  let id: KindId | undefined = typeof kind === 'number' ? kind : kind.id;
  while (id !== undefined && id !== target) id = world.kinds[id].parent;
  return id !== undefined;
}

export function isObjectKind(kind: Kind | KindId, world: Kinds): boolean {
  return isSubkind(kind, KINDS.object, world);
}

/** For "value" and its like, whether a kind is one of them. Undefined if `family` is an ordinary kind. */
function belongsTo(kind: Kind, family: Kind, world: Kinds): boolean | undefined {
  const { form } = world.kinds[kind.id];
  switch (family.id) {
    case KINDS.value.id:
      return true;
    case KINDS.sayableValue.id:
      return !UNSAYABLE.some(({ id }) => id === kind.id);
    case KINDS.arithmeticValue.id:
      return form === 'unit' || form === 'undecided' || BUILT_IN_ARITHMETIC.some(({ id }) => id === kind.id);
    case KINDS.realArithmeticValue.id:
      return kind.id === KINDS.realNumber.id;
    case KINDS.enumeratedValue.id:
      return form === 'enumeration' || form === 'undecided';
    default:
      return undefined;
  }
}

/** A phrase, rule or activity must accept whatever its user may give it, so its inputs match the other way round. */
function isInput(constructor: Kind, index: number): boolean {
  if (constructor.id === KINDS.phrase.id) return index < (constructor.args?.length ?? 0) - 1;
  return index === 0 && [KINDS.rule.id, KINDS.rulebook.id, KINDS.activity.id].includes(constructor.id);
}

function matchArguments(from: Kind, to: Kind, world: Kinds, bindings: Bindings): Match {
  // A constructor written without arguments, as in "a rule" or "a relation", stands for all of its forms.
  if (!to.args) return 'always';
  if (from.args && from.args.length !== to.args.length) return 'never';
  let result: Match = 'always';
  for (const [i, wanted] of to.args.entries()) {
    const given = from.args?.[i] ?? KINDS.value;
    const match = matchArgument(given, wanted, isInput(to, i), world, bindings);
    if (match === 'never') return match;
    if (match === 'sometimes') result = match;
  }
  return result;
}

function matchArgument(given: Kind, wanted: Kind, input: boolean, world: Kinds, bindings: Bindings): Match {
  const match = conform(given, wanted, world, bindings);
  // The empty list's entries have no kind yet.
  if (given.id === KINDS.value.id) return 'always';
  return input && match === 'sometimes' ? 'always' : match;
}

/** Matches without converting the value, which cannot be done inside a list or a phrase. */
function conform(from: Kind, to: Kind, world: Kinds, bindings: Bindings): Match {
  if (to.letter) {
    if (!to.args) return bindings[to.letter] ? conform(from, bindings[to.letter], world, {}) : 'always';
    bindings[to.letter] = from;
    return conform(from, to.args[0], world, bindings);
  }
  if (from.id === to.id || (from.id === KINDS.rulebook.id && to.id === KINDS.rule.id)) {
    return matchArguments(from, to, world, bindings);
  }
  const belongs = belongsTo(from, to, world);
  if (belongs !== undefined) return belongs ? 'always' : 'never';
  if (isSubkind(from, to, world)) return 'always';
  return isSubkind(to, from, world) ? 'sometimes' : 'never';
}

/**
 * Whether a value of one kind can be used as another, perhaps by conversion (number to real number, snippet to text).
 * "… of kind K" in `to` sets `bindings.K`; a plain K is matched with its binding, and accepts anything if it has none.
 */
export function matchKind(from: Kind, to: Kind, world: Kinds, bindings: Bindings = {}): Match {
  const wanted = to.letter && !to.args ? (bindings[to.letter] ?? to) : to;
  if (CASTS.some(([source, target]) => source.id === from.id && target.id === wanted.id)) return 'always';
  return conform(from, to, world, bindings);
}

/** The narrowest kind that holds values of both, if there is one short of "value". */
export function commonKind(a: Kind, b: Kind, world: Kinds): Kind | undefined {
  if (a.id === KINDS.list.id && b.id === a.id && a.args && b.args) {
    if (a.args[0].id === KINDS.value.id) return b;
    if (b.args[0].id === KINDS.value.id) return a;
    const entries = commonKind(a.args[0], b.args[0], world);
    return entries && { id: a.id, args: [entries] };
  }
  if (matchKind(b, a, world) === 'always') return a;
  if (matchKind(a, b, world) === 'always') return b;
  if ([a, b].every(({ id }) => id === KINDS.rule.id || id === KINDS.rulebook.id)) return KINDS.rule;
  for (let id = world.kinds[a.id].parent; id !== undefined; id = world.kinds[id].parent) {
    if (isSubkind(b, id, world)) return { id };
  }
  return undefined;
}
