import { type Command, Option } from 'commander';
import type { Case } from '../../harness/cases/case.js';
import { selectCase } from '../../harness/cases/select.js';
import { artifactText, assertRunnable, describeOutcome, idealText, outcomeOfCase } from '../../harness/inspect.js';
import { visible } from '../../harness/report/escape.js';
import type { Outcome } from '../../harness/run/stages.js';
import type { Suite } from '../../harness/suite.js';
import { openSuite, type SuiteOptions } from '../../open-suite.js';
import { EXIT } from '../command.js';
import { withSuiteOptions } from '../options.js';
import { interruptibly } from '../session.js';

const PARTS = {
  source: 'the source that is compiled (the default)',
  script: 'the commands that are typed',
  ideal: 'the blessed output',
  actual: 'the output now',
};
type Part = keyof typeof PARTS;

interface Flags extends SuiteOptions, Partial<Record<Part, boolean>> {
  readonly stage?: string;
  readonly json?: boolean;
  readonly cache: boolean;
}

async function partOf(suite: Suite, item: Case, flags: Flags): Promise<{ text?: string; outcome?: Outcome }> {
  assertRunnable(item);
  if (flags.stage !== undefined) return artifactText(suite, item, flags.stage, flags);
  if (flags.actual) return interruptibly((signal) => outcomeOfCase(suite, item, { cache: flags.cache, signal }));
  if (flags.ideal) return { text: idealText(item) };
  return { text: flags.script ? item.job.script.map((line) => `${line}\n`).join('') : item.job.source };
}

export function define(command: Command): void {
  command.argument('<case>', 'a path or name');
  const names = [...Object.keys(PARTS), 'stage'];
  for (const [part, help] of Object.entries(PARTS)) {
    command.addOption(new Option(`--${part}`, help).conflicts(names.filter((other) => other !== part)));
  }
  withSuiteOptions(
    command.option('--stage <name>', "that stage's artifact").option('--json', 'the artifact as it is stored'),
  )
    .option('--no-cache', 'ignore stored outputs')
    .action(async (selector: string, flags: Flags) => {
      const suite = await openSuite(flags);
      const item = await selectCase(suite, selector);
      const { text, outcome } = await partOf(suite, item, flags);
      if (text) process.stdout.write((process.stdout.isTTY ? visible(text) : text).replace(/(?<!\n)$/, '\n'));
      if (outcome && (text === undefined || outcome.kind === 'exhausted')) {
        console.error(visible(describeOutcome(item, outcome)));
        process.exitCode = EXIT.failed;
      }
    });
}
