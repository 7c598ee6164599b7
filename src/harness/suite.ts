import type { ToolchainSpec } from './toolchain.js';

export const CONFIG_FILE = 'casetest.config.json';

/** A replacement made in both the ideal and the output before they are compared. */
export interface Normaliser {
  readonly pattern: RegExp;
  readonly replacement: string;
}

export interface NamedToolchain {
  readonly name: string;
  readonly spec: ToolchainSpec;
}

/** Everything settled by the configuration file and the options. Paths are absolute. */
export interface Suite {
  /** The folder of the configuration file, or else the working folder. */
  readonly root: string;
  /** The folders and files that hold cases when none is named. */
  readonly cases: readonly string[];
  readonly ideals: string;
  readonly reports: string;
  /** Where the cache and other disposable state go. */
  readonly state: string;
  /** Files and folders on which every case depends: the configuration, what is installed, and the toolchain's own. */
  readonly sharedInputs: readonly string[];
  readonly toolchain: NamedToolchain;
  /** Runs the cases that `toolchain` finds unsupported. */
  readonly fallback?: NamedToolchain;
  readonly jobs: number;
  readonly timeoutSeconds: number;
  readonly memoryMb: number;
  readonly sourceBytes: number;
  readonly normalisers: readonly Normaliser[];
  /** The reason for each, by case name. */
  readonly knownFailures: ReadonlyMap<string, string>;
}
