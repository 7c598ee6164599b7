import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { holdsCases } from './cases/formats/index.js';
import { isExtensionPath } from './extensions/extension.js';
import { shownPath } from './files/paths.js';
import { readTextIfPresent } from './files/read.js';
import { appendText, writeText } from './files/write.js';
import { CONFIG_FILE } from './suite.js';

export interface InitStep {
  readonly action: 'created' | 'updated' | 'kept';
  readonly file: string;
}

const WORKFLOW = `name: casetest
on: [push, pull_request]
permissions:
  contents: read
jobs:
  casetest:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # casetest is installed from this project's package.json.
      - run: npm ci
      - run: npx --no casetest run --reporter github --reporter html
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: casetest-reports
          path: reports
`;

const FIRST_CASE = `"Porch Light"

The Porch is a room. "Moths circle a dark lamp."
The lamp is a fixed in place device in the Porch.

After switching on the lamp, say "The moths rejoice."

Test me with "switch on lamp / examine lamp".
`;

const IGNORED = ['/node_modules/', '/reports/'];

/** The projects, extensions and regtest scripts near the top of a folder. An author's extensions count as one folder. */
function placesIn(root: string): string[] {
  const found = glob.sync(['**/*.{inform,i7x,i7xd}', '**/*regtest*'], {
    cwd: root,
    deep: 3,
    onlyFiles: false,
    caseSensitiveMatch: false,
    suppressErrors: true,
    ignore: ['**/{node_modules,cases,ideal-transcripts,reports}/**', '**/*.{materials,i7xd}/*/**'],
  });
  const places = found
    .filter((place) => holdsCases(path.join(root, place)))
    .map((place) => (isExtensionPath(place) && place.includes('/') ? path.posix.dirname(place) : place));
  return [...new Set(places)].sort();
}

function ignoreReports(root: string): InitStep {
  const file = path.join(root, '.gitignore');
  const text = readTextIfPresent(file);
  const present = text?.split('\n').map((line) => line.trim().replace(/^\/|\/$/g, '')) ?? [];
  const lines = IGNORED.filter((line) => !present.includes(line.slice(1, -1)));
  if (lines.length > 0) appendText(file, `${text && !text.endsWith('\n') ? '\n' : ''}${lines.join('\n')}\n`);
  return { action: text === undefined ? 'created' : lines.length > 0 ? 'updated' : 'kept', file: shownPath(file) };
}

/** Writes a configuration and a CI workflow, and a first case where there is nothing to test. It replaces nothing. */
export function initProject(folder: string): InitStep[] {
  const root = path.resolve(folder);
  const create = (name: string, text: string): InitStep => {
    const file = path.join(root, name);
    const exists = fs.existsSync(file);
    if (!exists) writeText(file, text);
    return { action: exists ? 'kept' : 'created', file: shownPath(file) };
  };
  const places = fs.existsSync(root) ? placesIn(root) : [];
  const isEmpty = places.length === 0 && !['cases', CONFIG_FILE].some((name) => fs.existsSync(path.join(root, name)));
  const hasExtensions = places.some((place) => !/\.inform$|regtest/i.test(place));
  const config = { cases: [...places, 'cases'], external: hasExtensions ? ['.'] : undefined };
  return [
    create(CONFIG_FILE, `${JSON.stringify(config, undefined, 2)}\n`),
    ...(isEmpty ? [create('cases/porch-light.txt', FIRST_CASE)] : []),
    create('.github/workflows/casetest.yml', WORKFLOW),
    ignoreReports(root),
  ];
}
