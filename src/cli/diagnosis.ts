import type { Command } from 'commander';
import type { BaselineOptions } from '../harness/bisect/baseline.js';
import { bisectFailures } from '../harness/bisect/index.js';
import type { RunSuiteOptions } from '../harness/run-suite.js';
import { visible } from '../harness/report/escape.js';
import type { Suite } from '../harness/suite.js';
import type { SuiteOptions } from '../open-suite.js';
import { buildsOf } from '../toolchains/builds.js';
import { withSuiteOptions } from './options.js';

export interface DiagnosisFlags extends SuiteOptions {
  readonly good?: string;
  readonly json?: boolean;
}

/** What `bisect`, `explain` and `reduce` all take. */
export function withDiagnosisOptions(command: Command): Command {
  return withSuiteOptions(command.argument('<case>', 'a path or name'))
    .option('--good <revision or dir>', 'where the case passes (default: the last such state)')
    .option('--json', 'print the result as one JSON object');
}

/** Progress goes to standard error, which leaves standard output to the result. */
export function baselineOptions(suite: Suite, { good }: DiagnosisFlags, signal: AbortSignal): BaselineOptions {
  const onProgress = (message: string): void => void process.stderr.write(`${visible(message)}\n`);
  return { builds: buildsOf(suite.toolchain, suite.root), good, signal, onProgress };
}

/** For `run --bisect`. */
export function diagnoser(suite: Suite, flags: DiagnosisFlags, signal: AbortSignal): RunSuiteOptions['diagnose'] {
  const options = { ...baselineOptions(suite, flags, signal), onProgress: undefined };
  return (report, cases) => bisectFailures(suite, cases, report, options);
}

export function printResult(result: object, { json }: DiagnosisFlags, render: () => string): void {
  process.stdout.write(json ? `${JSON.stringify(result, undefined, 1)}\n` : render());
}
