import path from 'node:path';
import { entryUrl } from '../../package-files.js';
import { UsageError } from '../errors.js';
import { WorkerPool } from '../run/pool.js';
import type { Execution } from '../run/protocol.js';
import { loadToolchain } from '../run/stages.js';
import type { Suite } from '../suite.js';
import type { InputFile, Job, Toolchain, ToolchainSpec } from '../toolchain.js';
import type { State } from './states.js';
import type { HybridOptions, Side, Trial } from './trial.js';

/** Two builds, and the workers that run hybrids of them. */
export interface Bench {
  readonly toolchains: Readonly<Record<Side, Toolchain>>;
  run(trial: Trial): Promise<Execution>;
}

/** Keeps a bench for each good build, so that the library is compiled once for all the cases that are bisected. */
export class Laboratory {
  private readonly benches = new Map<string, Promise<Bench>>();
  private readonly pools: WorkerPool[] = [];

  constructor(
    private readonly suite: Suite,
    private readonly signal?: AbortSignal,
  ) {
    signal?.addEventListener('abort', () => void this.close());
  }

  benchFor(good: ToolchainSpec): Promise<Bench> {
    const key = JSON.stringify(good);
    const bench = this.benches.get(key) ?? this.open(good);
    this.benches.set(key, bench);
    return bench;
  }

  async close(): Promise<void> {
    await Promise.all(this.pools.map((pool) => pool.close()));
  }

  private async open(goodSpec: ToolchainSpec): Promise<Bench> {
    const sides = { good: goodSpec, bad: this.suite.toolchain.spec };
    const [good, bad] = await Promise.all([loadToolchain(sides.good), loadToolchain(sides.bad)]);
    const names = ({ stages }: Toolchain): string => stages.map((stage) => stage.name).join(', ');
    if (names(good) !== names(bad)) throw new UsageError(`The good build has other stages: ${names(good)}.`);
    const options: HybridOptions = { sides };
    const pool = new WorkerPool({ module: entryUrl('hybrid'), options }, this.suite);
    this.pools.push(pool);
    const run = async (trial: Trial): Promise<Execution> => {
      const execution = this.signal?.aborted ? undefined : await pool.run(trial);
      if (!execution || execution.outcome.kind === 'cancelled') throw new UsageError('It was interrupted.');
      return execution;
    };
    return { toolchains: { good, bad }, run };
  }
}

/** The same extension has another path in another checkout. */
export const fileKey = (file: InputFile): string => `${file.role} ${path.basename(file.path)}`;

/** The case with the parts named in `good` from that state, and the others from the present one. */
export async function trialOf(
  bench: Bench,
  states: Readonly<Record<Side, State>>,
  good: readonly string[],
): Promise<Trial> {
  const sideOf = (part: string): Side => (good.includes(part) ? 'good' : 'bad');
  const { name, file, extensionPaths } = states.bad.item.job;
  const job: Job = { ...states[sideOf('case')].item.job, name, file, extensionPaths };
  const gathered = (await bench.toolchains[sideOf('stdlib')].gather(job)).files;
  // Either version of the case must find its extensions, so each side borrows those that only the other has.
  const preferred = states[sideOf('extension')].extensions;
  const borrowed = states[sideOf('extension') === 'good' ? 'bad' : 'good'].extensions.filter(
    (other) => !preferred.some((own) => fileKey(own) === fileKey(other)),
  );
  const files = [...gathered.filter(({ role }) => role !== 'extension'), ...preferred, ...borrowed];
  return { ...job, files, goodStages: good };
}
