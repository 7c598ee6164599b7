import path from 'node:path';
import { type Case, idealOf } from '../cases/case.js';
import { UsageError } from '../errors.js';
import { readJson, readTextIfPresent } from '../files/read.js';
import { writeText } from '../files/write.js';
import type { RunReport } from '../result.js';
import { prepareStateFolder } from '../run/cache.js';
import { digest } from '../run/material-key.js';
import { loadToolchain } from '../run/stages.js';
import type { Suite } from '../suite.js';
import type { InputFile, Job } from '../toolchain.js';
import { Repository } from './git.js';

/** How things stood when a case last passed or was blessed. */
export interface PassRecord {
  readonly job: Job;
  readonly ideal?: string;
  readonly extensions: readonly InputFile[];
  readonly build: string;
  readonly commit?: string;
}

export function storedIdeal(item: Case): string | undefined {
  const place = idealOf(item);
  return place && readTextIfPresent(place.file);
}

export function recordFile(suite: Suite, item: Case): string {
  return path.join(suite.state, 'passes', digest(`${suite.toolchain.name}\0${item.file}\0${item.part ?? ''}`));
}

/** Records the cases that passed. One whose output came from the cache was recorded when it ran, unless just blessed. */
export async function recordPasses(
  suite: Suite,
  cases: readonly Case[],
  report: RunReport,
  blessed = false,
): Promise<void> {
  const fresh = report.cases.filter((result) => result.verdict === 'passed' && (blessed || !result.cached));
  const names = new Set(fresh.filter((result) => result.toolchain === suite.toolchain.name).map(({ name }) => name));
  if (names.size === 0) return;
  const commit = Repository.containing(suite.root)?.commitOf('HEAD');
  try {
    const toolchain = await loadToolchain(suite.toolchain.spec);
    prepareStateFolder(suite.state);
    for (const item of cases.filter(({ name }) => names.has(name))) {
      const { job } = item;
      const extensions = (await toolchain.gather(job)).files.filter((file) => file.role === 'extension');
      const ideal = storedIdeal(item);
      const record: PassRecord = { job, ideal, extensions, build: toolchain.build, commit };
      writeText(recordFile(suite, item), JSON.stringify(record));
    }
  } catch (error) {
    // Without a record, bisect falls back on history.
    if (!(error instanceof UsageError)) throw error;
  }
}

export function readPassRecord(suite: Suite, item: Case): PassRecord | undefined {
  try {
    const record = readJson(recordFile(suite, item)) as Partial<PassRecord> | null;
    return typeof record?.job?.source === 'string' && Array.isArray(record.extensions)
      ? (record as PassRecord)
      : undefined;
  } catch {
    return undefined;
  }
}
