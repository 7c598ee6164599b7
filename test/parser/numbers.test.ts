import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readPeriod, readTime } from '../../src/vm/parser/numbers.js';
import type { TypedWord } from '../../src/vm/parser/typed.js';

const SEEDED = { seed: 1, numRuns: 200 };

function typed(text: string): TypedWord[] {
  return text.split(' ').map((word) => ({ text: word, key: word, start: 0, end: 0 }));
}

describe('typed times', () => {
  it('read the same on the 12-hour and 24-hour clocks', () => {
    fc.assert(
      fc.property(fc.nat(23), fc.nat(59), (hour, minute) => {
        const minutes = String(minute).padStart(2, '0');
        const value = hour * 60 + minute;
        expect(readTime(typed(`${hour}:${minutes}`), 0)).toEqual({ value, end: 1 });
        expect(readTime(typed(`${hour % 12 || 12}:${minutes} ${hour < 12 ? 'am' : 'pm'}`), 0)).toEqual({
          value,
          end: 2,
        });
      }),
      SEEDED,
    );
  });

  it.each([
    ['half past 3', 210],
    ['ten to noon', 710],
    ['a quarter to 1 pm', 765],
    ["nine o'clock", 540],
    ['3 15', 195],
    ['25:00', undefined],
    ['3:75', undefined],
    ['half', undefined],
  ])('read "%s"', (text, value) => {
    expect(readTime(typed(text), 0)?.value).toBe(value);
  });
});

describe('typed periods', () => {
  it('add hours and minutes', () => {
    fc.assert(
      fc.property(fc.nat(30), fc.nat(59), (hours, minutes) => {
        expect(readPeriod(typed(`${hours} hours and ${minutes} minutes`), 0)).toEqual({
          value: hours * 60 + minutes,
          end: 5,
        });
      }),
      SEEDED,
    );
  });

  it.each([
    ['an hour', 60],
    ['half an hour', 30],
    ['a quarter of an hour', 15],
    ['5', undefined],
  ])('read "%s"', (text, value) => {
    expect(readPeriod(typed(text), 0)?.value).toBe(value);
  });
});
