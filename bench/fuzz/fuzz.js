// Runs damaged copies of good cases through the harness, as files, and collects what crashes or hangs.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describeResult, openSuite, runCases, selectCases } from '../../dist/index.js';
import { ROOT, seeded } from '../support.js';
import { babble, mutated, mutatedHeader, pick } from './mutate.js';

const BATCH = 1000;
const SECONDS_TO_HANG = 20;
/** Of every ten inputs. */
const TARGETS = [...Array(7).fill('source'), 'header', 'ideal', 'commands'];

/** The stories to start from: the project's own cases, or those at the given paths. */
export async function seedsFrom(places = []) {
  const cases = await selectCases(await openSuite({ cwd: ROOT }), places);
  return cases.map(({ job, expects }) => ({
    header: `Test: Fuzzed\nLanguage: ${job.language}\nFor: ${job.vm}\n`,
    source: job.source,
    plays: expects.kind === 'transcript',
    ideal: expects.ideal && fs.existsSync(expects.ideal.file) ? fs.readFileSync(expects.ideal.file, 'utf8') : '',
  }));
}

/** A case's files, by the ending of their names. */
function inputOf(target, seeds, random) {
  const pool = target === 'commands' || random() < 0.7 ? seeds.filter((seed) => seed.plays) : seeds;
  const [seed, other] = [pick(pool, random), pick(seeds, random)];
  const header = target === 'header' ? mutatedHeader(seed.header, other.source, random) : seed.header;
  const source = target === 'source' ? mutated(seed.source, other.source, random) : seed.source;
  return {
    '.txt': `${header}\n${source}`,
    '--I.txt': target === 'ideal' ? mutated(seed.ideal, other.ideal, random) : seed.ideal,
    ...(target === 'commands' && { '--S.txt': babble(source, random) }),
  };
}

async function runBatch(inputs, jobs) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'casetest-fuzz-'));
  try {
    fs.mkdirSync(path.join(folder, 'cases'));
    for (const [name, files] of inputs) {
      for (const [ending, text] of Object.entries(files))
        fs.writeFileSync(path.join(folder, 'cases', name + ending), text);
    }
    const external = [path.join(ROOT, 'test', 'extensions')];
    const suite = await openSuite({ cwd: folder, jobs, external, timeout: SECONDS_TO_HANG });
    const outcomes = new Map();
    const onEvent = (event) => event.type === 'case-finished' && outcomes.set(event.result.name, event.outcome?.kind);
    const { cases } = await runCases(suite, await selectCases(suite, []), { cache: false, onEvent });
    return cases.map((result) => {
      describeResult(result);
      return { result, outcome: outcomes.get(result.name) ?? result.verdict };
    });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives how many inputs had each outcome, and the faults. A story that uses up its budget of steps is no fault. */
export async function fuzz({ seeds, seed, count, jobs, onFault = () => {} }) {
  const random = seeded(seed);
  const outcomes = {};
  const faults = [];
  for (let first = 0; first < count; first += BATCH) {
    const inputs = new Map();
    for (let n = first; n < Math.min(count, first + BATCH); n++) {
      const target = TARGETS[n % TARGETS.length];
      inputs.set(`${target}-${seed}-${n}`, inputOf(target, seeds, random));
    }
    for (const { result, outcome } of await runBatch(inputs, jobs)) {
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      if (result.verdict !== 'crashed' && outcome !== 'timed-out') continue;
      faults.push({ name: result.name, message: result.stack ?? result.message, files: inputs.get(result.name) });
      onFault(faults.at(-1));
    }
  }
  return { outcomes, faults };
}
