import path from 'node:path';
import type { Case } from '../cases/case.js';
import { UsageError } from '../errors.js';
import { writeText } from '../files/write.js';
import type { RunReport } from '../result.js';
import { runCases, type RunOptions } from '../run/dispatcher.js';
import type { Suite } from '../suite.js';
import { type Checked, entriesOf } from './entry.js';
import { extensionPage } from './extension-page.js';
import { dictionaryPage, indexPage, searchPage } from './listings.js';

/** Runs the extensions' cases, and writes a static site about them. An interrupted run writes nothing. */
export async function writeSite(
  suite: Suite,
  cases: readonly Case[],
  folder: string,
  options: Pick<RunOptions, 'cache' | 'signal' | 'onEvent'> = {},
): Promise<RunReport> {
  const examples = cases.filter((item) => item.extension);
  if (examples.length === 0) throw new UsageError('There are no extensions here. Name one, or a folder of them.');
  const checked: Checked[] = [];
  const report = await runCases(suite, examples, {
    ...options,
    onEvent(event) {
      options.onEvent?.(event);
      if (event.type !== 'case-finished') return;
      const { case: item, result, outcome, index } = event;
      const isShown = outcome?.kind === 'played' && item.expects.kind === 'transcript';
      checked[index] = { case: item, result, transcript: isShown ? outcome.text : undefined };
    },
  });
  if (report.interrupted) return report;
  const entries = entriesOf(checked);
  const write = (name: string, text: string): void => writeText(path.join(folder, name), text);
  write('index.html', indexPage(entries, report.toolchain));
  write('dictionary.html', dictionaryPage(entries));
  write('search.html', searchPage(entries));
  for (const entry of entries) write(entry.page, extensionPage(entry, entries));
  return report;
}
