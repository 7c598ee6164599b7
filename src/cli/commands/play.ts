import tty from 'node:tty';
import type { Command } from 'commander';
import { selectStory } from '../../harness/cases/select.js';
import { UsageError } from '../../harness/errors.js';
import { shownPath } from '../../harness/files/paths.js';
import { describeOutcome } from '../../harness/inspect.js';
import { type Keyboard, playCase } from '../../harness/play.js';
import { planRecording, saveRecording } from '../../harness/record.js';
import { visible } from '../../harness/report/escape.js';
import { plural } from '../../harness/report/text.js';
import { openSuite, type SuiteOptions } from '../../open-suite.js';
import { EXIT } from '../command.js';
import { readLine } from '../keyboard.js';
import { withSuiteOptions } from '../options.js';

interface Flags extends SuiteOptions {
  readonly record?: string;
}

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
  withSuiteOptions(command.argument('[story]', "a case or a project (default: the suite's only story)"))
    .option('--record <name>', 'keep what is typed as the script of this case, and bless it')
    .action(async (selector: string | undefined, flags: Flags) => {
      const suite = await openSuite(flags);
      const recording = flags.record === undefined ? undefined : await planRecording(suite, flags.record, selector);
      const item = recording?.story ?? (await selectStory(suite, selector === undefined ? [] : [selector]));
      if (recording) console.log('Recording. End with Ctrl-D to keep it, or Ctrl-C to drop it.\n');
      const { outcome, script } = await playCase(suite, item, keyboard);
      console.log();
      if (outcome.kind !== 'played') {
        console.error(visible(describeOutcome(item, outcome)));
        process.exitCode = EXIT.failed;
      } else if (recording) {
        if (script.length === 0) throw new UsageError('No command was typed, so nothing was recorded.');
        const files = await saveRecording(suite, recording, script);
        console.log(visible(`Recorded ${plural(script.length, 'command')}: ${files.map(shownPath).join(', ')}`));
      }
    });
}
