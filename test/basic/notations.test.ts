import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Notation } from '../../src/image/symbols/quantities.js';
import { readNotation } from '../../src/image/units/read.js';
import { unitText } from '../../src/vm/basic/numbers/units.js';

const KIND = { id: 99 };
const UNLIMITED = { least: 0, base: 10, width: 1 };
const PLAIN = { kind: KIND.id, real: false, signed: true, scale: 1, offset: 0, printed: true, groups: [] };

const NOTATIONS: Record<string, Notation> = {
  money: { ...PLAIN, texts: ['$', '.', ''], parts: [UNLIMITED, { least: 0, most: 99, base: 10, width: 2 }] },
  height: { ...PLAIN, texts: ['', ' foot ', ''], parts: [UNLIMITED, { ...UNLIMITED, most: 11, optional: true }] },
  scaled: { ...PLAIN, texts: ['', 'km'], parts: [UNLIMITED], scale: 1000 },
  hexadecimal: { ...PLAIN, texts: ['#', ''], parts: [{ ...UNLIMITED, base: 16 }] },
};

describe('notations', () => {
  it.each(Object.entries(NOTATIONS))('read back what they print: %s', (_, notation) => {
    fc.assert(
      fc.property(fc.integer({ min: -1e6, max: 1e6 }), (value) => {
        expect(readNotation(notation, unitText({ notations: [notation] }, value, KIND))).toEqual({ value });
      }),
      { seed: 7 },
    );
  });
});
