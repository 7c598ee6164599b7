import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { InitialState } from '../../src/image/initial-state.js';
import type { Machine, Slot } from '../../src/vm/machine.js';
import { addPair, emptyRelation, holds, removePair } from '../../src/vm/relations/pairs.js';
import { draw, nextRaw, seeded } from '../../src/vm/state/random.js';
import { Slots } from '../../src/vm/state/slots.js';
import { Tree } from '../../src/vm/state/tree.js';

const SEEDED = { seed: 1, numRuns: 100 };
const member = fc.integer({ min: 1, max: 6 });

describe('random numbers', () => {
  it.each([
    ['glulx', [2706311609, 3613529811, 2422306529]],
    ['z-machine', [22189, 15617, 1239]],
  ] as const)("open on %s as Inform's do", (vm, expected) => {
    const generator = seeded(vm, -16339);
    expect(expected.map(() => nextRaw(generator))).toEqual(expected);
  });

  it('count round a cycle on the Z-machine if the seed is small', () => {
    const generator = seeded('z-machine', 3);
    expect([1, 2, 3, 4].map(() => draw(generator, 10))).toEqual([1, 2, 3, 1]);
  });
});

describe('the object tree', () => {
  it('keeps contents and parts newest first, through any moves', () => {
    const move = fc.tuple(member, fc.constantFrom(0, 7, 8), fc.constantFrom('held', 'part', 'worn' as const));
    fc.assert(
      fc.property(fc.array(move), (moves) => {
        const tree = new Tree({ objectOrder: [] } as unknown as InitialState, 9);
        let latest: typeof moves = [];
        for (const each of moves) {
          tree.move(...each);
          latest = [each, ...latest.filter(([object]) => object !== each[0])];
        }
        const heldBy = (holder: number, parts: boolean): number[] =>
          latest.filter(([, to, how]) => to === holder && (how === 'part') === parts).map(([object]) => object);
        expect([tree.children(7), tree.parts(7)]).toEqual([heldBy(7, false), heldBy(7, true)]);
      }),
      SEEDED,
    );
  });
});

describe('relations', () => {
  const changes = fc.array(fc.tuple(member, member, fc.boolean()));
  const members = [1, 2, 3, 4, 5, 6];

  function after(valency: Parameters<typeof emptyRelation>[0], steps: [number, number, boolean][]) {
    const relation = emptyRelation(valency);
    for (const [left, right, truth] of steps) (truth ? addPair : removePair)(relation, left, right);
    return (left: number): number[] => members.filter((right) => holds(relation, left, right));
  }

  it('give nobody two partners when they relate one to another', () => {
    fc.assert(
      fc.property(changes, member, (steps, one) => {
        const partners = after({ left: 'one', right: 'one', symmetric: true }, steps);
        expect(partners(one).length).toBeLessThanOrEqual(1);
        for (const other of partners(one)) expect(partners(other)).toEqual([one]);
      }),
      SEEDED,
    );
  });

  it('divide values into groups that do not overlap', () => {
    fc.assert(
      fc.property(changes, member, (steps, one) => {
        const group = after({ groups: true }, steps);
        expect(group(one)).toContain(one);
        for (const other of group(one)) expect(group(other)).toEqual(group(one));
      }),
      SEEDED,
    );
  });
});

describe('slots', () => {
  const plain: Slot<number[]> = { name: 'plain', create: () => [] };
  const lasting: Slot<number[]> = { name: 'lasting', lasting: true, create: () => [] };

  it('are wound back by undo unless lasting, however often a state is restored', () => {
    const slots = new Slots({} as Machine);
    slots.get(plain).push(1);
    const saved = slots.save(false);
    for (const round of [2, 3]) {
      for (const slot of [plain, lasting]) slots.get(slot).push(round);
      slots.restore(saved, false);
    }
    expect([slots.get(plain), slots.get(lasting)]).toEqual([[1], [2, 3]]);
  });

  it('are saved afresh when changed after many idle saves', () => {
    const slots = new Slots({} as Machine);
    slots.get(plain).push(1);
    for (let i = 0; i < 5; i++) slots.save(false);
    slots.get(plain).push(2);
    expect(slots.save(false).get(plain)).toEqual([1, 2]);
  });
});
