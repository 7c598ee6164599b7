import path from 'node:path';
import { appendText, writeText } from '../files/write.js';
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
  const write = (name: string, text: string): void => writeText(path.join(folder, name), text);
  const json = `${JSON.stringify(report, undefined, 1)}\n`;
  write(RESULTS_FILE, json);
  if (reporters.includes('json')) screen.write(json);
  if (reporters.includes('junit')) write('junit.xml', (await import('./junit.js')).junitReport(report));
  if (reporters.includes('html')) write('report.html', (await import('./html/results.js')).htmlReport(report));
  if (reporters.includes('github')) {
    const { githubAnnotations, githubSummary } = await import('./github.js');
    (reporters.includes('json') ? process.stderr : screen).write(githubAnnotations(report));
    const [summary, stepSummary] = [githubSummary(report), process.env['GITHUB_STEP_SUMMARY']];
    write('summary.md', summary);
    if (stepSummary) appendText(stepSummary, summary);
  }
}
