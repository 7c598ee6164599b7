import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { expect, test } from 'vitest';
import { packageRoot } from '../src/package-files.js';

/** Imports of types alone vanish when the code is built, so they cannot make a cycle. */
const IMPORT = /^(?:import|export) (?!type )[^;]*?from '(\.[^']+)\.js';/gm;

test('no module imports itself, however indirectly', () => {
  const importsOf = (file) =>
    [...fs.readFileSync(file, 'utf8').matchAll(IMPORT)].map(([, target]) =>
      path.resolve(path.dirname(file), `${target}.ts`),
    );
  const done = new Set();
  const cycles = [];
  const visit = (file, trail) => {
    if (trail.includes(file))
      cycles.push([...trail.slice(trail.indexOf(file)), file].map((it) => path.relative(packageRoot, it)).join(' > '));
    else if (!done.has(file)) for (const target of importsOf(file)) visit(target, [...trail, file]);
    done.add(file);
  };
  for (const file of glob.sync('src/**/*.ts', { cwd: packageRoot, absolute: true })) visit(path.resolve(file), []);
  expect(done.size).toBeGreaterThan(100);
  expect(cycles).toEqual([]);
});
