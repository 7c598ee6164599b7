import { KINDS, type Kind } from '../../image/kind.js';
import type { InstanceId } from '../../image/symbols/world.js';
import type { Intrinsic, Intrinsics, Machine } from '../machine.js';
import type { Value } from '../value.js';
import { sayList } from '../values/lists.js';
import { sayName } from '../values/names.js';
import { argumentOf } from './kinds.js';

/** With `quoted`, as `showme` prints it: its texts are in quotation marks. */
export function sayInBraces(machine: Machine, list: readonly Value[], kind: Kind, quoted: boolean): void {
  const entryKind = argumentOf(kind);
  const mark = quoted && entryKind.id === KINDS.text.id ? '"' : '';
  machine.out.write('{');
  list.forEach((entry, i) => {
    machine.out.write(i > 0 ? `, ${mark}` : mark);
    if (Array.isArray(entry)) sayInBraces(machine, entry, entryKind, quoted);
    else machine.say(entry, entryKind);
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
  'say-in-braces': (machine, [list], site) => sayInBraces(machine, list as Value[], site.args[0], true),
  'say-list-definite': withArticles('the'),
  'say-list-indefinite': withArticles('a'),
};
