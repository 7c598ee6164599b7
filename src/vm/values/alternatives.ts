import type { Intrinsics, Machine, Slot } from '../machine.js';

/** What one `[one of]` has chosen so far. */
interface Choices {
  /** From 1, or 0 before the first. */
  last: number;
  made: number;
  /** For `[in random order]`, the rest of this round. */
  waiting: number[];
  /** The last choice was made in a `peek`, and has yet to be printed. */
  unseen: boolean;
}

const CHOICES: Slot<Record<string, Choices>> = { name: 'one of', create: () => ({}) };

const PEEKING: Slot<{ active: boolean }> = { name: 'peeking', lasting: true, create: () => ({ active: false }) };

/** Gives what the work prints, in such a way that each `[one of]` in it will make the same choice next time. */
export function peek(machine: Machine, work: () => void): string {
  const peeking = machine.slot(PEEKING);
  const { active } = peeking;
  peeking.active = true;
  const text = machine.out.capture(work);
  peeking.active = active;
  return text;
}

const LONGEST_SHUFFLE = 32;
/** A Z-machine generator seeded with 1 gives the same number for ever. */
const MOST_REDRAWS = 100;

type Chooser = (machine: Machine, count: number, choices: Choices) => number;

const purelyAtRandom: Chooser = (machine, count) => machine.random(count);

const atRandom: Chooser = (machine, count, { last }) => {
  for (let tries = 0; tries < MOST_REDRAWS; tries++) {
    const choice = machine.random(count);
    if (choice !== last) return choice;
  }
  return (last % count) + 1;
};

const decreasinglyLikely: Chooser = (machine, count) => {
  let roll = machine.random((count * (count + 1)) / 2);
  let weight = 1;
  while (roll > weight) roll -= weight++;
  return count + 1 - weight;
};

/** One number from the story's generator settles a whole round. The constants were fitted to Inform's output. */
function shuffled(machine: Machine, count: number): number[] {
  const largest = machine.data.vm === 'z-machine' ? 0x7fff : 0x7fffffff;
  let state = machine.random(Math.floor((largest - 1) / (count + 1) ** 2));
  const order = Array.from({ length: count }, (_, i) => i + 1);
  for (let i = 0; i < count; i++) {
    const other = i + (state % (count - i));
    [order[i], order[other]] = [order[other], order[i]];
    state = Math.abs(machine.wrap(Math.imul(state, 31973) + 17));
  }
  return order;
}

const inRandomOrder: Chooser = (machine, count, choices) => {
  if (count > LONGEST_SHUFFLE) return purelyAtRandom(machine, count, choices);
  if (choices.waiting.length === 0) choices.waiting = shuffled(machine, count);
  return choices.waiting.shift() ?? 1;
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
  peeking: (machine) => machine.slot(PEEKING).active,
  'one-of'(machine, [key, mode, count]) {
    if (count === 1) return 1;
    const choices = (machine.slot(CHOICES)[key as string] ??= { last: 0, made: 0, waiting: [], unseen: false });
    if (!choices.unseen) {
      choices.last = CHOOSERS[mode as string](machine, count as number, choices);
      choices.made++;
    }
    choices.unseen = machine.slot(PEEKING).active;
    return choices.last;
  },
};
