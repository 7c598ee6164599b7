import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Machine, Slot } from '../machine.js';
import { playerOf } from '../world/holding.js';

const PRONOUNS = ['it', 'him', 'her', 'them'] as const;
type Pronoun = (typeof PRONOUNS)[number];

export const SELF_WORDS: ReadonlySet<string> = new Set(['me', 'myself', 'self']);

const MEANINGS: Slot<Record<Pronoun, InstanceId>> = {
  name: 'pronouns',
  create: () => ({ it: NOTHING, him: NOTHING, her: NOTHING, them: NOTHING }),
};

/** What a word stands for: nothing if it is an unset pronoun, and undefined if it is no pronoun. */
export function pronounMeaning(machine: Machine, word: string | undefined): InstanceId | undefined {
  const pronoun = PRONOUNS.find((other) => other === word);
  return pronoun && machine.slot(MEANINGS)[pronoun];
}

function singularFor(machine: Machine, object: InstanceId): Pronoun {
  if (!machine.isA(object, 'person') || machine.has(object, 'neuter')) return 'it';
  return machine.has(object, 'female') ? 'her' : 'him';
}

export function pronounFor(machine: Machine, object: InstanceId): Pronoun {
  return machine.has(object, 'plural-named') ? 'them' : singularFor(machine, object);
}

export function noticePronoun(machine: Machine, object: InstanceId): void {
  if (object === NOTHING || object === playerOf(machine)) return;
  const meanings = machine.slot(MEANINGS);
  meanings[pronounFor(machine, object)] = object;
  if (machine.has(object, 'ambiguously plural')) meanings.them = meanings[singularFor(machine, object)] = object;
}
