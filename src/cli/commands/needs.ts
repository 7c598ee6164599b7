import type { Command } from 'commander';
import { selectCases } from '../../harness/cases/select.js';
import { needsOf, renderNeeds } from '../../harness/extensions/needs.js';
import { openSuite, type SuiteOptions } from '../../open-suite.js';
import { withSuiteOptions } from '../options.js';

export function define(command: Command): void {
  withSuiteOptions(command.argument('<cases...>', 'paths, folders, globs or names'))
    .option('--json', 'the trees as JSON')
    .action(async (selectors: string[], flags: SuiteOptions & { json?: boolean }) => {
      const suite = await openSuite(flags);
      const trees = await needsOf(suite, await selectCases(suite, selectors));
      console.log(flags.json ? JSON.stringify(trees, undefined, 1) : trees.map(renderNeeds).join('\n'));
    });
}
