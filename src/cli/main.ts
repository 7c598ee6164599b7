import fs from 'node:fs';
import path from 'node:path';
import { Command, CommanderError } from 'commander';
import { causeOf, stackOf, UsageError } from '../harness/errors.js';
import { visible } from '../harness/report/escape.js';
import { packageRoot } from '../package-files.js';
import { type CommandEntry, EXIT } from './command.js';
import { EXTRA_COMMANDS } from './extra-commands.js';

const COMMANDS: readonly CommandEntry[] = [
  { name: 'run', summary: 'run cases and compare them with their ideals', load: () => import('./commands/run.js') },
  { name: 'bless', summary: 'store the output of cases as their ideals', load: () => import('./commands/bless.js') },
  { name: 'curse', summary: 'remove the ideals of cases', load: () => import('./commands/curse.js') },
  { name: 'list', summary: 'list cases', load: () => import('./commands/list.js') },
  {
    name: 'show',
    summary: "print a case's source, script, ideal, output or artifact",
    load: () => import('./commands/show.js'),
  },
  { name: 'play', summary: 'play a case at the keyboard', load: () => import('./commands/play.js') },
  { name: 'init', summary: 'set up a folder, with a CI workflow', load: () => import('./commands/init.js') },
  { name: 'merge', summary: 'join the reports of shards', load: () => import('./commands/merge.js') },
  { name: 'needs', summary: 'print the extensions that cases include', load: () => import('./commands/needs.js') },
  {
    name: 'clashes',
    summary: 'find extensions that define the same name',
    load: () => import('./commands/clashes.js'),
  },
  { name: 'docs', summary: 'write a static site about extensions', load: () => import('./commands/docs.js') },
  ...EXTRA_COMMANDS,
];

async function main(args: readonly string[]): Promise<void> {
  const { version } = JSON.parse(fs.readFileSync(path.join(packageRoot, 'package.json'), 'utf8')) as {
    version: string;
  };
  const program = new Command('casetest')
    .description('The regression harness for Inform 7.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride();
  const wanted = args[0] === 'help' ? args[1] : args[0];
  for (const { name, summary, load } of COMMANDS) {
    const command = program.command(name).description(summary);
    if (name === wanted) (await load()).define(command);
  }
  await program.parseAsync(args, { from: 'user' });
}

function fail(error: unknown): void {
  const asked = error instanceof CommanderError && error.exitCode === 0;
  process.exitCode = asked ? EXIT.passed : EXIT.unusable;
  if (error instanceof CommanderError) return;
  const message =
    error instanceof UsageError
      ? error.message
      : (stackOf(error) ?? `internal error: ${causeOf(error)}. Set CASETEST_STACK=1 to see where.`);
  process.stderr.write(`casetest: ${visible(message)}\n`);
}

// A reader such as `head` may stop listening. The run still finishes, and writes its reports.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(new UsageError(`Cannot write to standard output: ${causeOf(error)}.`));
});
if (process.env['CASETEST_STACK'] === '1') process.setSourceMapsEnabled(true);
main(process.argv.slice(2)).catch(fail);
