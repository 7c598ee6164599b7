import fc from 'fast-check';
import { expect, test } from 'vitest';
import { search } from '../../src/harness/bisect/search.js';
import { removable } from '../../src/harness/reduce/minimise.js';

const NAMES = ['stdlib', 'lex', 'syntax', 'assertions', 'model', 'check', 'lower', 'emit', 'vm'];
const suspects = fc.array(fc.boolean(), { minLength: NAMES.length, maxLength: NAMES.length });
const unitsOf = (flags) => NAMES.map((name, i) => ({ names: [name], suspect: flags[i] }));
const check = (property) => fc.assert(property, { seed: 4, numRuns: 200 });
const mixesAfter = (name, good) => good.includes(name) !== good.includes(NAMES[NAMES.indexOf(name) + 1]);

test('one faulty part is isolated, whichever parts look suspect', () =>
  check(
    fc.asyncProperty(fc.constantFrom(...NAMES), suspects, async (faulty, flags) => {
      const finding = await search(unitsOf(flags), async (good) => (good.includes(faulty) ? 'passes' : 'fails'));
      expect(finding).toEqual({ kind: 'isolated', parts: [faulty] });
    }),
  ));

test('parts that each fail alone are all named', () =>
  check(
    fc.asyncProperty(fc.subarray(NAMES, { minLength: 2, maxLength: 4 }), suspects, async (faulty, flags) => {
      const finding = await search(unitsOf(flags), async (good) =>
        faulty.every((name) => good.includes(name)) ? 'passes' : 'fails',
      );
      expect(finding).toEqual({ kind: 'several', parts: faulty });
    }),
  ));

test('parts that fail only together are all named', () =>
  check(
    fc.asyncProperty(fc.subarray(NAMES, { minLength: 2, maxLength: 3 }), suspects, async (faulty, flags) => {
      const finding = await search(unitsOf(flags), async (good) =>
        faulty.some((name) => good.includes(name)) ? 'passes' : 'fails',
      );
      expect(finding).toEqual({ kind: 'together', parts: faulty });
    }),
  ));

test('an undeclared change of format widens the answer only where it touches the fault', () =>
  check(
    fc.asyncProperty(
      fc.constantFrom(...NAMES),
      fc.constantFrom(...NAMES.slice(1, -1)),
      suspects,
      async (faulty, changed, flags) => {
        const finding = await search(unitsOf(flags), async (good) =>
          mixesAfter(changed, good) ? 'broken' : good.includes(faulty) ? 'passes' : 'fails',
        );
        const pair = NAMES.slice(NAMES.indexOf(changed)).slice(0, 2);
        expect(finding).toEqual(
          pair.includes(faulty) ? { kind: 'range', parts: pair } : { kind: 'isolated', parts: [faulty] },
        );
      },
    ),
  ));

test('reduction keeps just what is needed, at any width', () =>
  check(
    fc.asyncProperty(fc.subarray([...Array(40).keys()]), fc.integer({ min: 1, max: 8 }), async (needed, width) => {
      const all = [...Array(40).keys()];
      const removed = await removable(all, async (gone) => !gone.some((piece) => needed.includes(piece)), width);
      expect(all.filter((piece) => !removed.includes(piece))).toEqual(needed);
    }),
  ));
