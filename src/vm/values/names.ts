import { KINDS } from '../../image/kind.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import { capitalised } from '../basic/text/pieces.js';
import type { Intrinsics, Machine, Slot } from '../machine.js';

export type Article = 'none' | 'a' | 'A' | 'the' | 'The';

/** What adaptive text agrees with: the object named last, or a list of `count` things. */
export const PRIOR: Slot<{ object: InstanceId; count: number }> = {
  name: 'prior named',
  create: () => ({ object: NOTHING, count: 0 }),
};

/** Set while the name being printed opens a sentence with no article before it. */
const CAPITAL: Slot<{ wanted: boolean }> = { name: 'capital name', lasting: true, create: () => ({ wanted: false }) };

export function regardList(machine: Machine, count: number, object: InstanceId): void {
  const prior = machine.slot(PRIOR);
  prior.object = object;
  prior.count = count;
}

function isPlayer(machine: Machine, object: InstanceId): boolean {
  return machine.names.variable('player') >= 0 && object === machine.get('player');
}

/** What the activity of printing the name does unless a rule steps in. */
function sayPrintedName(machine: Machine, object: InstanceId): void {
  const { wanted } = machine.slot(CAPITAL);
  machine.out.owed = true;
  if (isPlayer(machine, object)) return machine.sayResponse('print protagonist internal rule', wanted ? 'A' : 'B');
  const property = machine.names.property('printed name');
  const { name } = machine.data.symbols.instances[object];
  const given = wanted ? machine.data.initial.properties[object].find(([id]) => id === property)?.[1] : undefined;
  // Only a name that the source did not spell out as a printed name is ever given a capital.
  if (wanted && (given ?? name) === name) machine.out.write(capitalised(name));
  else machine.say(machine.provides(object, property) ? machine.property(object, property) : name, KINDS.text);
}

function sayBareName(machine: Machine, object: InstanceId, capital: boolean): void {
  const state = machine.slot(CAPITAL);
  const outer = state.wanted;
  state.wanted = capital;
  regardList(machine, 0, object);
  machine.carryOut(machine.names.activity('printing the name'), object, () => sayPrintedName(machine, object));
  state.wanted = outer;
}

function ownArticle(machine: Machine, object: InstanceId): string {
  const property = machine.names.property('indefinite article');
  return property < 0 ? '' : machine.text(machine.property(object, property));
}

/**
 * The choice between "a" and "an" needs the name, so that is first printed out of sight. Glulx then shows what was
 * printed. The Z-machine prints it again, and does so for "the" too, which a story can tell from the rules that run.
 */
export function sayName(machine: Machine, object: InstanceId, article: Article): void {
  if (object === NOTHING) return machine.out.write('nothing');
  const capital = article === 'A' || article === 'The';
  const sayPlainly = (): void => sayBareName(machine, object, false);
  if (article === 'none' || machine.has(object, 'proper-named')) return sayBareName(machine, object, capital);
  const definite = article === 'the' || article === 'The';
  const own = definite ? '' : ownArticle(machine, object);
  const name = own === '' ? machine.out.divert(sayPlainly) : undefined;
  const usual = definite
    ? 'the'
    : machine.has(object, 'plural-named')
      ? 'some'
      : /^[aeiou]/i.test(name ?? '')
        ? 'an'
        : 'a';
  machine.out.write(`${capital ? capitalised(own || usual) : own || usual} `);
  if (name === undefined || machine.data.vm === 'z-machine') sayPlainly();
  else machine.out.write(name);
}

function withArticle(article: Article): Intrinsics[string] {
  return (machine, [value], { args: [kind] }) => {
    if (machine.isObjectKind(kind)) sayName(machine, value as InstanceId, article);
    else machine.say(value, kind);
  };
}

export const nameIntrinsics: Intrinsics = {
  'say-indefinite': withArticle('a'),
  'say-capital-indefinite': withArticle('A'),
  'say-definite': withArticle('the'),
  'say-capital-definite': withArticle('The'),
  'say-printed-name': (machine, [object]) => sayPrintedName(machine, object as InstanceId),
};
