import { expect, it } from 'vitest';
import { fuzz, seedsFrom } from '../bench/fuzz/fuzz.js';

it('neither crashes nor hangs on damaged sources, headers, ideals and commands', async () => {
  const { outcomes, faults } = await fuzz({ seeds: await seedsFrom(), seed: 1, count: 400, jobs: 1 });
  expect(faults).toEqual([]);
  expect(outcomes.played).toBeGreaterThan(100);
  expect(outcomes.refused).toBeGreaterThan(100);
});
