import type { Case } from '../cases/case.js';
import { judge } from '../compare/judge.js';
import { UsageError } from '../errors.js';
import { type CaseResult, failsGate, type Judgement, type RunReport, type Shard } from '../result.js';
import type { Suite } from '../suite.js';
import type { RunListener } from './events.js';
import { type Executed, Executor } from './executor.js';
import { flakiness, resultOf, verdictWithoutRunning } from './results.js';
import { casesOfShard, longestFirst, suiteDigest } from './schedule.js';

export interface RunOptions {
  /** False neither reads nor writes stored outputs. */
  readonly cache?: boolean;
  /** Stop at the first case that fails the gate. */
  readonly bail?: boolean;
  /** Run each case this many times, without the cache, to find those whose output varies. */
  readonly repeat?: number;
  readonly shard?: Shard;
  /** Stops the run, which still gives a report. */
  readonly signal?: AbortSignal;
  readonly onEvent?: RunListener;
}

interface Pending {
  readonly index: number;
  /** Milliseconds, measured last time or guessed. */
  readonly cost: number;
  /** The first toolchain's stored answer, when that was `unsupported`. */
  readonly declined?: Executed;
}

const guessedMs = ({ job }: Case): number => 20 + job.source.length / 100 + job.script.length;

/** Owns the state of one run. Everything else learns of it through events. */
class Dispatcher {
  private readonly results: (CaseResult | undefined)[];
  private readonly executor: Executor;
  private fallback: Executor | undefined;
  private readonly executors: Executor[];
  private readonly emit: RunListener;
  private stopped = false;

  constructor(
    private readonly suite: Suite,
    private readonly cases: readonly Case[],
    private readonly options: RunOptions,
  ) {
    const useCache = options.cache !== false && (options.repeat ?? 1) === 1;
    this.results = cases.map(() => undefined);
    this.executor = new Executor(suite.toolchain, suite, useCache);
    this.fallback = suite.fallback && new Executor(suite.fallback, suite, useCache);
    this.executors = this.fallback ? [this.executor, this.fallback] : [this.executor];
    this.emit = options.onEvent ?? (() => {});
  }

  async run(): Promise<CaseResult[]> {
    const { signal } = this.options;
    const stop = (): void => void this.stop();
    signal?.addEventListener('abort', stop);
    this.stopped = signal?.aborted ?? false;
    this.emit({ type: 'run-started', total: this.cases.length });
    try {
      const queue = longestFirst(await this.settleWithoutWorkers(), (pending) => pending.cost).reverse();
      const lanes = Array.from({ length: Math.min(this.suite.jobs, queue.length) }, async () => {
        for (let next = queue.pop(); next && !this.stopped; next = queue.pop()) await this.runCase(next);
      });
      await Promise.all(lanes);
    } finally {
      signal?.removeEventListener('abort', stop);
      await this.stop();
    }
    const fault = this.executors.find((executor) => executor.cacheFault)?.cacheFault;
    if (fault) this.emit({ type: 'warning', message: `${fault} Outputs were not cached.` });
    return this.results.map(
      (result, index) => result ?? this.finish(index, judge(this.cases[index], { kind: 'cancelled' })),
    );
  }

  private async stop(): Promise<void> {
    this.stopped = true;
    await Promise.all(this.executors.map((executor) => executor.close()));
  }

  /** Finishes the cases that need no run or whose output is stored, and returns the rest. */
  private async settleWithoutWorkers(): Promise<Pending[]> {
    const pending: Pending[] = [];
    for (const [index, item] of this.cases.entries()) {
      if (this.stopped) break;
      const verdict = verdictWithoutRunning(this.suite, item);
      if (verdict) {
        this.finish(index, verdict);
        continue;
      }
      const { hit, ms } = await this.executor.lookUp(item.job);
      if (hit && !this.needsFallback(hit)) this.finish(index, judge(item, hit.outcome, this.suite.normalisers), hit);
      else pending.push({ index, cost: ms ?? guessedMs(item), declined: hit });
    }
    return pending;
  }

  private needsFallback(executed: Executed): boolean {
    return executed.outcome.kind === 'unsupported' && this.fallback !== undefined;
  }

  private async execute(item: Case, declined?: Executed): Promise<Executed> {
    const first = declined ?? (await this.executor.run(item.job));
    const { fallback } = this;
    if (!fallback || !this.needsFallback(first)) return first;
    try {
      return (await fallback.lookUp(item.job)).hit ?? (await fallback.run(item.job));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      if (this.fallback)
        this.emit({ type: 'warning', message: `Unsupported cases cannot fall back. ${error.message}` });
      this.fallback = undefined;
      return first;
    }
  }

  private async runCase({ index, declined }: Pending): Promise<void> {
    const item = this.cases[index];
    this.emit({ type: 'case-started', name: item.name });
    const executed = await this.execute(item, declined);
    let flaky: Judgement | undefined;
    for (let round = 2; round <= (this.options.repeat ?? 1) && !flaky && !this.stopped; round++) {
      flaky = flakiness(this.suite, item, executed.outcome, (await this.execute(item)).outcome, round);
    }
    this.finish(index, flaky ?? judge(item, executed.outcome, this.suite.normalisers), executed);
  }

  private finish(index: number, judgement: Judgement, executed?: Executed): CaseResult {
    const item = this.cases[index];
    const result = resultOf(this.suite, item, judgement, executed);
    this.results[index] = result;
    this.emit({ type: 'case-finished', index, case: item, result, outcome: executed?.outcome });
    if (this.options.bail && !this.stopped && failsGate(result)) void this.stop();
    return result;
  }
}

/** Runs and judges cases. The results are in the order of the cases, however many workers there are. */
export async function runCases(suite: Suite, cases: readonly Case[], options: RunOptions = {}): Promise<RunReport> {
  const started = performance.now();
  const { shard, signal } = options;
  const results = await new Dispatcher(suite, shard ? casesOfShard(cases, shard) : cases, options).run();
  return {
    version: 1,
    toolchain: suite.fallback ? 'auto' : suite.toolchain.name,
    ms: Math.round(performance.now() - started),
    interrupted: signal?.aborted || undefined,
    shard: shard && { ...shard, suite: suiteDigest(cases) },
    cases: results,
  };
}
