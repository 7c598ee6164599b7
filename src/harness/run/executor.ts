import path from 'node:path';
import type { NamedToolchain, Suite } from '../suite.js';
import type { Job, Output } from '../toolchain.js';
import { OutputCache } from './cache.js';
import { materialKeys } from './material-key.js';
import { WorkerPool } from './pool.js';
import type { Execution } from './protocol.js';
import { loadToolchain } from './stages.js';

export interface Executed extends Execution {
  readonly toolchain: string;
  readonly cached: boolean;
}

export interface Lookup {
  readonly hit?: Executed;
  /** How long the job took last time, even if its output is now stale. */
  readonly ms?: number;
}

export const totalMs = (stages: Execution['stages']): number =>
  Math.round(Object.values(stages).reduce((sum, ms) => sum + ms, 0));

/** Gets jobs' outputs from one toolchain: from the cache where they are still good, else from the pool. */
export class Executor {
  private readonly toolchain: NamedToolchain;
  private readonly pool: WorkerPool;
  private readonly cache: OutputCache | undefined;
  private keyer: Promise<(job: Job, stored: Execution) => Promise<string | undefined>> | undefined;

  constructor(toolchain: NamedToolchain, suite: Suite, useCache: boolean) {
    const stageCache = useCache ? path.join(suite.state, 'stages') : undefined;
    this.toolchain = { ...toolchain, spec: { ...toolchain.spec, options: { ...toolchain.spec.options, stageCache } } };
    this.pool = new WorkerPool(this.toolchain.spec, suite);
    this.cache = useCache ? new OutputCache(suite.state, toolchain.name) : undefined;
  }

  get cacheFault(): string | undefined {
    return this.cache?.fault;
  }

  async lookUp(job: Job): Promise<Lookup> {
    const stored = this.cache?.read(job);
    if (!stored) return {};
    const keyOf = await (this.keyer ??= this.loadKeyer());
    const ms = totalMs(stored.stages);
    return stored.key === (await keyOf(job, stored))
      ? { ms, hit: { ...stored, toolchain: this.toolchain.name, cached: true } }
      : { ms };
  }

  async run(job: Job): Promise<Executed> {
    const execution = await this.pool.run(job);
    this.cache?.write(job, execution);
    return { ...execution, toolchain: this.toolchain.name, cached: false };
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private async loadKeyer(): Promise<(job: Job, stored: Execution) => Promise<string | undefined>> {
    const toolchain = await loadToolchain(this.toolchain.spec);
    const keyOf = materialKeys(toolchain, this.toolchain.spec.options);
    return async (job, { outcome }) => {
      try {
        if (toolchain.isCurrent?.(outcome as Output) === false) return undefined;
        return keyOf(await toolchain.gather(job));
      } catch {
        // A worker will meet the same fault, and report it as this case's crash.
        return undefined;
      }
    };
  }
}
