import path from 'node:path';
import { writeText } from '../files/write.js';
import type { RunReport } from '../result.js';
import type { Screen } from './terminal.js';

export const REPORTERS = ['terminal', 'json', 'junit', 'html', 'github'] as const;
export type ReporterName = (typeof REPORTERS)[number];

export const RESULTS_FILE = 'results.json';

/** Writes `results.json`, and whatever the reporters named make of a finished run. */
export async function writeReports(
  report: RunReport,
  folder: string,
  reporters: readonly ReporterName[] = [],
  screen: Screen = process.stdout,
): Promise<void> {
  const json = `${JSON.stringify(report, undefined, 1)}\n`;
  writeText(path.join(folder, RESULTS_FILE), json);
  if (reporters.includes('json')) screen.write(json);
}
