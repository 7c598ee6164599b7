import type { Command } from 'commander';
import type { Case } from '../../harness/cases/case.js';
import { selectCases } from '../../harness/cases/select.js';
import { writeReports } from '../../harness/report/reporters.js';
import { TerminalReporter } from '../../harness/report/terminal.js';
import { isGreen } from '../../harness/result.js';
import { runCases } from '../../harness/run/dispatcher.js';
import type { Suite } from '../../harness/suite.js';
import { openSuite } from '../../open-suite.js';
import { EXIT } from '../command.js';
import { positiveInteger, repeatableArguments, type RunFlags, withRunOptions } from '../options.js';
import { interruptibly, screenFor, withActuals } from '../session.js';

interface Flags extends RunFlags {
  readonly bail?: boolean;
  readonly repeat?: number;
}

async function runAndReport(suite: Suite, cases: readonly Case[], flags: Flags, signal: AbortSignal): Promise<number> {
  const args = repeatableArguments(flags);
  const terminal = new TerminalReporter(screenFor(flags), { arguments: args });
  const onEvent = withActuals(terminal.onEvent, flags, cases);
  const report = {
    ...(await runCases(suite, cases, { ...flags, signal, onEvent }).finally(() => terminal.clear())),
    arguments: args,
  };
  terminal.finish(report);
  await writeReports(report, suite.reports, flags.reporter);
  if (report.interrupted) return EXIT.interrupted;
  return isGreen(report) ? EXIT.passed : EXIT.failed;
}

export function define(command: Command): void {
  withRunOptions(command.argument('[cases...]', 'paths, folders, globs or names (default: the whole suite)'))
    .option('--bail', 'stop at the first case that does not pass')
    .option('--repeat <n>', 'run each case N times, to find those whose output varies', positiveInteger)
    .action(async (selectors: string[], flags: Flags) => {
      const suite = await openSuite(flags);
      const cases = await selectCases(suite, selectors);
      process.exitCode = await interruptibly((signal) => runAndReport(suite, cases, flags, signal));
    });
}
