import tty from 'node:tty';
import type { Command } from 'commander';
import { selectCase } from '../../harness/cases/select.js';
import { describeOutcome } from '../../harness/inspect.js';
import { type Keyboard, playCase } from '../../harness/play.js';
import { visible } from '../../harness/report/escape.js';
import { openSuite, type SuiteOptions } from '../../open-suite.js';
import { EXIT } from '../command.js';
import { readLine } from '../keyboard.js';
import { withSuiteOptions } from '../options.js';

const keyboard: Keyboard = {
  write: (text) => void process.stdout.write(visible(text)),
  readLine() {
    const line = readLine();
    // A terminal echoes what is typed; a pipe does not.
    if (line !== undefined && !tty.isatty(0)) keyboard.write(`${line}\n`);
    return line;
  },
};

export function define(command: Command): void {
  withSuiteOptions(command.argument('<case>', 'a path or name')).action(
    async (selector: string, flags: SuiteOptions) => {
      const suite = await openSuite(flags);
      const item = await selectCase(suite, selector);
      const { outcome } = await playCase(suite, item, keyboard);
      console.log();
      if (outcome.kind === 'played') return;
      console.error(visible(describeOutcome(item, outcome)));
      process.exitCode = EXIT.failed;
    },
  );
}
