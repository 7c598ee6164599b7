import { type Command, Option } from 'commander';
import { type Case, idealOf } from '../../harness/cases/case.js';
import { selectCases, selectorOf } from '../../harness/cases/select.js';
import { shownPath } from '../../harness/files/paths.js';
import { oneLine } from '../../harness/report/escape.js';
import { unproducedSigils } from '../../harness/sigils.js';
import { orphanedIdeals } from '../../harness/strays.js';
import { openSuite, type SuiteOptions } from '../../open-suite.js';
import { withSuiteOptions } from '../options.js';
import { interruptibly } from '../session.js';

interface Flags extends SuiteOptions {
  readonly json?: boolean;
  readonly orphans?: boolean;
  readonly sigils?: boolean;
}

function details(item: Case): object {
  const { name, line, expects, job } = item;
  const ideal = idealOf(item);
  return {
    name,
    selector: selectorOf(item),
    line,
    expects: expects.kind,
    message: expects.kind === 'invalid' ? expects.message : undefined,
    ideal: ideal && shownPath(ideal.file),
    commands: job.script.length,
  };
}

export function define(command: Command): void {
  withSuiteOptions(command.argument('[cases...]', 'paths, folders, globs or names (default: the whole suite)'))
    .option('--json', 'as JSON, with details of each case')
    .addOption(new Option('--orphans', "the suite's ideals that have no case").conflicts('sigils'))
    .option('--sigils', 'the sigils that no case produces')
    .action(async (selectors: string[], flags: Flags) => {
      const suite = await openSuite(flags);
      const cases = await selectCases(suite, flags.orphans ? [] : selectors);
      let others: string[] | undefined;
      if (flags.orphans) others = orphanedIdeals(suite, cases).map(shownPath);
      if (flags.sigils) others = await interruptibly((signal) => unproducedSigils(suite, cases, { signal }));
      const lines = others ?? cases.map((item) => item.name);
      if (flags.json) console.log(JSON.stringify(others ?? cases.map(details), undefined, 1));
      else process.stdout.write(lines.map((line) => `${oneLine(line)}\n`).join(''));
    });
}
