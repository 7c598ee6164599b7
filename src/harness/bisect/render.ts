import { oneLine, visible } from '../report/escape.js';
import type { Colours } from '../report/failure.js';
import { indent } from '../report/text.js';
import type { Bisection } from './index.js';

const RESULTS = { passes: 'passes', fails: 'fails', broken: 'cannot run' } as const;

function sides(good: string, bad: string, colours: Colours): string {
  const rows = (text: string, sign: string): string[] =>
    text === ''
      ? []
      : visible(text)
          .split('\n')
          .slice(0, 8)
          .map((line) => `  ${sign} ${line.trim()}`);
  return [...rows(good, '-').map(colours.red), ...rows(bad, '+').map(colours.green)].join('\n');
}

export function renderBisection(bisection: Bisection, colours: Colours): string {
  const { stages, certain, summary, good, experiments, passes = [], passages = [], difference } = bisection;
  const { changedFiles = [], firstBadCommit, printed } = bisection;
  const paint = { passes: colours.green, fails: colours.red, broken: colours.yellow };
  const table = experiments.map(
    ({ good: parts, result }) => `${paint[result](RESULTS[result].padEnd(10))}  ${parts.join(' ') || '(none)'}`,
  );
  const where = difference?.place ? ` (${difference.place.file}:${difference.place.line})` : '';
  const sections = [
    `${oneLine(bisection.case)}: ${colours.bold(stages.join(', '))}${certain ? '' : ' (not certain)'}\n${visible(summary)}`,
    good && `Good state: ${oneLine(good.label)}`,
    table.length > 0 && `Experiments, with the parts taken from the good state:\n${indent(table.join('\n'), '  ')}`,
    passes.length > 0 && `It passes without ${passes.map((name) => colours.bold(name)).join(', or without ')}.`,
    bisection.step && `The first step that makes something else of the same input: ${oneLine(bisection.step)}`,
    printed?.place &&
      oneLine(
        `The wrong text is printed at ${printed.place.file}:${printed.place.line}${printed.rule ? `, in: ${printed.rule}` : ''}`,
      ),
    ...passages.map(
      ({ file, line, within, good: before, bad }) =>
        `${colours.cyan(oneLine(`${file}:${line}`))}${within && !bad.startsWith(within) ? `, in: ${oneLine(within)}` : ''}\n${sides(before, bad, colours)}`,
    ),
    difference &&
      `${oneLine(`The artifact differs${difference.subject ? ` for "${difference.subject}"` : ''}${where}, at ${difference.at}`)}` +
        `${difference.of > 1 ? ` (1 of ${difference.of})` : ''}:\n${sides(difference.good, difference.bad, colours)}`,
    changedFiles.length > 0 &&
      passages.length === 0 &&
      `Changed files:\n${indent(changedFiles.map(oneLine).join('\n'), '  ')}`,
    firstBadCommit &&
      `First bad commit: ${oneLine(firstBadCommit.description)}` +
        (firstBadCommit.unbuilt.length > 0
          ? `, or one of the ${firstBadCommit.unbuilt.length} before it that do not build`
          : ''),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
