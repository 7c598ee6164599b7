import type { Command } from 'commander';
import { selectCases } from '../../harness/cases/select.js';
import { compareEngines } from '../../harness/compare-engines.js';
import { oneLine } from '../../harness/report/escape.js';
import { renderEvidence } from '../../harness/report/failure.js';
import { writeReports } from '../../harness/report/reporters.js';
import { coloursFor, TerminalReporter } from '../../harness/report/terminal.js';
import { indent, plural } from '../../harness/report/text.js';
import { failsGate, isGreen } from '../../harness/result.js';
import { openSuite } from '../../open-suite.js';
import { savedResponses } from '../../toolchains/inform7/responses.js';
import { EXIT } from '../command.js';
import { type RunFlags, withReportOptions, withSuiteOptions } from '../options.js';
import { interruptibly, screenFor } from '../session.js';

export function define(command: Command): void {
  withReportOptions(
    withSuiteOptions(command.argument('[cases...]', 'paths, folders, globs or names (default: the whole suite)')),
  )
    .option('--against <toolchain>', 'the other engine', 'inform7')
    .option('--no-cache', 'ignore stored outputs')
    .action(async (selectors: string[], flags: RunFlags & { readonly against: string }) => {
      const other = await openSuite({ ...flags, toolchain: flags.against });
      const cases = await selectCases(other, selectors);
      const screen = screenFor(flags);
      const colours = coloursFor(screen);
      const { onEvent, clear } = new TerminalReporter(screen, { progressOnly: true });
      const report = await interruptibly(async (signal) => {
        // Without Inform's wording, the engines would part at the library's first reply.
        const needsWording = flags.against === 'inform7' && other.toolchain.spec.options.responses === undefined;
        const responses = needsWording ? await savedResponses(other, signal) : flags.responses;
        const suite = await openSuite({ ...flags, toolchain: flags.toolchain ?? 'builtin', responses });
        return compareEngines(suite, other.toolchain, cases, { cache: flags.cache, signal, onEvent }).finally(clear);
      });
      const parted = report.cases.filter(failsGate);
      for (const result of parted)
        screen.write(
          `${colours.red(result.verdict)} ${oneLine(result.name)}\n${indent(renderEvidence(result, colours), '  ')}\n\n`,
        );
      const agreed = report.cases.filter(({ verdict }) => verdict === 'passed').length;
      screen.write(`The engines agree on ${agreed} of ${plural(agreed + parted.length, 'case')}.\n`);
      await writeReports(report, other.reports, flags.reporter);
      process.exitCode = report.interrupted ? EXIT.interrupted : isGreen(report) ? EXIT.passed : EXIT.failed;
    });
}
