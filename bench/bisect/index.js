// Plants faults in a copy of casetest, and measures how many cases/ catches and how well bisect and reduce do on them.
//   node bench/bisect/index.js [--faults 100] [--first 0] [--reductions 20] [--seed 1]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CORPUS, corpusCases, median, ROOT, seeded, shuffled, temporaryFolder, timed } from '../support.js';
import { PARTS, plantFault, plantHarmlessChange } from './mutations.js';

const options = { faults: '100', first: '0', reductions: '20', seed: '1' };
const { values } = parseArgs({
  options: Object.fromEntries(Object.entries(options).map(([key, value]) => [key, { type: 'string', default: value }])),
});
const [faults, first, wantedReductions, seed] = Object.keys(options).map((key) => Number(values[key]));
const copy = temporaryFolder('faults');
const LIMIT = ['--timeout', '20'];
const WORDING = ['--responses', path.join(CORPUS, 'responses.txt')];

function casetest(...args) {
  const run = () =>
    spawnSync(process.execPath, ['bin/casetest', ...args, ...LIMIT], {
      cwd: copy,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
  const { value, ms } = timed(run);
  return { ...value, ms };
}

function resultsOf(...args) {
  fs.rmSync(path.join(copy, 'reports'), { recursive: true, force: true });
  if (casetest('run', '--no-cache', ...args).status === 2) return undefined;
  return JSON.parse(fs.readFileSync(path.join(copy, 'reports', 'results.json'), 'utf8')).cases;
}

const firstFailure = (results) => results?.find(({ verdict }) => !['passed', 'not-run', 'skipped'].includes(verdict));

function restore(...names) {
  for (const name of names) {
    fs.rmSync(path.join(copy, name), { recursive: true, force: true });
    fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  }
}

const builds = () => spawnSync(process.execPath, ['scripts/build.js'], { cwd: copy, timeout: 60_000 }).status === 0;

/** A fault that stops the build or the toolchain's loading is no test of anything, and another is drawn. */
function plant(index) {
  const part = PARTS[index % PARTS.length];
  const random = seeded(seed * 1_000_003 + index * 7919);
  random();
  for (;;) {
    restore('src', 'stdlib');
    const fault = plantFault(copy, part, random);
    const harmless = Math.floor(index / PARTS.length) % 2 === 1 ? plantHarmlessChange(copy, part, random) : undefined;
    const results = builds() && resultsOf('--bail');
    if (results) return { part, fault, harmless, failure: firstFailure(results), random };
  }
}

function bisect(selector) {
  const run = casetest('run', '--no-cache', selector);
  const { stdout, stderr, ms } = casetest('bisect', selector, '--good', ROOT, '--json');
  return { ...(stdout ? JSON.parse(stdout) : { error: stderr.trim() }), ratio: ms / run.ms };
}

/** Only an example that still plays counts, since one that no longer compiles is too easy. */
function reduceAnExample(examples, random) {
  const failure = firstFailure(resultsOf('--bail', ...WORDING, ...shuffled(examples, random).slice(0, 40)));
  if (failure?.reason !== 'differs') return [];
  const { stdout } = casetest('reduce', failure.selector, '--good', ROOT, '--json', ...WORDING);
  const { before, after } = stdout ? JSON.parse(stdout).words : { before: 1, after: 1 };
  console.log(`    reduced ${failure.name} from ${before} words to ${after}`);
  return [after / before];
}

restore(
  'bin',
  'scripts',
  'src',
  'stdlib',
  'cases',
  'ideal-transcripts',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'casetest.config.json',
  'test/extensions',
);
fs.symlinkSync(fs.realpathSync(path.join(ROOT, 'node_modules')), path.join(copy, 'node_modules'), 'junction');
if (!builds() || firstFailure(resultsOf())) throw new Error('cases/ must pass before faults are planted.');
const candidates =
  wantedReductions > 0
    ? corpusCases('examples', ['portable']).map((name) => path.join(CORPUS, 'examples', `${name}.txt`))
    : [];
const examples =
  candidates.length === 0
    ? []
    : resultsOf(...WORDING, ...candidates)
        .filter(({ verdict }) => verdict === 'passed')
        .map(({ selector }) => selector);

const caught = [];
const reductions = [];
for (let index = first; index < first + faults; index++) {
  const { part, fault, harmless, failure, random } = plant(index);
  console.log(`${index} ${fault}${harmless ? ` (and a harmless change to ${harmless})` : ''}`);
  if (!failure) continue;
  const answer = bisect(failure.selector);
  caught.push({ part, ...answer });
  const said = answer.error ?? `${answer.stages.join('+')} (${answer.finding})`;
  console.log(
    `    ${failure.name} ${failure.verdict}; ${answer.stage === part ? 'right' : 'WRONG'}: ${said}, ${answer.ratio.toFixed(1)} runs`,
  );
  if (reductions.length < wantedReductions && failure.reason === 'differs')
    reductions.push(...reduceAnExample(examples, random));
}

const count = (test) => caught.filter(test).length;
console.log(`\ncases/ caught ${caught.length} of ${faults} faults.`);
console.log(
  `bisect named the right stage for ${count((it) => it.stage === it.part)}, ${count((it) => it.stage === it.part && it.certain)} of them with certainty.`,
);
console.log(`It named a wrong stage with certainty for ${count((it) => it.stage !== it.part && it.certain)}.`);
console.log(`The median bisect took ${median(caught.map((it) => it.ratio)).toFixed(1)} times one uncached run.`);
if (reductions.length > 0)
  console.log(
    `On ${reductions.length} examples, reduce's median result had ${(100 * median(reductions)).toFixed(1)}% of the words.`,
  );
