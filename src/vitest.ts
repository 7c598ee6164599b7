import { afterAll, beforeAll, describe, test } from 'vitest';
import { selectCases } from './harness/cases/select.js';
import { describeResult } from './harness/report/failure.js';
import { type CaseResult, failsGate } from './harness/result.js';
import { runCases } from './harness/run/dispatcher.js';
import { openSuite, type SuiteOptions } from './open-suite.js';

export interface CaseTestOptions extends SuiteOptions {
  /** False ignores stored outputs. */
  readonly cache?: boolean;
}

/** Makes each case a Vitest test. Those that Vitest's filters leave run together on casetest's workers. */
export async function testCases(selectors: readonly string[] = [], options: CaseTestOptions = {}): Promise<void> {
  const suite = await openSuite(options);
  const cases = await selectCases(suite, selectors, options.cwd);

  describe(selectors.join(' ') || 'cases', () => {
    const stop = new AbortController();
    const settle = new Map<string, (result: CaseResult) => void>();
    let run: Promise<unknown>;

    beforeAll(({ tasks }) => {
      const wanted = new Set(tasks.filter((task) => task.mode === 'run').map((task) => task.name));
      run = runCases(
        suite,
        cases.filter((item) => wanted.has(item.name)),
        {
          cache: options.cache,
          signal: stop.signal,
          onEvent: (event) => event.type === 'case-finished' && settle.get(event.case.name)?.(event.result),
        },
      );
      // Each test reports a run that could not start.
      run.catch(() => {});
    });

    afterAll(async () => {
      stop.abort();
      await Promise.allSettled([run]);
    });

    for (const { name } of cases) {
      const finished = new Promise<CaseResult>((resolve) => settle.set(name, resolve));
      // casetest times each case itself, from when it starts.
      test(name, { timeout: 0 }, async ({ skip }) => {
        const result = await Promise.race([finished, run.then(() => finished)]);
        if (failsGate(result))
          throw Object.assign(new Error(describeResult(result)), { name: result.verdict, stack: '' });
        if (result.verdict !== 'passed') skip(result.message);
      });
    }
  });
}
