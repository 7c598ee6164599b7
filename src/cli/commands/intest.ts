import type { Command } from 'commander';
import { writeText } from '../../harness/files/write.js';
import { visible } from '../../harness/report/escape.js';
import { writeReports } from '../../harness/report/reporters.js';
import { TerminalReporter } from '../../harness/report/terminal.js';
import { isGreen } from '../../harness/result.js';
import type { RunListener } from '../../harness/run/events.js';
import { openSuite } from '../../open-suite.js';
import { IntestProject } from '../../toolchains/delia/project.js';
import { runRecipes, scriptOf } from '../../toolchains/delia/run.js';
import type { TestCase } from '../../toolchains/delia/universe.js';
import { EXIT } from '../command.js';
import { parseIntestArguments, type IntestArguments, type Request } from '../intest-arguments.js';
import { interruptibly, screenFor } from '../session.js';

/** Prints each case's text, or writes it where `-to` says. */
function deliver({ to }: Request, texts: readonly (readonly [name: string, text: string])[]): void {
  const files = new Map<string, string>();
  texts.forEach(([name, text], i) => {
    if (to === undefined) return void process.stdout.write(process.stdout.isTTY ? visible(text) : text);
    const file = to.replaceAll('[NAME]', () => name).replaceAll('[NUMBER]', `${i + 1}`);
    files.set(file, (files.get(file) ?? '') + text);
  });
  for (const [file, text] of files) writeText(file, text);
}

function entryOf({ name, content }: TestCase): string {
  const { title } = content();
  return title === '' || title === name ? `${name}\n` : `${name} = ${title}\n`;
}

async function carryOut(
  project: IntestProject,
  request: Request,
  args: IntestArguments,
  signal: AbortSignal,
): Promise<number> {
  const { verb, target, operands } = request;
  const print = (tests: readonly TestCase[], textOf: (test: TestCase) => string): number => {
    deliver(
      request,
      tests.map((test) => [test.name, textOf(test)]),
    );
    return tests.length > 0 ? EXIT.passed : EXIT.unusable;
  };
  if (verb === 'catalogue') return print(project.universe, entryOf);
  if (verb === 'find')
    return print(
      operands.flatMap((expression) => project.find(expression)),
      entryOf,
    );
  const tests = project.select(operands);
  if (verb === 'list') return print(tests, ({ name }) => `${name}\n`);
  if (verb === 'source') return print(tests, (test) => test.content().source);
  if (verb === 'script') return print(tests, scriptOf);

  const serial = operands.some((operand) => operand.startsWith('::'));
  const suite = await openSuite({ reports: args.reports, timeout: args.timeout, jobs: serial ? 1 : args.jobs });
  const command = ['intest', args.project, ...(typeof args.using === 'string' ? ['-using', args.using, '-do'] : [])];
  const terminal = new TerminalReporter(verb === 'show' ? process.stderr : screenFor(args), { arguments: command });
  const shown: [string, string][] = [];
  const onEvent: RunListener = (event) => {
    const outcome = event.type === 'case-finished' && event.outcome;
    if (outcome && outcome.kind === 'recipe' && outcome.text !== undefined) shown.push([event.case.name, outcome.text]);
    else terminal.onEvent(event);
  };
  const action = verb === 'show' ? { verb, target } : { verb };
  const run = runRecipes(suite, project, tests, action, { cache: args.cache, signal, onEvent });
  const report = { ...(await run.finally(() => terminal.clear())), arguments: command };
  deliver(request, shown);
  if (shown.length < tests.length) {
    terminal.finish(report);
    await writeReports(report, suite.reports, args.reporter);
  }
  if (report.interrupted) return EXIT.interrupted;
  return isGreen(report) ? EXIT.passed : EXIT.failed;
}

export function define(command: Command): void {
  command
    .argument('[arguments...]', "intest's own, such as: inform7 -threads=4 :basic")
    .allowUnknownOption()
    .passThroughOptions()
    .action(async (words: string[]) => {
      const args = parseIntestArguments(words);
      const project = new IntestProject(args);
      process.exitCode = await interruptibly(async (signal) => {
        let worst: number = EXIT.passed;
        for (const request of args.requests) worst = Math.max(worst, await carryOut(project, request, args, signal));
        return worst;
      });
    });
}
