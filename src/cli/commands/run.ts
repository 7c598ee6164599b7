import { type Command, Option } from 'commander';
import type { Case } from '../../harness/cases/case.js';
import { shownPath } from '../../harness/files/paths.js';
import { chooseCases, type Narrowing } from '../../harness/loop/choose.js';
import { oneLine, visible } from '../../harness/report/escape.js';
import { writeReports } from '../../harness/report/reporters.js';
import { TerminalReporter } from '../../harness/report/terminal.js';
import { isGreen } from '../../harness/result.js';
import { runSuite } from '../../harness/run-suite.js';
import { strayWarnings } from '../../harness/strays.js';
import type { Suite } from '../../harness/suite.js';
import { openSuite } from '../../open-suite.js';
import { EXIT } from '../command.js';
import { positiveInteger, repeatableArguments, type RunFlags, withRunOptions } from '../options.js';
import { interruptibly, screenFor } from '../session.js';

interface Flags extends RunFlags, Narrowing {
  readonly bail?: boolean;
  readonly repeat?: number;
  readonly watch?: boolean;
  readonly bisect?: boolean;
  readonly good?: string;
  readonly coverage?: boolean;
  readonly coverLibrary?: boolean;
}

async function runAndReport(
  suite: Suite,
  cases: readonly Case[],
  flags: Flags,
  signal: AbortSignal,
  warnings: readonly string[] = [],
): Promise<number> {
  const screen = screenFor(flags);
  const args = repeatableArguments(flags);
  const terminal = new TerminalReporter(screen, { arguments: args });
  const coverage = flags.coverage ? await import('../../harness/coverage/index.js') : undefined;
  const tally = await coverage?.CoverageTally.open(suite, { library: flags.coverLibrary });
  const diagnose = flags.bisect ? (await import('../diagnosis.js')).diagnoser(suite, flags, signal) : undefined;
  const options = { ...flags, signal, arguments: args, onEvent: terminal.onEvent, tally, diagnose };
  const report = await runSuite(suite, cases, options).finally(() => terminal.clear());
  for (const message of warnings) terminal.onEvent({ type: 'warning', message });
  if (coverage && tally) screen.write(coverage.writeCoverage(tally.summary(), suite.reports));
  terminal.finish(report);
  await writeReports(report, suite.reports, flags.reporter);
  if (report.interrupted) return EXIT.interrupted;
  return isGreen(report) ? EXIT.passed : EXIT.failed;
}

async function runOnce(selectors: readonly string[], flags: Flags, signal: AbortSignal): Promise<number> {
  const suite = await openSuite(flags);
  const cases = await chooseCases(suite, selectors, flags);
  if (cases.length === 0) screenFor(flags).write(flags.changed ? 'The changes affect no case.\n' : 'No case failed.\n');
  const isWhole = selectors.length === 0 && !flags.failed && !flags.changed;
  const warnings = isWhole ? strayWarnings(suite, cases) : [];
  if (cases.some((item) => item.extension)) {
    warnings.push(...(await import('../../harness/extensions/clashes.js')).clashWarnings(cases));
  }
  return runAndReport(suite, cases, flags, signal, warnings);
}

async function runOnChanges(selectors: readonly string[], flags: Flags, signal: AbortSignal): Promise<number> {
  const screen = screenFor(flags);
  const { watchCases } = await import('../../harness/loop/watch.js');
  await watchCases({
    selectors,
    signal,
    open: () => openSuite(flags),
    warn: (message) => screen.write(`casetest: ${visible(message)}\n`),
    async run(suite, cases, [changed, ...others]) {
      if (changed) screen.write(`\nChanged: ${oneLine(shownPath(changed))}${others.length > 0 ? ' and others' : ''}\n`);
      await runAndReport(suite, cases, flags, signal);
      if (!signal.aborted) screen.write('Watching for changes. Ctrl-C stops.\n');
    },
  });
  return EXIT.interrupted;
}

export function define(command: Command): void {
  withRunOptions(command.argument('[cases...]', 'paths, folders, globs or names (default: the whole suite)'))
    .option('--bail', 'stop at the first case that does not pass')
    .option('--repeat <n>', 'run each case N times, to find those whose output varies', positiveInteger)
    .option('--bisect', 'find the cause of each failure')
    .addOption(new Option('--good <revision or dir>', 'the same, against this state').implies({ bisect: true }))
    .option('--failed', 'only the cases that did not pass last time')
    .option('--changed [revision]', 'only the cases affected by changes since a git revision (default: HEAD)')
    .addOption(new Option('--watch', 'rerun what each saved file affects').conflicts(['failed', 'changed', 'shard']))
    .option('--coverage', 'show the rules, phrases and rooms that no case reached')
    .addOption(new Option('--cover-library', 'the same, counting the standard library too').implies({ coverage: true }))
    .action(async (selectors: string[], flags: Flags) => {
      process.exitCode = await interruptibly((signal) =>
        (flags.watch ? runOnChanges : runOnce)(selectors, flags, signal),
      );
    });
}
