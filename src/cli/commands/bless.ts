import type { Command } from 'commander';
import { blessCases, type Blessing } from '../../harness/bless.js';
import { selectCases } from '../../harness/cases/select.js';
import { oneLine } from '../../harness/report/escape.js';
import { type Colours, renderEvidence } from '../../harness/report/failure.js';
import { writeReports } from '../../harness/report/reporters.js';
import { coloursFor, TerminalReporter } from '../../harness/report/terminal.js';
import { indent, plural } from '../../harness/report/text.js';
import { openSuite } from '../../open-suite.js';
import { EXIT } from '../command.js';
import { type RunFlags, withRunOptions } from '../options.js';
import { interruptibly, screenFor, withActuals } from '../session.js';

interface Flags extends RunFlags {
  readonly force?: boolean;
}

function describe({ action, result }: Blessing, colours: Colours): string {
  const name = oneLine(result.name);
  if (action === 'blessed') return `${colours.green('blessed')} ${name} -> ${oneLine(result.ideal ?? '')}\n`;
  if (action !== 'refused') return '';
  const why = result.ideal === undefined ? 'It has no ideal that casetest may write' : 'Its output cannot be an ideal';
  return `${colours.red('refused')} ${name}. ${why} (${result.verdict}).\n${indent(renderEvidence(result, colours), '  ')}\n\n`;
}

function summary(blessings: readonly Blessing[]): string {
  const counts = ['blessed', 'unchanged', 'rejected', 'skipped', 'refused'].flatMap((wanted) => {
    const count = blessings.filter(({ action }) => action === wanted).length;
    return count > 0 ? [`${count} ${wanted}`] : [];
  });
  return `${plural(blessings.length, 'case')}: ${counts.join(', ')}\n`;
}

export function define(command: Command): void {
  withRunOptions(command.argument('<cases...>', 'paths, folders, globs or names'))
    .option('--force', 'bless even when CI is set')
    .action(async (selectors: string[], flags: Flags) => {
      const suite = await openSuite(flags);
      const cases = await selectCases(suite, selectors);
      const screen = screenFor(flags);
      const terminal = new TerminalReporter(screen, { progressOnly: true });
      const onEvent = withActuals(terminal.onEvent, flags, cases);
      const { blessings, report } = await interruptibly((signal) =>
        blessCases(suite, cases, {
          cache: flags.cache,
          shard: flags.shard,
          force: flags.force,
          signal,
          onEvent,
        }).finally(() => terminal.clear()),
      );
      screen.write(blessings.map((blessing) => describe(blessing, coloursFor(screen))).join('') + summary(blessings));
      await writeReports(report, suite.reports, flags.reporter);
      const settled = blessings.every(
        ({ action, result }) => action === 'blessed' || ['passed', 'skipped'].includes(result.verdict),
      );
      process.exitCode = report.interrupted ? EXIT.interrupted : settled ? EXIT.passed : EXIT.failed;
    });
}
