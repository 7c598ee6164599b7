import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { RegexSearch } from '../../src/vm/basic/text/regex-search.js';
import { parseRegex, RegexError } from '../../src/vm/basic/text/regex-syntax.js';

const SEEDED = { seed: 7, numRuns: 500 };

function firstMatch(source: string, text: string): readonly number[] | undefined {
  return new RegexSearch(parseRegex(source, false), [...text]).next(0)?.[0];
}

/** Expressions that mean the same in JavaScript. Every repeated piece consumes something. */
const atom = fc.constantFrom('a', 'b', '.', '[ab]', '[^a]', '\\d', '(ab|a)', '(b|ca)');
const piece = fc
  .tuple(atom, fc.constantFrom('', '', '*', '+', '?', '*?', '+?', '{2}', '{1,2}'))
  .map((parts) => parts.join(''));
const term = fc.oneof(piece, piece, fc.constantFrom('^', '$', '(?=a)', '(?!b)', '(?<=a)', '(?<!c)', '|'));
const expression = fc.array(term, { minLength: 1, maxLength: 6 }).map((terms) => terms.join(''));

describe('regular expressions', () => {
  it('find what JavaScript finds', () => {
    fc.assert(
      fc.property(expression, fc.string({ unit: fc.constantFrom(...'abc1'), maxLength: 10 }), (source, text) => {
        const match = new RegExp(source).exec(text);
        expect(firstMatch(source, text)).toEqual(match ? [match.index, match.index + match[0].length] : undefined);
      }),
      SEEDED,
    );
  });

  it('are either used or refused, whatever they hold', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'a1()<>[]?*+{},|\\^$=!#i-'), maxLength: 12 }), (source) => {
        try {
          firstMatch(source, 'a1(a');
        } catch (error) {
          expect(error).toBeInstanceOf(RegexError);
        }
      }),
      SEEDED,
    );
  });

  it('match only an empty text when empty, as in Inform', () => {
    expect(firstMatch('', 'a')).toBeUndefined();
    expect(firstMatch('', '')).toEqual([0, 0]);
  });

  it('cope with a long text', () => {
    expect(firstMatch('^.*b$', `${'a'.repeat(100_000)}b`)).toEqual([0, 100_001]);
  });

  it('do not try nested repetitions in every way', () => {
    expect(firstMatch('(a+)+b', 'a'.repeat(60))).toBeUndefined();
  });

  it('give up on a search that would not end', () => {
    expect(() => firstMatch('(a+)+\\1b', 'a'.repeat(60))).toThrow(RegexError);
  });
});
