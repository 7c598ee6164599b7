import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { file, fileBeside, type Bookings } from '../../src/compiler/5-check/rules/filing.js';

const SEEDED = { seed: 1, numRuns: 200 };
const rules = fc.array(fc.record({ band: fc.constantFrom('first', 'middle', 'last' as const), rank: fc.nat(3) }), {
  minLength: 2,
});

describe('filing rules', () => {
  it('puts first rules newest first, then the more specific, then last rules, and keeps ties in order', () => {
    fc.assert(
      fc.property(rules, (list) => {
        const outranks = (a: number, b: number): boolean => list[a].rank > list[b].rank;
        const filed = list.reduce<Bookings>((book, { band }, rule) => file(book, { rule, band }, outranks), []);
        const inBand = (band: string): number[] => [...list.keys()].filter((rule) => list[rule].band === band);
        expect(filed.map(({ rule }) => rule)).toEqual([
          ...inBand('first').reverse(),
          ...inBand('middle').sort((a, b) => list[b].rank - list[a].rank),
          ...inBand('last'),
        ]);
      }),
      SEEDED,
    );
  });

  it('lists a rule on the stated side of another, and moves nothing else', () => {
    fc.assert(
      fc.property(rules, fc.nat(), fc.constantFrom('before', 'after' as const), (list, pick, side) => {
        const outranks = (a: number, b: number): boolean => list[a].rank > list[b].rank;
        const filed = list.reduce<Bookings>((book, { band }, rule) => file(book, { rule, band }, outranks), []);
        const landmark = 1 + (pick % (list.length - 1));
        const order = fileBeside(filed, 0, side, landmark, outranks).map(({ rule }) => rule);
        expect(order.indexOf(0) < order.indexOf(landmark)).toBe(side === 'before');
        expect(order.filter(Boolean)).toEqual(filed.map(({ rule }) => rule).filter(Boolean));
      }),
      SEEDED,
    );
  });
});
