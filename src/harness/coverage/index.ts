import path from 'node:path';
import { shownPath } from '../files/paths.js';
import { writeText } from '../files/write.js';
import { oneLine } from '../report/escape.js';
import { ruleIndex } from './rule-index.js';
import type { CoverageSummary } from './tally.js';
import { lcov, terminalCoverage } from './text.js';

export { CoverageTally } from './tally.js';

/** Writes `lcov.info` and `rules.html`, and gives the text for the terminal. */
export function writeCoverage(summary: CoverageSummary, folder: string): string {
  const [tracefile, index] = ['lcov.info', 'rules.html'].map((name) => path.join(folder, name));
  writeText(tracefile, lcov(summary));
  writeText(index, ruleIndex(summary));
  return `${terminalCoverage(summary)}\n${oneLine(`Wrote ${shownPath(index)} and ${shownPath(tracefile)}.`)}\n`;
}
