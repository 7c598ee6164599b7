import type { Command } from 'commander';
import { selectCases } from '../../harness/cases/select.js';
import { oneLine } from '../../harness/report/escape.js';
import { openSuite, type SuiteOptions } from '../../open-suite.js';
import { withSuiteOptions } from '../options.js';

export function define(command: Command): void {
  withSuiteOptions(command.argument('[cases...]', 'paths, folders, globs or names (default: the whole suite)')).action(
    async (selectors: string[], flags: SuiteOptions) => {
      const cases = await selectCases(await openSuite(flags), selectors);
      console.log(cases.map((item) => oneLine(item.name)).join('\n'));
    },
  );
}
