import type { Command } from 'commander';
import { selectCase } from '../../harness/cases/select.js';
import { explainCase } from '../../harness/explain/index.js';
import { renderExplanation } from '../../harness/explain/render.js';
import { coloursFor } from '../../harness/report/terminal.js';
import { openSuite } from '../../open-suite.js';
import { baselineOptions, type DiagnosisFlags, printResult, withDiagnosisOptions } from '../diagnosis.js';
import { interruptibly } from '../session.js';

export function define(command: Command): void {
  withDiagnosisOptions(command).action(async (selector: string, flags: DiagnosisFlags) => {
    const suite = await openSuite(flags);
    const item = await selectCase(suite, selector);
    const explanation = await interruptibly((signal) =>
      explainCase(suite, item, baselineOptions(suite, flags, signal)),
    );
    printResult(explanation, flags, () => renderExplanation(explanation, coloursFor(process.stdout)));
  });
}
