import { versionOf } from './index.js';
import { findEmglken, findInstallation, usualRoots, whereExpected } from './installation.js';

export interface Diagnosis {
  /** Whether `--toolchain inform7` can compile and play for both machines. */
  readonly ready: boolean;
  readonly rows: readonly { readonly part: string; readonly found: boolean; readonly detail: string }[];
}

const TESTED_VERSIONS = /^10\.[12]\./;

/** What of real Inform is here, and what to do about the rest. */
export function diagnoseInform(folder?: string): Diagnosis {
  const inform = findInstallation(folder);
  const emglken = findEmglken();
  const rows: Diagnosis['rows'][number][] = [];
  const version = inform?.inform7 && versionOf(inform.inform7);
  if (!inform) {
    const detail = `Name it with --inform DIR or the INFORM variable. Looked in: ${usualRoots().join(', ')}`;
    rows.push({ part: 'Inform', found: false, detail });
  } else {
    const caution = version && TESTED_VERSIONS.test(version) ? '' : '; casetest drives 10.1 and 10.2';
    rows.push({
      part: 'Inform',
      found: Boolean(version),
      detail: `${inform.root} (${version ? `version ${version}` : 'no inform7 that runs'}${caution})`,
    });
    for (const part of ['inform7', 'inform6', 'internal'] as const) {
      rows.push({
        part,
        found: inform[part] !== undefined,
        detail: inform[part] ?? `Expected at one of: ${whereExpected(part)}`,
      });
    }
  }
  for (const [part, own] of [
    ['Glulx', inform?.glulxe],
    ['Z-machine', inform?.frotz],
  ] as const) {
    const detail = own ?? (emglken ? `emglken (${emglken})` : 'There is no interpreter. Run: npm install emglken');
    rows.push({ part, found: Boolean(own ?? emglken), detail });
  }
  return { ready: rows.every((row) => row.found), rows };
}
