import picocolors from 'picocolors';
import { describeTurn } from '../compare/turns.js';
import {
  type CaseResult,
  differencesOf,
  type FailedCheck,
  type Place,
  type Problem,
  type TurnDifference,
} from '../result.js';
import { oneLine, visible } from './escape.js';
import { commandFor, COMPARISONS, indent, plural, quoted, wordChanges } from './text.js';

export type Colours = ReturnType<typeof picocolors.createColors>;
export const NO_COLOURS: Colours = picocolors.createColors(false);

const TURNS_SHOWN = 3;
const PROBLEMS_SHOWN = 5;
const EXCERPT_WIDTH = 100;

/** The ideal's changed lines marked `-` and the actual ones `+`, with the changed words picked out. */
export function renderDifference(difference: TurnDifference, colours: Colours): string {
  const rows: string[] = [];
  const sides = { ideal: '', actual: '' };
  let changed = false;
  const mark = (text: string, [open, close]: string[]): string => {
    const shown = visible(text).replaceAll('\n', '⏎\n');
    if (!colours.isColorSupported) return open + shown.replace(/\n$/, '') + close + (shown.endsWith('\n') ? '\n' : '');
    return shown.replace(/.+/g, (line) => colours.inverse(line));
  };
  const flush = (): void => {
    const signed = (text: string, sign: string, paint: (text: string) => string): string[] =>
      text === ''
        ? []
        : text
            .replace(/\n$/, '')
            .split('\n')
            .map((line) => paint(`${sign} ${line}`));
    if (changed) rows.push(...signed(sides.ideal, '-', colours.red), ...signed(sides.actual, '+', colours.green));
    else rows.push(colours.dim(`  ${sides.actual}`.trimEnd()));
    [sides.ideal, sides.actual, changed] = ['', '', false];
  };
  for (const { value, added, removed } of wordChanges(difference)) {
    changed ||= added || removed;
    if (removed) sides.ideal += mark(value, ['[-', '-]']);
    else if (added) sides.actual += mark(value, ['{+', '+}']);
    else {
      visible(value)
        .split('\n')
        .forEach((line, i) => {
          if (i > 0) flush();
          sides.ideal += line;
          sides.actual += line;
        });
    }
  }
  flush();
  return rows.join('\n').trimEnd();
}

/** The place, its source line, and a row that underlines the words concerned. */
export function renderPlace({ file, line, column, length, text }: Place, colours: Colours): string {
  const heading = colours.cyan(oneLine(`${file}:${line}${column ? `:${column}` : ''}`));
  if (!text?.trim()) return heading;
  const start = Math.min(column ? column - 1 : text.search(/\S/), text.length - 1);
  const from = start > EXCERPT_WIDTH / 2 ? start - EXCERPT_WIDTH / 4 : 0;
  const show = (part: string): string => visible(part).replaceAll('\t', '    ');
  const before = (from > 0 ? '…' : '') + show(text.slice(from, start));
  const rest = text.slice(start, from + EXCERPT_WIDTH).trimEnd();
  const carets = '^'.repeat(Math.max(1, show(rest.slice(0, length)).length));
  const more = text.length > from + EXCERPT_WIDTH ? '…' : '';
  const gutter = ' '.repeat(`${line}`.length);
  return `${heading}\n${colours.dim(`${line} |`)} ${before}${show(rest)}${more}\n${colours.dim(`${gutter} |`)} ${' '.repeat(before.length)}${colours.red(carets)}`;
}

export function renderProblem({ sigil, message, places }: Problem, colours: Colours): string {
  const where = places.slice(0, 3).map((place) => indent(renderPlace(place, colours), '  '));
  return [`${colours.bold(oneLine(sigil))}: ${visible(message).trim()}`, ...where].join('\n');
}

function renderCheck({ message, place, reply }: FailedCheck, colours: Colours): string {
  const printed = reply === undefined ? [] : ['The story printed:', indent(quoted(reply), '  ')];
  return [visible(message), indent(renderPlace(place, colours), '  '), ...printed].join('\n');
}

function firstFew<T>(items: readonly T[], most: number, noun: string, render: (item: T) => string): string[] {
  const rest = items.length - most;
  return [...items.slice(0, most).map(render), ...(rest > 0 ? [`… and ${plural(rest, `more ${noun}`)}.`] : [])];
}

/** Why a case did not pass. Every reporter that writes text uses this. */
export function renderEvidence(result: CaseResult, colours: Colours, turnsShown = TURNS_SHOWN): string {
  if (result.verdict === 'passed') return '';
  const comparison = result.verdict === 'failed' ? result.comparison : undefined;
  const against = comparison
    ? colours.dim(` (${result.ideal ? `${oneLine(result.ideal)}, ` : ''}${COMPARISONS[comparison]})`)
    : '';
  const turn = (difference: TurnDifference): string =>
    (comparison === 'text' ? '' : `${colours.bold(`In ${oneLine(describeTurn(difference))}:`)}\n`) +
    renderDifference(difference, colours);
  return [
    visible(result.message) + against,
    ...('place' in result && result.place ? [renderPlace(result.place, colours)] : []),
    ...firstFew(differencesOf(result), turnsShown, 'differing turn', turn),
    ...firstFew(('problems' in result && result.problems) || [], PROBLEMS_SHOWN, 'problem', (problem) =>
      renderProblem(problem, colours),
    ),
    ...firstFew(('checks' in result && result.checks) || [], PROBLEMS_SHOWN, 'check', (check) =>
      renderCheck(check, colours),
    ),
    ...('stack' in result && result.stack ? [visible(result.stack)] : []),
    ...(result.cause ? [visible(`Cause: ${result.cause.stage}. ${result.cause.summary}`)] : []),
  ].join('\n\n');
}

/** The commands to run next. */
export function renderAdvice(result: CaseResult, options: readonly string[] = []): string {
  const differs = result.verdict === 'failed' && result.reason === 'differs';
  const advice: [boolean, string][] = [
    [result.verdict !== 'new', `rerun: ${commandFor('run', result, options)}`],
    [
      result.verdict === 'new',
      `read:  ${commandFor('show', result, [...options, ...(options[0] === 'intest' ? [] : ['--actual'])])}`,
    ],
    [
      (result.ideal !== undefined || options[0] === 'intest') && (differs || result.verdict === 'new'),
      `bless: ${commandFor('bless', result, options)}`,
    ],
    [
      result.verdict === 'unsupported' && result.toolchain !== 'inform7',
      `try:   ${commandFor('run', result, ['--toolchain', 'inform7'])}`,
    ],
  ];
  return advice.flatMap(([applies, line]) => (applies ? [line] : [])).join('\n');
}

/** Why a case did not pass and what to run next, as plain text. */
export function describeResult(result: CaseResult, options: readonly string[] = []): string {
  return `${renderEvidence(result, NO_COLOURS)}\n\n${renderAdvice(result, options)}`;
}
