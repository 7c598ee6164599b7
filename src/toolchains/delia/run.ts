import type { RunReport } from '../../harness/result.js';
import { runCases, type RunOptions } from '../../harness/run/dispatcher.js';
import type { Suite } from '../../harness/suite.js';
import type { Action } from './interpreter.js';
import type { IntestProject } from './project.js';
import type { TestCase } from './universe.js';

/** Runs the tests' recipes, with the suite's limits. Only plain testing uses the cache. */
export async function runRecipes(
  suite: Suite,
  project: IntestProject,
  tests: readonly TestCase[],
  action: Action = { verb: 'test' },
  options: RunOptions = {},
): Promise<RunReport> {
  const cases = tests.map((test) => project.caseOf(test));
  const cache = options.cache !== false && action.verb === 'test';
  project.release();
  try {
    const toolchain = project.toolchain(action);
    return await runCases({ ...suite, toolchain, fallback: undefined }, cases, { ...options, cache });
  } finally {
    project.release();
  }
}

/** The commands of a test's `Test me with` sentence, one to a line. */
export function scriptOf(test: TestCase): string {
  const [, commands] = /\btest me\s[^"]*"([^"]*)"/i.exec(test.content().source) ?? [];
  return (commands?.split('/') ?? []).map((command) => `${command.trim()}\n`).join('');
}
