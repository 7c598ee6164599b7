import type { Command } from 'commander';
import { selectCases } from '../../harness/cases/select.js';
import { confirmClashes, extensionsOf, findClashes, renderClash } from '../../harness/extensions/clashes.js';
import { UsageError } from '../../harness/errors.js';
import { plural } from '../../harness/report/text.js';
import { openSuite, type SuiteOptions } from '../../open-suite.js';
import { EXIT } from '../command.js';
import { withSuiteOptions } from '../options.js';
import { interruptibly } from '../session.js';

interface Flags extends SuiteOptions {
  readonly confirm?: boolean;
  readonly json?: boolean;
}

export function define(command: Command): void {
  withSuiteOptions(command.argument('[extensions...]', 'extensions, or folders of them (default: the whole suite)'))
    .option('--confirm', 'compile each pair together, and drop those that compile')
    .option('--json', 'the clashes as JSON')
    .action(async (selectors: string[], flags: Flags) => {
      const suite = await openSuite(flags);
      const extensions = extensionsOf(await selectCases(suite, selectors));
      if (extensions.length === 0) throw new UsageError('There are no extensions here.');
      const found = findClashes(extensions);
      const clashes = flags.confirm ? await interruptibly((signal) => confirmClashes(suite, found, { signal })) : found;
      const summary = `${plural(extensions.length, 'extension')}: ${plural(clashes.length, 'clashing pair')}`;
      if (flags.json) console.log(JSON.stringify(clashes, undefined, 1));
      else console.log([...clashes.map(renderClash), summary].join('\n\n'));
      process.exitCode = clashes.length > 0 ? EXIT.failed : EXIT.passed;
    });
}
