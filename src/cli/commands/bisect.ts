import type { Command } from 'commander';
import { bisectCase } from '../../harness/bisect/index.js';
import { renderBisection } from '../../harness/bisect/render.js';
import { coloursFor } from '../../harness/report/terminal.js';
import { selectCase } from '../../harness/cases/select.js';
import { openSuite } from '../../open-suite.js';
import { baselineOptions, type DiagnosisFlags, printResult, withDiagnosisOptions } from '../diagnosis.js';
import { interruptibly } from '../session.js';

export function define(command: Command): void {
  withDiagnosisOptions(command)
    .option('--commits', 'also find the first bad commit')
    .action(async (selector: string, flags: DiagnosisFlags & { readonly commits?: boolean }) => {
      const suite = await openSuite(flags);
      const item = await selectCase(suite, selector);
      const bisection = await interruptibly((signal) =>
        bisectCase(suite, item, { ...baselineOptions(suite, flags, signal), commits: flags.commits }),
      );
      printResult(bisection, flags, () => renderBisection(bisection, coloursFor(process.stdout)));
    });
}
