import { KINDS, type Kind } from '../../image/kind.js';
import type { InstanceId } from '../../image/symbols/world.js';
import type { Intrinsic, Intrinsics, Machine } from '../machine.js';
import type { Value } from '../value.js';
import { sayList } from '../values/lists.js';
import { sayName } from '../values/names.js';
import { argumentOf } from './kinds.js';

function showValue(machine: Machine, value: Value, kind: Kind): void {
  if (Array.isArray(value)) return sayInBraces(machine, value, kind);
  if (kind.id !== KINDS.unicodeCharacter.id) return machine.say(value, kind);
  machine.out.write(`unicode U+${(value as number).toString(16).toUpperCase().padStart(4, '0')}`);
}

export function sayInBraces(machine: Machine, list: readonly Value[], kind: Kind): void {
  const mark = argumentOf(kind).id === KINDS.text.id ? '"' : '';
  machine.out.write('{');
  list.forEach((entry, i) => {
    machine.out.write(i > 0 ? `, ${mark}` : mark);
    showValue(machine, entry, argumentOf(kind));
    machine.out.write(mark);
  });
  machine.out.write('}');
}

function withArticles(article: 'a' | 'the'): Intrinsic {
  return (machine, [list]) =>
    sayList(machine, list as Value[], (entry) => sayName(machine, entry as InstanceId, article));
}

function writing(text: string): Intrinsic {
  return (machine) => machine.out.write(text);
}

export const sayingIntrinsics: Intrinsics = {
  'say-bracket': writing('['),
  'say-close-bracket': writing(']'),
  'say-apostrophe': writing("'"),
  'say-quotation-mark': writing('"'),
  'say-in-braces': (machine, [list], site) => sayInBraces(machine, list as Value[], site.args[0]),
  'show-value': (machine, [heading, value], site) => {
    machine.out.write(heading as string);
    showValue(machine, value, site.args[1]);
    machine.out.write('\n');
  },
  'say-list-definite': withArticles('the'),
  'say-list-indefinite': withArticles('a'),
};
