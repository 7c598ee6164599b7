import type { Command } from 'commander';
import { selectCase } from '../../harness/cases/select.js';
import { shownPath } from '../../harness/files/paths.js';
import { reduceCase, type Reduction } from '../../harness/reduce/index.js';
import { oneLine } from '../../harness/report/escape.js';
import { openSuite } from '../../open-suite.js';
import { baselineOptions, type DiagnosisFlags, printResult, withDiagnosisOptions } from '../diagnosis.js';
import { interruptibly } from '../session.js';

interface Flags extends DiagnosisFlags {
  readonly against?: string;
  readonly output?: string;
}

function render({ words, candidates, criterion, files }: Reduction): string {
  const lines = [
    `Reduced from ${words.before} words to ${words.after}, in ${candidates} candidates.`,
    `What was kept: ${criterion}.`,
    ...files.map((file) => `Wrote ${shownPath(file)}`),
  ];
  return `${lines.map(oneLine).join('\n')}\n`;
}

export function define(command: Command): void {
  withDiagnosisOptions(command)
    .option('--against <toolchain>', 'another toolchain that gets the case right, such as inform7')
    .option('-o, --output <file>', 'the case file to write (default: reports/reduced/<name>-reduced.txt)')
    .action(async (selector: string, flags: Flags) => {
      const suite = await openSuite(flags);
      const item = await selectCase(suite, selector);
      const against =
        flags.against === undefined ? undefined : (await openSuite({ ...flags, toolchain: flags.against })).toolchain;
      const reduction = await interruptibly((signal) =>
        reduceCase(suite, item, { ...baselineOptions(suite, flags, signal), against, output: flags.output }),
      );
      printResult(reduction, flags, () => render(reduction));
    });
}
