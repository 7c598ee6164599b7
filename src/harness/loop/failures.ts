import fs from 'node:fs';
import path from 'node:path';
import type { Case } from '../cases/case.js';
import { identityOf } from '../cases/select.js';
import { UsageError } from '../errors.js';
import { linesOf } from '../files/read.js';
import { writeText } from '../files/write.js';
import { failsGate, type RunReport } from '../result.js';
import { prepareStateFolder } from '../run/cache.js';
import type { Suite } from '../suite.js';

const recordOf = (suite: Suite): string => path.join(suite.state, 'failures');

/** The file in an identity, which is followed by `#` and the case's part. */
export const fileOfIdentity = (identity: string): string => identity.slice(0, identity.lastIndexOf('#'));

/** The identities of the cases that did not pass when they last ran; undefined before the first run. */
export function lastFailures(suite: Suite): string[] | undefined {
  try {
    return linesOf(fs.readFileSync(recordOf(suite), 'utf8')).filter((line) => fs.existsSync(fileOfIdentity(line)));
  } catch {
    return undefined;
  }
}

/** Brings the record up to date. Cases that were not in this run keep their state. */
export function recordFailures(suite: Suite, cases: readonly Case[], report: RunReport): void {
  const before = lastFailures(suite);
  const failures = new Set(before);
  const byName = new Map(cases.map((item) => [item.name, item]));
  for (const result of report.cases) {
    const item = byName.get(result.name);
    if (!item || result.verdict === 'not-run') continue;
    if (failsGate(result)) failures.add(identityOf(item));
    else failures.delete(identityOf(item));
  }
  if (before?.length === failures.size && before.every((identity) => failures.has(identity))) return;
  try {
    prepareStateFolder(suite.state);
    writeText(recordOf(suite), [...failures].map((identity) => `${identity}\n`).join(''));
  } catch (error) {
    // A read-only project can still be tested.
    if (!(error instanceof UsageError)) throw error;
  }
}
