import type { StoryData } from '../../image/story-image.js';
import type { Slot } from '../machine.js';

/** The generators of Inform's two interpreters, as plain data. */
export type Generator =
  | { readonly type: 'xoshiro'; readonly words: number[] }
  | { readonly type: 'congruential'; state: number }
  | { readonly type: 'counter'; count: number; readonly period: number };

/** What Inform's `-rng` switch compiles in. */
const TESTING_SEED = -16339;
const DISCARD_RANGE = 97;
const FIRST_TRUE_Z_SEED = 1000;

function splitMix(seed: number): number[] {
  return [1, 2, 3, 4].map((step) => {
    let word = (seed + Math.imul(step, 0x9e3779b9)) | 0;
    word = Math.imul(word ^ (word >>> 15), 0x85ebca6b);
    word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
    return word ^ (word >>> 16);
  });
}

/** The Z-machine takes no notice of the seed's sign. */
export function seeded(vm: StoryData['vm'], seed: number): Generator {
  if (vm === 'glulx') return { type: 'xoshiro', words: splitMix(seed) };
  const size = Math.abs(seed);
  return size < FIRST_TRUE_Z_SEED ? { type: 'counter', count: 0, period: size } : { type: 'congruential', state: size };
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

function nextXoshiro(words: number[]): number {
  const result = Math.imul(rotate(Math.imul(words[1], 5), 7), 9);
  const shifted = words[1] << 9;
  words[2] ^= words[0];
  words[3] ^= words[1];
  words[1] ^= words[2];
  words[0] ^= words[3];
  words[2] ^= shifted;
  words[3] = rotate(words[3], 11);
  return result >>> 0;
}

export function nextRaw(generator: Generator): number {
  switch (generator.type) {
    case 'xoshiro':
      return nextXoshiro(generator.words);
    case 'congruential':
      generator.state = (Math.imul(generator.state, 0x015a4e35) + 1) | 0;
      return (generator.state >> 16) & 0x7fff;
    case 'counter': {
      const { count } = generator;
      generator.count = (count + 1) % generator.period;
      return count;
    }
  }
}

/** From 1 to `range`. */
export function draw(generator: Generator, range: number): number {
  return (nextRaw(generator) % range) + 1;
}

/** The generator belongs to the interpreter, not the story, so undo does not wind it back. */
export const RANDOMNESS: Slot<{ generator: Generator }> = {
  name: 'random numbers',
  lasting: true,
  create({ data }) {
    const generator = seeded(data.vm, TESTING_SEED);
    for (let discards = draw(generator, DISCARD_RANGE); discards > 0; discards--) nextRaw(generator);
    return { generator };
  },
};
