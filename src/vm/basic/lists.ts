import type { Kind } from '../../image/kind.js';
import type { CallSite, Intrinsic, Intrinsics, Machine } from '../machine.js';
import type { Closure, Value } from '../value.js';
import { shuffle } from './chance.js';
import { argumentOf } from './kinds.js';

const LONGEST_LIST = 1 << 22;

function holds(machine: Machine, list: readonly Value[], value: Value, kind: Kind): boolean {
  return list.some((entry) => machine.compare(entry, value, kind) === 0);
}

function inRange(machine: Machine, position: number, length: number, most = length): boolean {
  if (position >= 1 && position <= most) return true;
  machine.misuse('ListRange', `There is no entry ${position} in a list whose length is ${length}.`);
  return false;
}

function refill(list: Value[], entries: readonly Value[]): void {
  list.length = entries.length;
  entries.forEach((entry, i) => (list[i] = entry));
}

/** A text that mentions locals is expanded while they last. */
function storable(machine: Machine, value: Value): Value {
  const fleeting = typeof value === 'object' && 'captures' in value && value.captures.length > 0;
  return fleeting ? machine.text(value) : machine.copy(value);
}

function insert(machine: Machine, entries: readonly Value[], list: Value[], at: number, unique?: Kind): void {
  if (!inRange(machine, at, list.length, list.length + 1)) return;
  let position = at - 1;
  for (const entry of [...entries]) {
    if (!unique || !holds(machine, list, entry, unique)) list.splice(position++, 0, storable(machine, entry));
  }
}

/** Takes what to add, perhaps a position, the list, and the option "if absent". */
function adding(several: boolean): Intrinsic {
  return (machine, args, site) => {
    const positioned = args.length === 4;
    const index = positioned ? 2 : 1;
    const list = args[index] as Value[];
    const at = positioned ? (args[1] as number) : list.length + 1;
    const unique = args[index + 1] ? argumentOf(site.args[index]) : undefined;
    insert(machine, several ? (args[0] as Value[]) : [args[0]], list, at, unique);
  };
}

function removeAll(machine: Machine, unwanted: readonly Value[], list: Value[], site: CallSite): boolean {
  const kept = list.filter((entry) => !holds(machine, unwanted, entry, argumentOf(site.args[1])));
  const removed = kept.length < list.length;
  refill(list, kept);
  return removed;
}

function removeEntries(machine: Machine, from: number, to: number, list: Value[], lenient: boolean): void {
  if (lenient || (inRange(machine, from, list.length) && inRange(machine, to, list.length))) {
    list.splice(Math.max(from, 1) - 1, to - Math.max(from, 1) + 1);
  }
}

/** `length` gives the new length from the old one and the one asked for. */
function resizing(length: (now: number, asked: number) => number, fromEnd = false): Intrinsic {
  return (machine, [entries, asked], site) => {
    const list = entries as Value[];
    if ((asked as number) < 0 || (asked as number) > LONGEST_LIST) {
      return machine.misuse('ListSize', `A list cannot have ${asked as number} entries.`);
    }
    const wanted = length(list.length, asked as number);
    if (wanted < list.length) list.splice(fromEnd ? 0 : wanted, list.length - wanted);
    while (list.length < wanted) list.push(machine.defaultValue(argumentOf(site.args[0])));
  };
}

function propertyOf(machine: Machine, owner: Value, property: Value, site: CallSite): Value {
  return machine.property(machine.instanceOf(owner as number, argumentOf(site.args[0])), property as number);
}

/** Compares entries, or their values of the property that is the second argument. */
function ordering(machine: Machine, property: Value | undefined, site: CallSite): (a: Value, b: Value) => number {
  if (property === undefined) return (a, b) => machine.compare(a, b, argumentOf(site.args[0]));
  const { kind } = machine.data.symbols.properties[property as number];
  return (a, b) =>
    machine.compare(propertyOf(machine, a, property, site), propertyOf(machine, b, property, site), kind);
}

function sorting(direction: 1 | -1): Intrinsic {
  return (machine, [list, property], site) => {
    const order = ordering(machine, property, site);
    (list as Value[]).sort((a, b) => direction * order(a, b));
  };
}

function rotate(list: Value[], by: 1 | -1): void {
  refill(list, [...list.slice(-by), ...list.slice(0, -by)]);
}

export const listIntrinsics: Intrinsics = {
  'list-length': (_, [list]) => (list as Value[]).length,
  'list-entry': (machine, args, site) => {
    const [position, list] = args as [number, Value[]];
    return list[inRange(machine, position, list.length) ? position - 1 : 0] ?? machine.defaultValue(site.result);
  },
  'set-list-entry': (machine, args) => {
    const [position, list, value] = args as [number, Value[], Value];
    if (inRange(machine, position, list.length)) list[position - 1] = value;
  },
  'list-holds': (machine, [value, list], site) => holds(machine, list as Value[], value, argumentOf(site.args[1])),
  'list-lacks': (machine, [value, list], site) => !holds(machine, list as Value[], value, argumentOf(site.args[1])),

  'list-add': adding(false),
  'list-add-all': adding(true),
  'list-remove': (machine, [value, list, lenient], site) => {
    if (removeAll(machine, [value], list as Value[], site) || lenient) return;
    machine.misuse('ListMissingValue', 'The value to be removed is not in the list.');
  },
  'list-remove-all': (machine, [values, list], site) =>
    void removeAll(machine, values as Value[], list as Value[], site),
  'list-remove-entry': (machine, [at, list, lenient]) =>
    removeEntries(machine, at as number, at as number, list as Value[], lenient !== 0),
  'list-remove-entries': (machine, [from, to, list, lenient]) =>
    removeEntries(machine, from as number, to as number, list as Value[], lenient !== 0),

  'list-resize': resizing((_, asked) => asked),
  'list-extend': resizing(Math.max),
  'list-keep-first': resizing(Math.min),
  'list-keep-last': resizing(Math.min, true),

  'list-reverse': (_, [list]) => void (list as Value[]).reverse(),
  'list-rotate': (_, [list]) => rotate(list as Value[], 1),
  'list-rotate-back': (_, [list]) => rotate(list as Value[], -1),
  'list-shuffle': (machine, [list]) => shuffle(machine, list as Value[]),
  'list-sort': sorting(1),
  'list-sort-reverse': sorting(-1),
  'list-sort-with': (machine, [list, phrase]) =>
    void (list as Value[]).sort((a, b) => machine.call(phrase as Closure, [a, b]) as number),

  'total-property': (machine, [list, property], site) => {
    const values = (list as Value[]).map((owner) => propertyOf(machine, owner, property, site) as number);
    return values.reduce(
      (total, value) => (Number.isInteger(total + value) ? total + value : Math.fround(total + value)),
      0,
    );
  },
  'extreme-property': (machine, [entries, property, direction], site) => {
    const order = ordering(machine, property, site);
    const [first = 0, ...rest] = entries as Value[];
    return rest.reduce((best, entry) => ((direction as number) * order(entry, best) >= 0 ? entry : best), first);
  },

  'apply-phrase': (machine, [phrase, ...args], site) =>
    typeof phrase === 'number' ? machine.defaultValue(site.result) : machine.call(phrase as Closure, args),
  map: (machine, [phrase, list]) =>
    (list as Value[]).map((entry) => storable(machine, machine.call(phrase as Closure, [entry]))),
  filter: (machine, [description, list]) =>
    machine.copy((list as Value[]).filter((entry) => machine.call(description as Closure, [entry]) !== 0)),
  reduce: (machine, [phrase, list], site) => {
    const [first = machine.defaultValue(site.result), ...rest] = list as Value[];
    return rest.reduce((result, entry) => machine.call(phrase as Closure, [result, entry]), first);
  },
};
