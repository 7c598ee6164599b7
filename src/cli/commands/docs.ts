import path from 'node:path';
import type { Command } from 'commander';
import { selectCases } from '../../harness/cases/select.js';
import { shownPath } from '../../harness/files/paths.js';
import { oneLine } from '../../harness/report/escape.js';
import { TerminalReporter } from '../../harness/report/terminal.js';
import { summaryLine } from '../../harness/report/text.js';
import { writeSite } from '../../harness/site/index.js';
import { openSuite, type SuiteOptions } from '../../open-suite.js';
import { EXIT } from '../command.js';
import { withSuiteOptions } from '../options.js';
import { interruptibly } from '../session.js';

interface Flags extends SuiteOptions {
  readonly out?: string;
  readonly cache: boolean;
}

export function define(command: Command): void {
  withSuiteOptions(command.argument('[extensions...]', 'extensions, or folders of them (default: the whole suite)'))
    .option('--out <dir>', 'where the site goes (default: reports/docs)')
    .option('--no-cache', 'ignore stored outputs')
    .action(async (selectors: string[], flags: Flags) => {
      const suite = await openSuite(flags);
      const cases = await selectCases(suite, selectors);
      const folder = flags.out ?? path.join(suite.reports, 'docs');
      const { onEvent, clear } = new TerminalReporter(process.stdout, { progressOnly: true });
      const report = await interruptibly((signal) =>
        writeSite(suite, cases, folder, { cache: flags.cache, signal, onEvent }).finally(clear),
      );
      console.log(summaryLine(report));
      if (report.interrupted) process.exitCode = EXIT.interrupted;
      else console.log(`Wrote ${oneLine(shownPath(path.join(folder, 'index.html')))}`);
    });
}
