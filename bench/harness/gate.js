// Whether the gate can be trusted under strain: node --expose-gc bench/harness/gate.js [kills] [memory] [limits]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openSuite, runCases, selectCases } from '../../dist/index.js';
import { CASETEST, ROOT, seeded, temporaryFolder, timed } from '../support.js';
import { casetest, resultsIn, row, runChosen, tinySuite, writeFiles } from './support.js';

// The harness is what is measured, so the toolchain is the quick one of its tests.
const TOOLCHAIN = path.join(ROOT, 'test', 'support', 'fake-toolchain.js');
const KILLS = 200;

/** Each kill comes at a random moment after the first write, since one before it would show nothing. */
async function kills() {
  const count = 20;
  const root = tinySuite(count, (i) => `say ${`New ${i}. `.repeat(20_000)}`);
  const args = ['bless', 'cases', '--force', '--toolchain', TOOLCHAIN];
  casetest(root, args);
  const folder = path.join(root, 'ideal-transcripts', '0');
  const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
  const blessed = files.map((file) => fs.readFileSync(file, 'utf8'));
  const random = seeded(1);
  let [torn, midway, landed, span] = [0, 0, 0, undefined];
  while (landed < KILLS) {
    for (const file of files) fs.writeFileSync(file, 'Old.');
    const watcher = fs.watch(folder);
    const child = spawn(process.execPath, [CASETEST, ...args], { cwd: root, stdio: 'ignore' });
    const exit = once(child, 'exit');
    await Promise.race([once(watcher, 'change'), exit]);
    watcher.close();
    const started = performance.now();
    if (span !== undefined) await sleep(random() * span).then(() => child.kill('SIGKILL'));
    const [, signal] = await exit;
    span ??= performance.now() - started;
    const texts = files.map((file) => fs.readFileSync(file, 'utf8'));
    const old = texts.filter((text) => text === 'Old.').length;
    torn += texts.filter((text, i) => text !== 'Old.' && text !== blessed[i]).length;
    landed += signal === 'SIGKILL' ? 1 : 0;
    midway += old > 0 && old < count ? 1 : 0;
  }
  row(
    `${KILLS} kills of bless, ${midway} with only some ideals written`,
    `${torn} ideals neither old nor new`,
    '0',
    torn === 0,
  );
}

/** Each case prints 20 kB, which would show if outputs were kept. */
async function memory() {
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const growth = [];
  for (const count of [1000, 10_000]) {
    const root = tinySuite(count, (i) => `say ${i}\nrepeat 20000`);
    const before = heap();
    let peak = 0;
    const suite = await openSuite({ cwd: root, toolchain: TOOLCHAIN });
    const onEvent = ({ type, index }) =>
      type === 'case-finished' && index % 500 === 499 && (peak = Math.max(peak, heap()));
    const { cases } = await runCases(suite, await selectCases(suite), { onEvent });
    if (cases.some((result) => result.verdict !== 'new')) throw new Error('A case did not play.');
    growth.push(peak - before);
  }
  const [small, large] = growth.map((bytes) => bytes / 2 ** 20);
  const figure = `${large.toFixed(1)} MB for 10,000 cases, ${small.toFixed(1)} MB for 1,000`;
  row("the main thread's peak heap", figure, 'at most 10 times as much', large <= 10 * small);
}

function limits() {
  const words = (count) => `The Lab is a room.\n\n${'[A comment of five words.]\n'.repeat(count / 5)}`;
  const root = writeFiles(temporaryFolder('limits'), {
    'within.txt': words(2_500_000),
    'over.txt': words(4_000_000),
    'nested.txt': `The Lab is a room. When play begins: say ${'('.repeat(100_000)}1${')'.repeat(100_000)}.`,
  });
  for (const [file, wanted] of [
    ['within.txt', 'new'],
    ['over.txt', 'invalid'],
    ['nested.txt', 'failed'],
  ]) {
    const { ms } = timed(() => casetest(root, ['run', file, '--no-cache']));
    const [{ verdict, message }] = resultsIn(path.join(root, 'reports'));
    row(file, `${verdict} in ${Math.round(ms)} ms. ${message}`, wanted, verdict === wanted);
  }
}

await runChosen({ kills, memory, limits });
