import type { Intrinsics, Machine, Slot } from '../machine.js';

/** What one `[one of]` has chosen so far. */
interface Choices {
  /** From 1, or 0 before the first. */
  last: number;
  made: number;
  /** For `[in random order]`, those used in this round. */
  used: number[];
  /** The last choice was made only to compare the text, and has yet to be printed. */
  unseen: boolean;
}

const CHOICES: Slot<Record<number, Choices>> = { name: 'one of', create: () => ({}) };

/** Set while texts are expanded only to be compared. */
export const COMPARING: Slot<{ active: boolean }> = { name: 'comparing', lasting: true, create: () => ({ active: false }) };

const LONGEST_SHUFFLE = 32;

type Chooser = (machine: Machine, count: number, choices: Choices) => number;

const purelyAtRandom: Chooser = (machine, count) => machine.random(count);

const atRandom: Chooser = (machine, count, { last }) => {
  if (last === 0) return machine.random(count);
  const choice = machine.random(count - 1);
  return choice >= last ? choice + 1 : choice;
};

const decreasinglyLikely: Chooser = (machine, count) => {
  let roll = machine.random((count * (count + 1)) / 2);
  let choice = 1;
  for (let weight = count; roll > weight; weight--, choice++) roll -= weight;
  return choice;
};

const inRandomOrder: Chooser = (machine, count, choices) => {
  if (count > LONGEST_SHUFFLE) return atRandom(machine, count, choices);
  if (choices.used.length === count) choices.used = [];
  const barred = choices.used.length === 0 ? [choices.last] : choices.used;
  const open = Array.from({ length: count }, (_, i) => i + 1).filter((choice) => !barred.includes(choice));
  const choice = open[machine.random(open.length) - 1];
  choices.used.push(choice);
  return choice;
};

function inOrderThen(afterwards: Chooser): Chooser {
  return (machine, count, choices) => (choices.made < count ? choices.made + 1 : afterwards(machine, count, choices));
}

const CHOOSERS: Readonly<Record<string, Chooser>> = {
  cycling: (_, count, { last }) => (last % count) + 1,
  stopping: (_, count, { last }) => Math.min(last + 1, count),
  'at random': atRandom,
  'purely at random': purelyAtRandom,
  'then at random': inOrderThen(atRandom),
  'then purely at random': inOrderThen(purelyAtRandom),
  'sticky random': (machine, count, { last }) => last || machine.random(count),
  'in random order': inRandomOrder,
  'as decreasingly likely outcomes': decreasinglyLikely,
};

export const alternativeIntrinsics: Intrinsics = {
  'one-of'(machine, [key, mode, count]) {
    if (count === 1) return 1;
    const choices = (machine.slot(CHOICES)[key as number] ??= { last: 0, made: 0, used: [], unseen: false });
    if (!choices.unseen) {
      choices.last = CHOOSERS[mode as string](machine, count as number, choices);
      choices.made++;
    }
    choices.unseen = machine.slot(COMPARING).active;
    return choices.last;
  },
};
