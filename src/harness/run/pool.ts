import { setMaxListeners } from 'node:events';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Job, ToolchainSpec } from '../toolchain.js';
import { CaseWorker, type WorkerLimits } from './case-worker.js';
import type { Execution } from './protocol.js';

export interface PoolOptions extends WorkerLimits {
  readonly jobs: number;
}

/** Runs jobs in worker threads, which start when they are first needed and are replaced when they die. */
export class WorkerPool {
  private readonly limit: LimitFunction;
  private readonly idle: CaseWorker[] = [];
  private readonly closing = new AbortController();
  private readonly running = new Set<Promise<unknown>>();

  constructor(
    private readonly spec: ToolchainSpec,
    private readonly options: PoolOptions,
  ) {
    this.limit = pLimit(options.jobs);
    setMaxListeners(0, this.closing.signal);
  }

  run(job: Job): Promise<Execution> {
    return this.limit(async () => {
      if (this.closing.signal.aborted) return { outcome: { kind: 'cancelled' }, stages: {} };
      const spare = this.idle.pop();
      const worker = spare?.alive ? spare : new CaseWorker(this.spec, this.options);
      const execution = worker.run(job, this.closing.signal);
      this.running.add(execution);
      try {
        return await execution;
      } finally {
        this.running.delete(execution);
        this.idle.push(worker);
      }
    });
  }

  /** Cancels every job, running or waiting, and ends the threads. */
  async close(): Promise<void> {
    this.closing.abort();
    await Promise.allSettled(this.running);
    await Promise.all(this.idle.splice(0).map((worker) => worker.end()));
  }
}
