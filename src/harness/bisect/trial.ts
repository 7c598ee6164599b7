import type { ArtifactDifference, InputFile, Job, ToolchainOptions, ToolchainSpec } from '../toolchain.js';

export type Side = 'good' | 'bad';

export interface HybridOptions extends ToolchainOptions {
  readonly sides: Readonly<Record<Side, ToolchainSpec>>;
}

/** A job for the hybrid toolchain, which takes each stage from one of two builds. */
export interface Trial extends Job {
  readonly files: readonly InputFile[];
  readonly goodStages: readonly string[];
  readonly disabled?: readonly string[];
  /** Runs this stage in both builds, and ends with a `Contrast` as JSON in place of a transcript. */
  readonly contrastAt?: string;
}

/** How two builds' work on one input differs. `step` is the first inner step whose output is not the same. */
export interface Contrast {
  readonly differences: ArtifactDifference[];
  readonly step?: string;
}
