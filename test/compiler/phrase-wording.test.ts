import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitOccasions } from '../../src/compiler/5-check/conditions/occasions.js';
import { splitDeterminer } from '../../src/compiler/5-check/descriptions/determiners.js';
import { first, Lazy } from '../../src/compiler/5-check/memo.js';
import { compareWordings, divisions, WordingIndex, wordingOf } from '../../src/compiler/5-check/phrases/wording.js';
import { scanWords } from '../../src/compiler/language/quoted-text.js';
import { keyOf, type Words } from '../../src/compiler/language/words.js';

const words = (text: string): Words => scanWords(text, { text: '', raw: '', file: 0, line: 1, start: 0, end: 0 });
const divide = (wording: string, text: string): string[][] =>
  divisions(wordingOf(wording), words(text)).map((args) => args.map(keyOf));

describe('a wording', () => {
  it('divides words every way, shortest first token first', () => {
    expect(divide('... minus ...', '9 minus 4 minus 1')).toEqual([
      ['9', '4 minus 1'],
      ['9 minus 4', '1'],
    ]);
  });

  it('never divides inside brackets', () => {
    expect(divide('... minus ...', '(9 minus 4) minus 1')).toEqual([['( 9 minus 4 )', '1']]);
  });

  it('can leave an optional word to a token', () => {
    expect(divide('fill the/-- ...', 'fill the bin')).toEqual([['bin'], ['the bin']]);
  });

  it('takes precedence by fixed words, then tokens, then the alphabet', () => {
    const order = ['... multiplied by ...', '... minus ...', '... plus ...', 'double ...', '...'];
    const sorted = [...order].reverse().sort((a, b) => compareWordings(wordingOf(a), wordingOf(b)));
    expect(sorted).toEqual(order);
  });

  it('is found by the index whenever it fits', () => {
    const parts = fc.constantFrom('a', 'b', 'a/b', 'a/--', 'c/--', '...');
    const wordings = fc.array(parts, { minLength: 1, maxLength: 4 }).map((each) => wordingOf(each.join(' ')));
    const texts = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 4 });
    const isFound = fc.property(wordings, texts, (wording, text) => {
      const given = words(text.join(' '));
      fc.pre(divisions(wording, given).length > 0);
      expect(new WordingIndex([{ wording }]).candidates(given)).toEqual([{ wording }]);
    });
    fc.assert(isFound, { seed: 1, numRuns: 300 });
  });
});

describe('a determiner', () => {
  it.each([
    ['fewer than 3 sacks', { type: 'at-most', count: 2 }, 'sacks'],
    ['all but one of the sacks', { type: 'all-but', count: 1 }, 'the sacks'],
    ['none of the sacks', { type: 'none' }, 'the sacks'],
  ])('opens "%s"', (text, quantifier, rest) => {
    const found = splitDeterminer(words(text));
    expect([found?.quantifier, keyOf(found?.rest ?? [])]).toEqual([quantifier, rest]);
  });

  it('does not open a name such as "six of spades"', () => {
    expect(splitDeterminer(words('six of spades'))).toBeUndefined();
  });
});

describe('a count of occasions', () => {
  it('is exact unless it is open', () => {
    const text = words('the mill is busy for three turns');
    expect(splitOccasions(text)?.count).toEqual({ unit: 'turns', least: 3, most: 3 });
    expect(splitOccasions(text, true)?.count).toEqual({ unit: 'turns', least: 3 });
  });
});

describe('a lazy sequence', () => {
  it('works each item out once, and only when it is reached', () => {
    const made: number[] = [];
    function* count(): Generator<number> {
      for (const item of [1, 2, 3]) yield made[made.push(item) - 1];
    }
    const lazy = new Lazy(count());
    expect(first(lazy, (item) => item > 1)).toBe(2);
    expect(made).toEqual([1, 2]);
    expect([...lazy]).toEqual([1, 2, 3]);
    expect(made).toEqual([1, 2, 3]);
  });
});
