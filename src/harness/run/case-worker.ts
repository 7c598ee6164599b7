import { Worker } from 'node:worker_threads';
import { entryUrl } from '../../package-files.js';
import { causeOf, UsageError } from '../errors.js';
import type { Job, ToolchainSpec } from '../toolchain.js';
import type { Execution, Reply, Request, WorkerData } from './protocol.js';
import { crashIn, type Outcome } from './stages.js';

export interface WorkerLimits {
  readonly timeoutSeconds: number;
  readonly memoryMb: number;
}

/** How long a stage has, once aborted, to end the processes that it started. */
const GRACE_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

type Event = Reply | { readonly type: 'died'; readonly error: unknown };

/** One thread with a toolchain loaded. It runs a job at a time, and is not used again once it is stopped or dies. */
export class CaseWorker {
  alive = true;
  private readonly thread: Worker;
  private readonly progress = new Int32Array(new SharedArrayBuffer(4));
  private stages: readonly string[] | undefined;
  private listener: (event: Event) => void = () => {};

  constructor(
    spec: ToolchainSpec,
    private readonly limits: WorkerLimits,
  ) {
    const workerData: WorkerData = { spec, progress: this.progress };
    this.thread = new Worker(new URL(entryUrl('worker')), {
      workerData,
      execArgv: process.env['CASETEST_STACK'] === '1' ? ['--enable-source-maps'] : [],
      resourceLimits: { maxOldGenerationSizeMb: limits.memoryMb, stackSizeMb: 16 },
    });
    const died = (error: unknown): void => {
      this.alive = false;
      this.listener({ type: 'died', error });
    };
    this.thread.on('message', (reply: Reply) => this.listener(reply));
    this.thread.on('error', (error: NodeJS.ErrnoException) =>
      died(
        error?.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? `it ran out of memory (the limit is ${limits.memoryMb} MB)`
          : error,
      ),
    );
    this.thread.on('exit', (code) => died(`its worker exited with code ${code}`));
  }

  /** Rejects only when the toolchain cannot be loaded. Loading does not count against the time limit. */
  run(job: Job, signal: AbortSignal): Promise<Execution> {
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined;
      let stoppedAs: Outcome | undefined;
      const release = (): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', cancel);
        this.listener = () => {};
      };
      const abandon = (outcome: Outcome): void => {
        release();
        void this.end();
        resolve({ outcome, stages: outcome.kind === 'timed-out' ? { [outcome.stage]: outcome.seconds * 1000 } : {} });
      };
      const stop = (outcome: Outcome): void => {
        if (!this.stages) return abandon(outcome);
        stoppedAs = outcome;
        clearTimeout(timer);
        this.send({ type: 'abort' });
        timer = setTimeout(() => abandon(outcome), GRACE_MS);
      };
      const cancel = (): void => stop({ kind: 'cancelled' });
      const start = (): void => {
        const seconds = this.limits.timeoutSeconds;
        this.send({ type: 'run', job });
        timer = setTimeout(
          () => stop({ kind: 'timed-out', stage: this.stage(), seconds }),
          Math.min(seconds * 1000, LONGEST_TIMER_MS),
        );
      };

      this.listener = (event) => {
        if (stoppedAs) return abandon(stoppedAs);
        if (event.type === 'ready') {
          this.stages = event.stages;
          return start();
        }
        release();
        if (event.type === 'done') return resolve(event.execution);
        void this.end();
        if (event.type === 'unusable') return reject(new UsageError(event.message));
        if (!this.stages) return reject(new UsageError(`The toolchain could not start: ${causeOf(event.error)}.`));
        return resolve({ outcome: crashIn(this.stage(), event.error), stages: {} });
      };
      signal.addEventListener('abort', cancel);
      if (this.stages) start();
    });
  }

  async end(): Promise<void> {
    this.alive = false;
    await this.thread.terminate();
  }

  private stage(): string {
    return this.stages?.[Atomics.load(this.progress, 0)] ?? 'gather';
  }

  private send(request: Request): void {
    this.thread.postMessage(request);
  }
}
