import { KINDS } from '../image/kind.js';
import type { TestScript } from '../image/symbols/declarations.js';
import { NOTHING } from '../image/symbols/world.js';
import { basicIntrinsics } from './basic/index.js';
import { Halt } from './execution/stops.js';
import { breakIntrinsics } from './io/printer.js';
import type { Intrinsics, Machine } from './machine.js';
import { parserIntrinsics } from './parser/index.js';
import { relationIntrinsics } from './relations/lookups.js';
import { showRelationIntrinsics } from './relations/show.js';
import type { Closure, Value } from './value.js';
import { storedActionIntrinsics } from './values/actions.js';
import { alternativeIntrinsics } from './values/alternatives.js';
import { nameIntrinsics } from './values/names.js';
import { worldIntrinsics } from './world/index.js';

/** Those that the lower stage calls on. */
const languageIntrinsics: Intrinsics = {
  'default-value': (machine, _, site) => machine.defaultValue(site.result),
  'gather-match': (_, [list, value]) => void (list as Value[]).push(value),
  'description-fits': (machine, [description, value]) => machine.call(description as Closure, [value]),
  'description-members'(machine, [description]) {
    if (typeof description === 'number') return [];
    return machine.call({ ...(description as Closure), routine: (description as Closure).routine + 1 });
  },
  'option-chosen': (_, [mask, bit]) => ((mask as number) >> (bit as number)) & 1,
  'provides-property': (machine, [owner, property], site) =>
    machine.provides(machine.instanceOf(owner as number, site.args[0]), property as number),
  'held-of-kind': (machine, [holder], { result }) =>
    machine.tree.children(holder as number).filter((object) => machine.isKind(object, result.id)),
  'copy-value': (machine, [value]) => machine.copy(value),
  'compare-values': (machine, [left, right], site) => machine.compare(left, right, site.args[0]),
  'expand-text': (machine, [text]) => machine.text(text),
  'value-as-text': (machine, [value], { args: [kind] }) =>
    kind.id === KINDS.response.id
      ? machine.responseText(value as number)
      : machine.out.capture(() => machine.say(value, kind)),
  'number-as-real': (_, [number]) => Math.fround(number as number),
  'instance-of-value': (machine, [value], site) => machine.instanceOf(value as number, site.args[0]),
  'values-of-kind': (machine, _, site) => machine.valuesOf(site.args[0]) as number[],
  'check-kind'(machine, [object], { result }) {
    if (object === NOTHING || machine.isKind(object as number, result.id)) return object;
    const { instances, kinds } = machine.data.symbols;
    const [name, wanted] = [instances[object as number]?.name, kinds[result.id].name];
    machine.problem('PhraseAppliedToIncompatibleValue', `'${name}' was used where only a ${wanted} will do.`);
    return object;
  },
  'no-phrase-applies'(machine, _, site) {
    machine.problem('PhraseAppliedToIncompatibleValue', 'No definition of the phrase applies to these values.');
    return machine.defaultValue(site.result);
  },
  'selected-row': ({ frame }) => [frame.table, frame.row],
  'select-row': ({ frame }, [table, row]) => void Object.assign(frame, { table, row }),
  'reselect-row'({ frame }, [selection]) {
    [frame.table, frame.row] = selection as number[];
  },
};

function testNamed(machine: Machine, name: Value): TestScript | undefined {
  const wanted = machine.text(name).toLowerCase();
  return machine.data.symbols.tests.find((test) => test.name.toLowerCase() === wanted);
}

const sessionIntrinsics: Intrinsics = {
  'test-names': (machine) => machine.data.symbols.tests.map(({ name }) => name),
  'test-room': (machine, [name]) => testNamed(machine, name)?.room ?? NOTHING,
  'test-holdings': (machine, [name]) => [...(testNamed(machine, name)?.holding ?? [])],
  'run-test'(machine, [name]) {
    const test = testNamed(machine, name);
    if (test) machine.queueLines(test.commands);
    return test !== undefined;
  },
  'quit-story': (machine) => machine.quit(),
  'restart-story'() {
    throw new Halt('restart');
  },
};

/** The intrinsics that need nothing but a `Machine`. */
export const INTRINSIC_TABLES: readonly Intrinsics[] = [
  languageIntrinsics,
  sessionIntrinsics,
  breakIntrinsics,
  relationIntrinsics,
  showRelationIntrinsics,
  storedActionIntrinsics,
  alternativeIntrinsics,
  nameIntrinsics,
  basicIntrinsics,
  worldIntrinsics,
  parserIntrinsics,
];
