import { KINDS } from '../../image/kind.js';
import { isReal } from '../../image/units/scale.js';
import type { Intrinsic, Intrinsics, Machine } from '../machine.js';
import type { Value } from '../value.js';
import { largestNumber } from './numbers/arithmetic.js';

export function shuffle(machine: Machine, entries: unknown[]): void {
  for (let i = 1; i < entries.length; i++) {
    const other = machine.random(i + 1) - 1;
    [entries[i], entries[other]] = [entries[other], entries[i]];
  }
}

const randomBetween: Intrinsic = (machine, [, from, to], { result }) => {
  const [low, high] = [Math.min(from as number, to as number), Math.max(from as number, to as number)];
  const largest = largestNumber(machine);
  if (low === high) return low;
  if (isReal(machine.data.symbols, result))
    return Math.fround(low + ((high - low) * machine.random(largest)) / largest);
  const width = high - low + 1;
  if (result.id === KINDS.number.id) return low - 1 + machine.random(width);
  return low + (machine.random(largest) % width);
};

export const chanceIntrinsics: Intrinsics = {
  'random-between': randomBetween,
  'random-chance': (machine, [chances, total]) =>
    ((total as number) > 1 ? machine.random(total as number) : 1) <= (chances as number),
  'random-entry': (machine, [entries], site) => {
    const list = entries as Value[];
    if (list.length > 0) return list[machine.random(list.length) - 1];
    return machine.isObjectKind(site.result) ? 0 : machine.defaultValue(site.result);
  },
  seed: (machine, [seed]) => machine.seed(seed as number),
};
