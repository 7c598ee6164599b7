// The embedded engine's speed and memory.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { scriptOf, storyOf } from '../../scripts/sample-story.js';
import { casetest, resultsIn, row, writeFiles } from '../harness/support.js';
import { CORPUS, corpusCases, informFolder, ROOT, temporaryFolder, timed } from '../support.js';
import { compare } from './ratios.js';

/** Real Inform is timed on one example in this many, since all of them would take it five minutes. */
const SAMPLING = 10;
const USUAL = { bays: 5, turns: 20 };
const RESPONSES = ['--responses', path.join(CORPUS, 'responses.txt')];

const realInform = () => ['--toolchain', 'inform7', '--inform', informFolder()];
const examples = () => corpusCases('examples', ['portable']).map((name) => path.join(CORPUS, 'examples', `${name}.txt`));
const mb = (size) => `${Math.round(size)} MB`;

function matchesPerSecond(files, options) {
  const root = temporaryFolder('throughput');
  const { ms } = timed(() => casetest(root, ['run', ...files, '--no-cache', ...options]));
  return resultsIn(path.join(root, 'reports')).filter(({ verdict }) => verdict === 'passed').length / (ms / 1000);
}

export function throughput() {
  const files = examples();
  const sample = files.filter((_, i) => i % SAMPLING === 0);
  compare(
    `matching examples a second on every core, of ${files.length}, against real Inform on ${sample.length} of them`,
    [matchesPerSecond(files, RESPONSES), matchesPerSecond(sample, realInform())],
    'at least 25',
    (ratio) => ratio >= 25,
    (rate) => rate.toFixed(2),
  );
}

export function turns() {
  const root = writeFiles(temporaryFolder('turns'), {
    'long.txt': `Test: long\nFor: Glulx\n\n${storyOf(USUAL.bays)}`,
    'long--S.txt': `${scriptOf(2000).join('\n')}\n`,
  });
  const timeIn = (stage, options) => {
    casetest(root, ['run', 'long.txt', '--no-cache', '--timeout', '200', ...options]);
    const [{ verdict, stages }] = resultsIn(path.join(root, 'reports'));
    if (verdict !== 'new') throw new Error(`The long script was not played to its end: ${verdict}.`);
    return stages[stage];
  };
  const times = [timeIn('vm', []), timeIn('interpreter', realInform())];
  compare('a 2,000-turn script against Glulxe', times, 'at most 1', (ratio) => ratio <= 1);
}

function oneStory({ bays, turns }) {
  const script = path.join(ROOT, 'bench', 'speed', 'one-story.js');
  return JSON.parse(execFileSync(process.execPath, [script, bays, turns], { encoding: 'utf8' }));
}

/** The second tenfold step shows any cost that grows faster than the input, which fixed costs hide in the first. */
export function growth() {
  const usual = oneStory(USUAL);
  for (const [what, size] of Object.entries({ story: 'bays', script: 'turns' })) {
    const [larger, largest] = [10, 100].map((times) => oneStory({ ...USUAL, [size]: USUAL[size] * times }));
    const steps = { 'a tenfold %, against the usual': [larger, usual], 'a hundredfold %, against a tenfold': [largest, larger] };
    for (const [name, pair] of Object.entries(steps)) {
      const measure = name.replace('%', what);
      compare(`${measure}, time`, pair.map((run) => run.ms), 'at most 12', (ratio) => ratio <= 12);
      compare(`${measure}, memory`, pair.map((run) => run.mb), 'at most 10', (ratio) => ratio <= 10, mb);
    }
  }
}

/** A worker is a thread, so the figure is that of the whole process. */
export function memory() {
  const report = `process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;
  const args = ['run', ...examples(), '--no-cache', '-j', '1', ...RESPONSES];
  const { stderr } = casetest(temporaryFolder('memory'), args, ['--import', `data:text/javascript,${report}`]);
  const peak = Number(stderr.trim().split('\n').at(-1)) / 1024;
  row('peak memory of a run of the examples with one worker', mb(peak), 'at most 300 MB', peak <= 300);
}
