import path from 'node:path';
import { type BaselineOptions, Baselines } from '../bisect/baseline.js';
import { baseName, type Case } from '../cases/case.js';
import { judge } from '../compare/judge.js';
import { UsageError } from '../errors.js';
import { safeName } from '../files/paths.js';
import { assertRunnable } from '../inspect.js';
import { WorkerPool } from '../run/pool.js';
import type { Execution } from '../run/protocol.js';
import type { NamedToolchain, Suite } from '../suite.js';
import type { Job, ToolchainSpec } from '../toolchain.js';
import { writeCaseFile } from './case-file.js';
import { type Criterion, criterionFor, type Reference, type Run } from './criterion.js';
import { removable } from './minimise.js';
import * as pieces from './pieces.js';

export interface ReduceOptions extends BaselineOptions {
  /** Another toolchain that gets the case right, in place of a good build. */
  readonly against?: NamedToolchain;
  /** The case file to write. */
  readonly output?: string;
}

export interface Reduction {
  readonly files: readonly string[];
  readonly words: { readonly before: number; readonly after: number };
  readonly candidates: number;
  /** What each candidate was held to. */
  readonly criterion: string;
}

const CUTS = {
  headings: pieces.headings,
  paragraphs: pieces.paragraphs,
  sentences: pieces.sentences,
  lines: pieces.lines,
  commands: pieces.testCommands,
  details: pieces.details,
  words: pieces.quotedWords,
};

const sizeOf = ({ source, script }: Job): number => pieces.wordCount(`${source} ${script.join(' ')}`);

async function referenceFor(
  suite: Suite,
  item: Case,
  failure: Execution,
  options: ReduceOptions,
): Promise<Reference | undefined> {
  const { against } = options;
  if (against) return { label: `the ${against.name} toolchain`, spec: against.spec, level: 'inform' };
  const baselines = new Baselines(suite, options);
  try {
    const good = (await baselines.find(item, failure))?.states.good;
    return good && { label: good.label, spec: good.toolchain, level: 'strict' };
  } finally {
    await baselines.close();
  }
}

async function shrink(
  start: Job,
  holds: Criterion['holds'],
  width: number,
  report: (step: string, job: Job) => void,
): Promise<Job> {
  let job = start;
  for (let before = Infinity; job.source.length + job.script.length < before;) {
    before = job.source.length + job.script.length;
    for (const [step, spansOf] of Object.entries(CUTS)) {
      const from = job;
      const cut = (spans: readonly pieces.Span[]): Job => ({ ...from, source: pieces.without(from.source, spans) });
      job = cut(await removable(spansOf(from.source), (spans) => holds(cut(spans)), width));
      if (step === 'commands') {
        const whole = job;
        const drop = (lines: readonly number[]): Job => ({
          ...whole,
          script: whole.script.filter((_, i) => !lines.includes(i)),
        });
        job = drop(await removable([...whole.script.keys()], (lines) => holds(drop(lines)), width));
      }
      report(step, job);
    }
  }
  const tidy = {
    ...job,
    source: `${job.source
      .replace(/ +$/gm, '')
      .replace(/\n\s*\n/g, '\n\n')
      .trim()}\n`,
  };
  return (await holds(tidy)) ? tidy : job;
}

/** Shrinks a failing case while it fails in the same way, and writes what is left as a new case. */
export async function reduceCase(suite: Suite, item: Case, options: ReduceOptions): Promise<Reduction> {
  assertRunnable(item);
  const { signal, onProgress } = options;
  const pools: WorkerPool[] = [];
  const close = async (): Promise<void> => void (await Promise.all(pools.map((pool) => pool.close())));
  const poolOf = (spec: ToolchainSpec): WorkerPool => pools[pools.push(new WorkerPool(spec, suite)) - 1];
  const runnerOf =
    (pool: WorkerPool): Run =>
    async (job) =>
      (await pool.run({ ...job, forks: undefined })).outcome;
  signal?.addEventListener('abort', () => void close());
  try {
    const pool = poolOf(suite.toolchain.spec);
    const failure = await pool.run(item.job);
    const { verdict } = judge(item, failure.outcome, suite.normalisers);
    if (!options.against && (verdict === 'passed' || verdict === 'new')) {
      throw new UsageError(
        `${item.name} ${verdict === 'new' ? 'has no ideal' : 'passes'}, so there is nothing to reduce.`,
      );
    }
    const reference = await referenceFor(suite, item, failure, options);
    const criterion = await criterionFor(
      suite,
      item,
      failure.outcome,
      runnerOf(pool),
      reference && { ...reference, run: runnerOf(poolOf(reference.spec)) },
    );
    const tried = new Map<string, Promise<boolean>>();
    const holds = (job: Job): Promise<boolean> => {
      const key = JSON.stringify([job.source, job.script]);
      if (!tried.has(key)) tried.set(key, criterion.holds(job));
      return tried.get(key) as Promise<boolean>;
    };
    let shown = sizeOf(item.job);
    const job = await shrink(item.job, holds, suite.jobs, (step, smaller) => {
      if (sizeOf(smaller) < shown)
        onProgress?.(`${step}: ${(shown = sizeOf(smaller))} words left, after ${tried.size} candidates`);
    });
    const expected = await criterion.expected?.(job);
    const ideal = expected?.kind === 'played' || expected?.kind === 'refused' ? expected.text : undefined;
    const file = options.output ?? path.join(suite.reports, 'reduced', `${safeName(baseName(item.name))}-reduced.txt`);
    if (path.resolve(file) === item.file) throw new UsageError('The reduced case cannot replace the original.');
    return {
      files: writeCaseFile(file, item, job, ideal),
      words: { before: sizeOf(item.job), after: sizeOf(job) },
      candidates: tried.size,
      criterion: criterion.description,
    };
  } finally {
    await close();
  }
}
