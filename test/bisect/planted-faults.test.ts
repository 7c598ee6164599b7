import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../src/package-files.js';
import { Project } from '../support/project.js';

const STORY =
  'The Shed is a room. A rake and a hoe are in the Shed.\n\nInstead of jumping, say "You clear [2 + 3] inches."\n\nTest me with "take rake / jump".\n';

test('a fault in a copy of casetest is traced to its stage, past a harmless change, and then reduced', () => {
  const project = new Project({ 'cases/shed.txt': STORY });
  for (const name of ['bin', 'dist', 'scripts', 'src', 'stdlib', 'package.json', 'package-lock.json', '.gitignore']) {
    fs.cpSync(path.join(packageRoot, name), project.path(name), { recursive: true });
  }
  fs.symlinkSync(fs.realpathSync(path.join(packageRoot, 'node_modules')), project.path('node_modules'), 'junction');
  const env = { ...process.env, CI: '', CASETEST_CACHE: project.path('reports/cache') };
  const node = (...args) => spawnSync(process.execPath, args, { cwd: project.root, env, encoding: 'utf8' });
  const wrap = (folder, stage, change) => {
    const file = `src/compiler/${folder}/index.ts`;
    const renamed = project.read(file).replace(`export function ${stage}(`, 'function original(');
    project.write({ [file]: `${renamed}\nexport const ${stage} = (...args) => (${change})(original(...args));\n` });
  };
  expect(node('bin/casetest', 'bless', 'shed').status).toBe(0);
  project.git('init', '-q');
  project.git('add', '-A');
  project.git('commit', '-qm', 'Start');

  wrap('4-model', 'model', '(model) => ({ ...model, revision: 2 })');
  wrap('6-lower', 'lower', "(ir) => JSON.parse(JSON.stringify(ir).replaceAll('You clear', 'You miss'))");
  expect(node('scripts/build.js').status).toBe(0);

  const bisection = JSON.parse(node('bin/casetest', 'bisect', 'shed', '--json').stdout);
  expect(bisection).toMatchObject({
    stage: 'lower',
    certain: true,
    changedFiles: ['src/compiler/6-lower/index.ts'],
    difference: {
      good: expect.stringContaining('You clear'),
      bad: expect.stringContaining('You miss'),
      place: { line: 3 },
    },
  });
  expect(
    spawnSync('git', ['status', '--porcelain'], { cwd: project.root, encoding: 'utf8' }).stdout.trim().split('\n'),
  ).toHaveLength(2);

  expect(node('bin/casetest', 'reduce', 'shed', '-o', 'small.txt').status).toBe(0);
  expect(project.read('small.txt')).not.toContain('rake');
  expect(project.read('small--I.txt')).toContain('You clear');
  expect(node('bin/casetest', 'run', 'small.txt').stdout).toContain('miss');
});
