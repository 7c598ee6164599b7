import type { Kind } from '../../../image/kind.js';
import type { Words } from '../../language/words.js';
import type { Description } from '../checker.js';
import type { Frame } from '../frame.js';
import { first } from '../memo.js';
import { couldBe } from '../values/convert.js';
import { sensesFor } from './adjectives.js';
import { exactNoun, testNoun } from './noun.js';
import type { Noun } from './types.js';

/** Adjectives alone take on the kind expected, if they can apply to it. */
export function suitedTo(noun: Noun, expected: Kind | undefined, { world }: Frame): Noun | undefined {
  if (!expected || couldBe(noun.kind, expected, world)) return noun;
  const adapts = noun.nounless && noun.adjectives.every((use) => sensesFor(use, expected, world).length > 0);
  return adapts ? { ...noun, kind: expected } : undefined;
}

/** Reads words as a test of one value. */
export function describe(words: Words, expected: Kind | undefined, frame: Frame): Description | undefined {
  const isTest = ({ quantifier }: Noun): boolean =>
    !quantifier || quantifier.type === 'some' || quantifier.type === 'all';
  const found = first(frame.nouns(words), (noun) => isTest(noun) && suitedTo(noun, expected, frame) !== undefined);
  const value = found ? undefined : frame.value(words, expected);
  const noun = found ? suitedTo(found, expected, frame) : value && exactNoun(value);
  if (!noun) return undefined;
  const { kind, exact, adjectives, clauses } = noun;
  return {
    kind,
    exact,
    adjectives: adjectives.length,
    complex: clauses.length > 0,
    atoms: 1 + adjectives.length + clauses.length,
    test: (given) => testNoun(noun, given, frame),
  };
}
