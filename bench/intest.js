// Runs intest and `casetest intest` on the same cases, and compares their verdicts and times.
// INFORM names a built checkout, with intest built beside it.
//   node bench/intest.js [suite…] [--cases 300] [--spoiled 30] [--threads N] [--rerun]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CASETEST, CORPUS, corpusCases, informFolder, seeded, shuffled, temporaryFolder, timed } from './support.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cases: { type: 'string', default: '300' },
    spoiled: { type: 'string', default: '30' },
    threads: { type: 'string', default: `${os.availableParallelism()}` },
    rerun: { type: 'boolean' },
  },
});
const inform = informFolder();
const intest = path.resolve(inform, '../intest/Tangled/intest');
const scratch = temporaryFolder('intest');

const DECLARED_AS = {
  examples: 'examples',
  cases: 'annotated-cases',
  basic: 'annotated-cases',
  problems: 'annotated-problems',
};

/** A project of cases drawn evenly from the corpus's groups, which uses Inform's own recipe. */
function sampleProject() {
  const random = seeded(7);
  const tests = path.join(scratch, 'sample', 'Tests');
  const groups = Object.keys(DECLARED_AS);
  const pools = groups.map((group) => shuffled(corpusCases(group), random).map((name) => ({ group, name })));
  const drawn = Array.from({ length: Number(values.cases) }, (_, i) => pools.map((pool) => pool[i] ?? [])).flat(2);
  const sample = drawn.slice(0, Number(values.cases));
  for (const { group, name } of sample) {
    fs.mkdirSync(path.join(tests, group), { recursive: true });
    const own = fs
      .readdirSync(path.join(CORPUS, group))
      .filter((file) => file === `${name}.txt` || file.startsWith(`${name}--`));
    for (const file of own)
      fs.writeFileSync(path.join(tests, group, file), fs.readFileSync(path.join(CORPUS, group, file)));
  }
  for (const { group, name } of shuffled(sample, random).slice(0, Number(values.spoiled))) {
    const ideal = path.join(tests, group, `${name}--I.txt`);
    const spoil = group === 'problems' ? />--> / : /\w(?=\W*\n[^\n]*\n?[^\n]*$)/;
    fs.writeFileSync(ideal, fs.readFileSync(ideal, 'latin1').replace(spoil, '$&spoiled'), 'latin1');
  }
  fs.writeFileSync(path.join(tests, 'sample.testgroup'), sample.map(({ name }) => `${name}\n`).join(''));
  const lines = [
    `-set hash_cache '${tests}/hashes.intest'`,
    ...groups.map((group) => `-${DECLARED_AS[group]} [Main:EXTERNAL=inform7/Tests] '${tests}/${group}'`),
    "-recipe [Main] '$$internal/Delia/Main.delia'",
    `-groups '${tests}'`,
  ];
  fs.writeFileSync(path.join(tests, 'sample.intest'), `${lines.join('\n')}\n`);
  return [path.dirname(tests), ':sample'];
}

const run = (program, args, cwd) =>
  timed(() => spawnSync(program, args, { cwd, encoding: 'latin1', maxBuffer: Infinity }));

function compare(suite) {
  const cwd = suite === 'dc' ? path.dirname(inform) : inform;
  const [project, selector] =
    suite === 'sample' ? sampleProject() : [suite === 'dc' ? 'intest/Examples/dc' : suite, 'all'];
  const args = [project, '-no-history', '-no-colours', `-threads=${values.threads}`, selector];
  const ours = [...args, '-reports', scratch];
  fs.rmSync(path.join(cwd, '.casetest'), { recursive: true, force: true });
  const [theirs, cold] = [run(intest, args, cwd), run(CASETEST, ['intest', ...ours], cwd)];
  if (cold.value.status === 2) throw new Error(cold.value.stderr);
  const { cases } = JSON.parse(fs.readFileSync(path.join(scratch, 'results.json'), 'utf8'));
  const failures = /^Failed: (.*)/m.exec(theirs.value.stdout)?.[1] ?? '';
  const failed = new Set(failures.split(/(?:^| )\d+=/).map((name) => name.trim()));
  const unblessed = new Set([...theirs.value.stdout.matchAll(/^-\d+- (\S+)/gm)].map(([, name]) => name));
  const ran = new Set(theirs.value.stdout.match(/(?<=[[-])\d+(?=[\]-](\s|$))/g)).size;
  if (ran !== cases.length) console.log(`${suite}: intest reported ${ran} cases, and casetest ${cases.length}`);
  const theirVerdict = (name) => (failed.has(name) ? 'failed' : unblessed.has(name) ? 'new' : 'passed');
  const differing = cases.filter(({ name, verdict }) => theirVerdict(name) !== verdict);
  const failing = cases.filter(({ name }) => failed.has(name)).map(({ name }) => name);
  console.log(
    `${suite}: ${cases.length - differing.length}/${cases.length} verdicts agree; intest fails ${failing.length}: ${failing.join(' ')}`,
  );
  for (const { name, verdict, message } of differing)
    console.log(`  ${name}: intest ${theirVerdict(name)}, casetest ${verdict}. ${message?.split('\n')[0] ?? ''}`);
  const ratio = (a, b) =>
    `intest ${(a.ms / 1000).toFixed(1)} s, casetest ${(b.ms / 1000).toFixed(2)} s: ${(a.ms / b.ms).toFixed(2)} times as fast`;
  console.log(`  from cold: ${ratio(theirs, cold)}`);
  if (values.rerun)
    console.log(`  unchanged: ${ratio(run(intest, args, cwd), run(CASETEST, ['intest', ...ours], cwd))}`);
}

for (const suite of positionals.length > 0 ? positionals : ['dc', 'inform6', 'inter', 'inbuild', 'inblorb', 'sample'])
  compare(suite);
