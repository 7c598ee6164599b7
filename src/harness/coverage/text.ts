import { oneLine } from '../report/escape.js';
import { plural } from '../report/text.js';
import type { CoverageSummary, Reached } from './tally.js';

const UNREACHED_SHOWN = 40;

const isReached = (item: Reached): boolean => item.count > 0;

/** "3 of 4 rules (75%), 2 of 2 rooms (100%)". */
export function coverageTotals({ items }: CoverageSummary): string {
  const totals = (['rule', 'phrase', 'room'] as const).flatMap((kind) => {
    const all = items.filter((item) => item.kind === kind);
    const reached = all.filter(isReached).length;
    return all.length > 0
      ? [`${reached} of ${plural(all.length, kind)} (${Math.floor((100 * reached) / all.length)}%)`]
      : [];
  });
  return `Reached ${totals.join(', ') || 'nothing'}`;
}

export function terminalCoverage(summary: CoverageSummary): string {
  const unreached = summary.items.filter((item) => !isReached(item));
  const rows = unreached
    .slice(0, UNREACHED_SHOWN)
    .map(({ file, line, kind, name }) => `  ${file}:${line}  ${kind}: ${name}`);
  const more = unreached.length > UNREACHED_SHOWN ? [`  … and ${unreached.length - UNREACHED_SHOWN} more`] : [];
  const lines = [...(rows.length > 0 ? ['No case reached:'] : []), ...rows, ...more];
  return [...lines, `${coverageTotals(summary)} in ${plural(summary.cases, 'case')}.`].map(oneLine).join('\n');
}

function lcovRecord(file: string, items: readonly Reached[]): string[] {
  // A function's name must be unique in its file, and ends at a comma.
  const nameOf = ({ kind, name, line }: Reached): string => `${kind} ${name.replaceAll(',', '')} @${line}`;
  const lines = new Map<number, number>();
  for (const { line, count } of items) lines.set(line, Math.min(count, lines.get(line) ?? count));
  return [
    `SF:${file}`,
    ...items.map((item) => `FN:${item.line},${nameOf(item)}`),
    ...items.map((item) => `FNDA:${item.count},${nameOf(item)}`),
    `FNF:${items.length}`,
    `FNH:${items.filter(isReached).length}`,
    ...[...lines].map(([line, count]) => `DA:${line},${count}`),
    `LF:${lines.size}`,
    `LH:${[...lines.values()].filter(Boolean).length}`,
    'end_of_record',
  ];
}

/** Each rule, phrase and room is a function, and counts for the line that it starts on. */
export function lcov({ items }: CoverageSummary): string {
  const byFile = new Map<string, Reached[]>();
  for (const item of items) if (!byFile.get(item.file)?.push(item)) byFile.set(item.file, [item]);
  return [...byFile].flatMap(([file, own]) => lcovRecord(file, own).map((line) => `${oneLine(line)}\n`)).join('');
}
