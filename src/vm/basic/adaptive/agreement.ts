import { NOTHING, type InstanceId } from '../../../image/symbols/world.js';
import type { Intrinsics, Machine } from '../../machine.js';
import type { Closure } from '../../value.js';
import { PRIOR, regardList } from '../../values/names.js';
import { LAST_NUMBER } from '../../values/numbers.js';
import { argumentOf } from '../kinds.js';

/** Persons run from 0 to 5, in the order of the library's narrative viewpoints. */
export const [THIRD_SINGULAR, THIRD_PLURAL] = [2, 5];

export function narrator(machine: Machine): InstanceId {
  return machine.names.variable('player') < 0 ? NOTHING : (machine.get('player') as InstanceId);
}

export function regardsNarrator(machine: Machine): boolean {
  const { object, count } = machine.slot(PRIOR);
  return count < 2 && object !== NOTHING && object === narrator(machine);
}

export function storyPerson(machine: Machine): number {
  return (machine.get('story viewpoint') as number) - 1;
}

/** The person of whatever was last named. */
export function agreement(machine: Machine): number {
  if (regardsNarrator(machine)) return storyPerson(machine);
  const { object, count } = machine.slot(PRIOR);
  return count >= 2 || (object !== NOTHING && machine.has(object, 'plural-named')) ? THIRD_PLURAL : THIRD_SINGULAR;
}

export const agreementIntrinsics: Intrinsics = {
  agreement: (machine) => agreement(machine) + 1,
  'prior-named-object': (machine) => machine.slot(PRIOR).object,
  'prior-naming-plural': (machine) => agreement(machine) > THIRD_SINGULAR,
  'regard-object': (machine, [object]) => regardList(machine, 0, object as InstanceId),
  'regard-number': (machine, [number]) => {
    regardList(machine, number as number, NOTHING);
    machine.slot(LAST_NUMBER).value = number as number;
  },
  'regard-matches': (machine, [description], site) => {
    const objects = machine.valuesOf(argumentOf(site.args[0]));
    const matches = objects.filter((object) => machine.call(description as Closure, [object]) !== 0);
    regardList(machine, matches.length, matches.at(-1) ?? NOTHING);
    machine.slot(LAST_NUMBER).value = matches.length;
  },
};
