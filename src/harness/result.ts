import type { Diagnostic, SourcePlace } from './toolchain.js';

/** How closely an output was held to what was expected of it. */
export type Comparison =
  /** A transcript that casetest blessed. */
  | 'strict'
  /** A transcript from Inform's tools, less the interpreter's frame. */
  | 'inform'
  /** The whole text of the problems. */
  | 'text'
  /** Sigils and lines, since another toolchain worded the ideal. */
  | 'sigils'
  | 'skein'
  | 'checks'
  | 'compiles';

/** A place in a file that the user edits. */
export interface Place extends SourcePlace {
  readonly file: string;
  /** The line itself, which `column` counts in. */
  readonly text?: string;
}

export interface Problem extends Diagnostic {
  readonly places: readonly Place[];
}

/** One turn as it was expected and as it was. */
export interface TurnDifference {
  /** 0 is the opening text. */
  readonly turn: number;
  readonly command?: string;
  readonly ideal: string;
  readonly actual: string;
  /** Part of the turn is left out. */
  readonly clipped?: boolean;
}

export interface FailedCheck {
  readonly message: string;
  readonly place: Place;
  readonly reply?: string;
}

export interface Failure {
  readonly verdict: 'failed';
  readonly reason: 'differs' | 'refused' | 'compiled' | 'wrong-sigil' | 'runaway' | 'checks';
  readonly message: string;
  readonly comparison?: Comparison;
  readonly differences?: readonly TurnDifference[];
  readonly problems?: readonly Problem[];
  readonly checks?: readonly FailedCheck[];
}

/** What became of a case, with the evidence. */
export type Judgement =
  | { readonly verdict: 'passed'; readonly comparison: Comparison; readonly rewrapped?: boolean }
  | Failure
  | { readonly verdict: 'new'; readonly message: string }
  | { readonly verdict: 'unsupported'; readonly message: string; readonly construct: string; readonly place?: Place }
  | { readonly verdict: 'timed-out'; readonly message: string; readonly stage?: string }
  | { readonly verdict: 'crashed'; readonly message: string; readonly stage: string; readonly stack?: string }
  | { readonly verdict: 'flaky'; readonly message: string; readonly differences: readonly TurnDifference[] }
  | { readonly verdict: 'invalid'; readonly message: string; readonly checks?: readonly FailedCheck[] }
  | {
      readonly verdict: 'known-failure' | 'unexpected-pass' | 'skipped' | 'not-run';
      readonly message: string;
    };

export type Verdict = Judgement['verdict'];

/** What bisecting found responsible for a failure. */
export interface Cause {
  readonly stage: string;
  readonly summary: string;
}

export type CaseResult = Judgement & {
  readonly name: string;
  readonly file: string;
  readonly line?: number;
  /** Selects the case on a command line. */
  readonly selector: string;
  readonly ideal?: string;
  readonly toolchain?: string;
  readonly cached: boolean;
  /** Milliseconds that the case took when it last really ran, and the same by stage. */
  readonly ms: number;
  readonly stages: Readonly<Record<string, number>>;
  readonly notes?: readonly string[];
  readonly cause?: Cause;
};

export interface Shard {
  /** Counted from 1. */
  readonly index: number;
  readonly count: number;
}

/** The content of `results.json`. */
export interface RunReport {
  readonly version: 1;
  readonly toolchain: string;
  readonly ms: number;
  readonly interrupted?: boolean;
  /** `suite` is a digest of the names of all the cases that were shared out. */
  readonly shard?: Shard & { readonly suite: string };
  /** The options that a command needs in order to run a case as this run did. */
  readonly arguments?: readonly string[];
  readonly cases: readonly CaseResult[];
}

/** In the order that summaries list them. */
export const VERDICTS: readonly Verdict[] = [
  'passed',
  'failed',
  'crashed',
  'timed-out',
  'flaky',
  'invalid',
  'unexpected-pass',
  'new',
  'unsupported',
  'known-failure',
  'skipped',
  'not-run',
];

export function failsGate({ verdict }: Pick<Judgement, 'verdict'>): boolean {
  return verdict !== 'passed' && verdict !== 'known-failure' && verdict !== 'skipped';
}

export function isGreen(report: RunReport): boolean {
  return !report.interrupted && !report.cases.some(failsGate);
}

export function differencesOf(result: Judgement): readonly TurnDifference[] {
  return ('differences' in result && result.differences) || [];
}
