import type { Command } from 'commander';
import { mergeReports, shardReportsAt } from '../../harness/merge.js';
import { writeReports } from '../../harness/report/reporters.js';
import { TerminalReporter } from '../../harness/report/terminal.js';
import { isGreen } from '../../harness/result.js';
import { openSuite } from '../../open-suite.js';
import { EXIT } from '../command.js';
import { type ReportFlags, withReportOptions } from '../options.js';
import { screenFor } from '../session.js';

export function define(command: Command): void {
  withReportOptions(command.argument('<reports...>', "each shard's results.json, or folders that hold them")).action(
    async (places: string[], flags: ReportFlags) => {
      const report = mergeReports(places.flatMap(shardReportsAt));
      new TerminalReporter(screenFor(flags), { arguments: report.arguments }).replay(report);
      await writeReports(report, (await openSuite(flags)).reports, flags.reporter);
      process.exitCode = isGreen(report) ? EXIT.passed : EXIT.failed;
    },
  );
}
