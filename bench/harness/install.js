// Installs casetest elsewhere, from `npm pack` and from a git URL, and uses it there. It needs the npm registry.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, temporaryFolder } from '../support.js';
import { resultsIn, row, runChosen, writeFiles } from './support.js';

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const TYPED_USE = `import { isGreen, openSuite, type RunReport, runSuite, selectCases } from 'casetest';
const suite = await openSuite();
const report: RunReport = await runSuite(suite, await selectCases(suite));
// @ts-expect-error The types must be real ones.
report.cases[0].verdict === 'unheard-of';
process.exitCode = isGreen(report) ? 0 : 1;
`;

function useInstalled(source, specifier) {
  const root = writeFiles(temporaryFolder('install'), {
    'package.json': '{ "private": true, "type": "module" }',
    'cases.test.js': "import { testCases } from 'casetest/vitest';\nawait testCases();\n",
    'use.ts': TYPED_USE,
  });
  const npx = (...args) => run(root, 'npx', '--no', '--', ...args);
  run(root, 'npm', 'install', '--save-dev', specifier, 'vitest@3', 'typescript@5', '@types/node@20');
  npx('casetest', 'init');
  npx('casetest', 'bless', 'cases', '--force');
  npx('casetest', 'run', '--coverage', '--reporter', 'html', '--reporter', 'junit', '--reporter', 'github');
  const [{ verdict }] = resultsIn(path.join(root, 'reports'));
  npx('tsc', '--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022', 'use.ts');
  run(root, process.execPath, 'use.js');
  npx('vitest', 'run');
  row(`installed from ${source}: init, bless, run, the typed API and Vitest`, verdict, 'passed', verdict === 'passed');
}

function pack() {
  const clone = temporaryFolder('clone');
  run(clone, 'git', 'clone', ROOT, '.');
  run(clone, 'npm', 'ci', '--ignore-scripts');
  run(clone, 'npm', 'pack');
  useInstalled(
    'npm pack',
    path.join(
      clone,
      fs.readdirSync(clone).find((name) => name.endsWith('.tgz')),
    ),
  );
}

await runChosen({ pack, git: () => useInstalled('a git URL', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`) });
