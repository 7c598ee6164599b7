import type { Command } from 'commander';
import { blessCases, type Blessing } from '../../harness/bless.js';
import { UsageError } from '../../harness/errors.js';
import { chooseCases } from '../../harness/loop/choose.js';
import { oneLine } from '../../harness/report/escape.js';
import { type Colours, renderEvidence } from '../../harness/report/failure.js';
import { writeReports } from '../../harness/report/reporters.js';
import { coloursFor, TerminalReporter } from '../../harness/report/terminal.js';
import { indent, plural } from '../../harness/report/text.js';
import { strayWarnings } from '../../harness/strays.js';
import { openSuite } from '../../open-suite.js';
import { EXIT } from '../command.js';
import { type RunFlags, withRunOptions } from '../options.js';
import { reviewAtKeyboard } from '../review.js';
import { interruptibly, screenFor } from '../session.js';

interface Flags extends RunFlags {
  readonly force?: boolean;
  readonly review?: boolean;
  readonly failed?: boolean;
}

function describe({ action, result }: Blessing, colours: Colours): string {
  const name = oneLine(result.name);
  if (action === 'blessed') return `${colours.green('blessed')} ${name} -> ${oneLine(result.ideal ?? '')}\n`;
  if (action !== 'refused') return '';
  if (result.verdict === 'failed' && result.comparison === 'skein') {
    return `${colours.red('refused')} ${name}. casetest never rewrites a Skein: bless its knots in the Inform app.\n`;
  }
  const why = result.ideal === undefined ? 'It has no ideal that casetest may write' : 'Its output cannot be an ideal';
  return `${colours.red('refused')} ${name}. ${why} (${result.verdict}).\n${indent(renderEvidence(result, colours), '  ')}\n\n`;
}

function summary(blessings: readonly Blessing[]): string {
  const counts = ['blessed', 'unchanged', 'rejected', 'skipped', 'refused'].flatMap((wanted) => {
    const count = blessings.filter(({ action }) => action === wanted).length;
    return count > 0 ? [`${count} ${wanted}`] : [];
  });
  return `${plural(blessings.length, 'case')}: ${counts.join(', ') || 'nothing to bless'}\n`;
}

export function define(command: Command): void {
  withRunOptions(command.argument('[cases...]', 'paths, folders, globs or names'))
    .option('--review', 'ask about each change (default: in the whole suite)')
    .option('--failed', 'only the cases that did not pass last time')
    .option('--force', 'bless even when CI is set')
    .action(async (selectors: string[], flags: Flags) => {
      if (selectors.length === 0 && !flags.review && !flags.failed) {
        throw new UsageError('Name the cases to bless, or use --review to go through all the changes.');
      }
      const suite = await openSuite(flags);
      const cases = await chooseCases(suite, selectors, flags);
      const screen = screenFor(flags);
      const { onEvent, clear } = new TerminalReporter(screen, { progressOnly: true });
      const { blessings, report } = await interruptibly((signal) => {
        const review = flags.review ? reviewAtKeyboard(screen, signal, clear) : undefined;
        return blessCases(suite, cases, { ...flags, signal, onEvent, review }).finally(clear);
      });
      if (selectors.length === 0 && !flags.failed) {
        for (const message of strayWarnings(suite, cases)) onEvent({ type: 'warning', message });
        clear();
      }
      screen.write(blessings.map((blessing) => describe(blessing, coloursFor(screen))).join('') + summary(blessings));
      await writeReports(report, suite.reports, flags.reporter);
      const settled = blessings.every(
        ({ action, result }) => action === 'blessed' || ['passed', 'skipped'].includes(result.verdict),
      );
      process.exitCode = report.interrupted ? EXIT.interrupted : settled ? EXIT.passed : EXIT.failed;
    });
}
