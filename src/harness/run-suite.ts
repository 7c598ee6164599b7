import { recordPasses } from './bisect/pass-record.js';
import type { Case } from './cases/case.js';
import type { CoverageTally } from './coverage/tally.js';
import { recordFailures } from './loop/failures.js';
import { actualsWriter } from './report/actuals.js';
import type { RunReport } from './result.js';
import { runCases, type RunOptions } from './run/dispatcher.js';
import type { RunListener } from './run/events.js';
import type { Suite } from './suite.js';

export interface RunSuiteOptions extends RunOptions {
  /** A folder to write each case's output to. */
  readonly actuals?: string;
  /** Stored in the report, for the commands that it suggests. */
  readonly arguments?: readonly string[];
  /** Measures coverage into this. Every case is then played afresh. */
  readonly tally?: CoverageTally;
  /** Adds to a finished report, as bisecting does. */
  readonly diagnose?: (report: RunReport, cases: readonly Case[]) => Promise<RunReport>;
}

/** Adds the writing of outputs to a listener. */
export function withActuals(cases: readonly Case[], { actuals, onEvent }: RunSuiteOptions): RunListener {
  const writeActual = actuals === undefined ? undefined : actualsWriter(actuals, cases);
  return (event) => {
    onEvent?.(event);
    writeActual?.(event);
  };
}

/** Runs cases as `casetest run` does: it also remembers the failures, for `--failed`. */
export async function runSuite(
  suite: Suite,
  cases: readonly Case[],
  options: RunSuiteOptions = {},
): Promise<RunReport> {
  const { tally } = options;
  const listener = withActuals(cases, options);
  const jobs = tally ? cases.map((item) => ({ ...item, job: { ...item.job, coverage: true } })) : cases;
  const ran = await runCases(suite, jobs, {
    ...options,
    cache: tally ? false : options.cache,
    onEvent(event) {
      listener(event);
      if (event.type !== 'case-finished' || event.outcome?.kind !== 'played') return;
      if (event.outcome.coverage) tally?.add(event.case, event.outcome.coverage);
    },
  });
  recordFailures(suite, cases, ran);
  await recordPasses(suite, cases, ran);
  const report = { ...ran, arguments: options.arguments };
  return options.diagnose && !report.interrupted ? options.diagnose(report, cases) : report;
}
