import type { Command } from 'commander';
import { curseCase } from '../../harness/bless.js';
import { selectCases } from '../../harness/cases/select.js';
import { oneLine } from '../../harness/report/escape.js';
import { openSuite, type SuiteOptions } from '../../open-suite.js';
import { withSuiteOptions } from '../options.js';

export function define(command: Command): void {
  withSuiteOptions(command.argument('<cases...>', 'paths, folders, globs or names')).action(
    async (selectors: string[], flags: SuiteOptions) => {
      for (const item of await selectCases(await openSuite(flags), selectors)) {
        console.log(oneLine(curseCase(item) ? `cursed ${item.name}` : `${item.name} has no ideal`));
      }
    },
  );
}
