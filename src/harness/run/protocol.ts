import type { Job, ToolchainSpec } from '../toolchain.js';
import type { Outcome } from './stages.js';

/** What running one job gave. */
export interface Execution {
  readonly outcome: Outcome;
  readonly stages: Readonly<Record<string, number>>;
  /** The digest of what the job was run on, when that was gathered. */
  readonly key?: string;
}

export interface WorkerData {
  readonly spec: ToolchainSpec;
  /** Holds the index of the running stage, which can be read even when the worker is stuck or dead. */
  readonly progress: Int32Array;
}

/** The value of `progress` before the first stage. */
export const GATHERING = -1;

export type Request = { readonly type: 'run'; readonly job: Job } | { readonly type: 'abort' };

export type Reply =
  | { readonly type: 'ready'; readonly stages: readonly string[] }
  | { readonly type: 'unusable'; readonly message: string }
  | { readonly type: 'done'; readonly execution: Execution };
