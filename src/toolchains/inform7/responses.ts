import path from 'node:path';
import { makeCase } from '../../harness/cases/case.js';
import { UsageError } from '../../harness/errors.js';
import { describeOutcome, outcomeOfCase } from '../../harness/inspect.js';
import { writeText } from '../../harness/files/write.js';
import type { RunOptions } from '../../harness/run/dispatcher.js';
import type { Suite } from '../../harness/suite.js';

/** What the suite's Inform prints for RESPONSES ALL, which `--responses` reads. */
export async function informResponses(suite: Suite, { signal, cache = false }: RunOptions = {}): Promise<string> {
  const job = { source: 'The Study is a room.\n', script: ['responses all'] };
  const item = makeCase({ name: 'responses', file: 'responses', expects: { kind: 'compiles' } }, job);
  const { outcome } = await outcomeOfCase(suite, item, { cache, signal });
  if (outcome.kind !== 'played') throw new UsageError(describeOutcome(item, outcome));
  const listing = outcome.text
    .slice(outcome.turns[1]?.start ?? 0)
    .replace(/^.*\n/, '')
    .replace(/\n*>?$/, '\n');
  if (!listing.includes(' response (A): ')) throw new UsageError('This Inform lists no responses.');
  return listing;
}

/** The same, as a file in the suite's state folder. */
export async function savedResponses(suite: Suite, signal?: AbortSignal): Promise<string> {
  const file = path.join(suite.state, 'responses.txt');
  writeText(file, await informResponses(suite, { signal, cache: true }));
  return file;
}
