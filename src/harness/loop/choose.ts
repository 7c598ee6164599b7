import type { Case } from '../cases/case.js';
import { identityOf, selectCases } from '../cases/select.js';
import { UsageError } from '../errors.js';
import { isWithin } from '../files/paths.js';
import type { Suite } from '../suite.js';
import { fileOfIdentity, lastFailures } from './failures.js';

export interface Narrowing {
  /** Only the cases that did not pass when they last ran. */
  readonly failed?: boolean;
  /** Only the cases affected by what has changed since a git revision; `true` means `HEAD`. */
  readonly changed?: string | boolean;
}

async function failedCases(suite: Suite, selectors: readonly string[]): Promise<Case[]> {
  const failures = lastFailures(suite);
  if (!failures) throw new UsageError('--failed needs an earlier run, and there has been none here.');
  const files = [...new Set(failures.map(fileOfIdentity))];
  if (selectors.length === 0 && files.length === 0) return [];
  const inSuite = files.every((file) => suite.cases.some((place) => isWithin(place, file)));
  const wanted = new Set(failures);
  const cases = await selectCases(suite, selectors.length > 0 || inSuite ? selectors : files);
  return cases.filter((item) => wanted.has(identityOf(item)));
}

/** Selects cases, then narrows them down, perhaps to none. */
export async function chooseCases(
  suite: Suite,
  selectors: readonly string[] = [],
  { failed, changed }: Narrowing = {},
): Promise<Case[]> {
  const cases = await (failed ? failedCases(suite, selectors) : selectCases(suite, selectors));
  if (!changed) return cases;
  const { filesChangedSince } = await import('./git-changes.js');
  const { affectedBy, dependenciesOf } = await import('./dependencies.js');
  const files = filesChangedSince(changed === true ? 'HEAD' : changed, suite.root);
  return affectedBy(files, await dependenciesOf(suite, cases));
}
