// The harness's speed.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CORPUS, corpusCases, informFolder, median, ROOT, temporaryFolder, timed } from '../support.js';
import { casetest, resultsIn, tinySuite, writeFiles } from '../harness/support.js';
import { compare, sideBySide } from './ratios.js';

export function rerun() {
  const reports = temporaryFolder('rerun');
  const run = () => casetest(ROOT, ['run', '--reports', reports]);
  run();
  const times = sideBySide(11, run, () => spawnSync(process.execPath, ['-e', '0']));
  const results = resultsIn(reports);
  const cached = results.filter((result) => result.cached).length;
  compare(
    `an unchanged rerun of ${results.length} cases (${cached} cached), against node -e 0`,
    times,
    'at most 10',
    (ratio) => ratio <= 10,
  );
}

export function workers() {
  const root = temporaryFolder('workers');
  const folders = ['examples', 'cases', 'basic', 'problems'].map((group) => path.join(CORPUS, group));
  const run = (jobs) => () => casetest(root, ['run', ...folders, '--no-cache', '-j', jobs]);
  const times = sideBySide(1, run('1'), run('2'));
  const count = resultsIn(path.join(root, 'reports')).length;
  compare(`one worker against two, on the corpus's ${count} cases`, times, 'at least 1.7', (ratio) => ratio >= 1.7);
}

export function scale() {
  const [large, small] = [3000, 300].map((count) => tinySuite(count));
  const times = sideBySide(1, ...[large, small].map((root) => () => casetest(root, ['run', '--no-cache'])));
  compare('3,000 cases against 300', times, 'at most 12', (ratio) => ratio <= 12);
}

export function cold() {
  const names = corpusCases('examples', ['portable']).filter((_, i) => i % 30 === 0);
  const files = names.map((name) => [`${name}.txt`, fs.readFileSync(path.join(CORPUS, 'examples', `${name}.txt`))]);
  const root = writeFiles(temporaryFolder('cold'), Object.fromEntries(files));
  const pairs = files.map(([file]) => {
    const ours = timed(() => casetest(root, ['run', file, '--no-cache'])).ms;
    casetest(root, ['run', file, '--no-cache', '--toolchain', 'inform7', '--inform', informFolder()]);
    // Only the time in Inform's own programs counts for it.
    return [ours, resultsIn(path.join(root, 'reports'))[0].ms];
  });
  const times = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  compare(
    `one case from a cold process against real Inform, median of ${names.length}`,
    times,
    'at most 0.25',
    (ratio) => ratio <= 0.25,
  );
}
