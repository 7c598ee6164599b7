// Makes seeded slips in Inform's examples, and compares the embedded compiler's answers with Inform's.
// INFORM=<built checkout> node bench/slips/index.js [--seed N] [--count N] [--misses] [--keep FOLDER]
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { openSuite, selectCases } from '../../dist/index.js';
import * as builtin from '../../dist/toolchain-builtin.js';
import * as inform7 from '../../dist/toolchain-inform7.js';
import { CORPUS, corpusCases, informFolder, seeded, shuffled } from '../support.js';
import { SLIPS, withSlip } from './slips.js';

const ANSWERS = path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'casetest-slips');

const { values: options } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '300' },
    misses: { type: 'boolean' },
    keep: { type: 'string' },
  },
});

/** Whether a job gets through a compiler, and if not, the first problem's sigil and the lines that it cites. */
async function answerOf(toolchain, lastStage, job) {
  let artifact = await toolchain.gather(job);
  for (const stage of toolchain.stages) {
    const { output, artifact: next } = await stage.run(artifact, { job });
    if (output) {
      const [{ sigil = output.kind, places = [] } = {}] = output.problems ?? [];
      return { verdict: output.kind, sigil, lines: places.filter(({ file }) => !file).map(({ line }) => line) };
    }
    if (stage.name === lastStage) break;
    artifact = next;
  }
  return { verdict: 'compiled', lines: [] };
}

/** Inform takes seconds over each source, so its answers are kept. */
async function informsAnswer(toolchain, job) {
  const key = createHash('sha256').update(`${informFolder()}\0${job.vm}\0${job.source}`).digest('hex');
  const file = path.join(ANSWERS, `${key}.json`);
  if (!fs.existsSync(file)) {
    const answer = await answerOf(toolchain, 'inform7', job);
    fs.mkdirSync(ANSWERS, { recursive: true });
    fs.writeFileSync(file, JSON.stringify(answer));
  }
  return JSON.parse(fs.readFileSync(file, 'utf8'));
}

function* slipsIn(examples, random) {
  const sorts = Object.keys(SLIPS);
  for (let made = 0, turn = 0; made < Number(options.count); turn++) {
    const { name, job } = examples[turn % examples.length];
    const sort = sorts[made % sorts.length];
    const slip = withSlip(job.source, sort, random);
    if (!slip) continue;
    yield { id: `${++made}-${name}`, sort, line: slip.line, job: { ...job, source: slip.source } };
  }
}

/** Where Inform cites no line, as for a text that never ends, there is none to agree on. */
function compared(theirs, ours) {
  const hasLine = theirs.verdict === 'refused' && theirs.lines.length > 0;
  return {
    compiles: theirs.verdict === ours.verdict,
    line: hasLine ? theirs.lines.includes(ours.lines[0]) : undefined,
    sigil: theirs.verdict === 'refused' ? theirs.sigil === ours.sigil : undefined,
  };
}

function tally(rows) {
  return Object.fromEntries(
    ['compiles', 'line', 'sigil'].map((measure) => {
      const judged = rows.filter((row) => row[measure] !== undefined);
      const agreed = judged.filter((row) => row[measure]).length;
      return [measure, `${agreed}/${judged.length} (${Math.floor((100 * agreed) / (judged.length || 1))}%)`];
    }),
  );
}

const random = seeded(Number(options.seed));
const files = corpusCases('examples', ['portable']).map((name) => path.join(CORPUS, 'examples', `${name}.txt`));
const examples = shuffled(await selectCases(await openSuite(), files), random);
const real = await inform7.createToolchain({ inform: informFolder() });
const embedded = await builtin.createToolchain({});
const described = ({ verdict, sigil = verdict, lines }) => `${sigil} ${lines.join(',')}`.trim();

const rows = [];
for (const { id, sort, line, job } of slipsIn(examples, random)) {
  const theirs = await informsAnswer(real, job);
  const ours = await answerOf(embedded, 'emit', job).catch((error) => ({ verdict: `crashed: ${error}`, lines: [] }));
  const row = { sort, ...compared(theirs, ours) };
  rows.push(row);
  if (row.compiles && row.line !== false) continue;
  if (options.misses)
    console.log(`${id}: ${sort}, line ${line}. Inform: ${described(theirs)}; here: ${described(ours)}`);
  if (options.keep) fs.writeFileSync(path.join(options.keep, `${id}.txt`), job.source);
}
const bySort = Object.keys(SLIPS).map((sort) => [sort, tally(rows.filter((row) => row.sort === sort))]);
console.table({ ...Object.fromEntries(bySort), all: tally(rows) });
