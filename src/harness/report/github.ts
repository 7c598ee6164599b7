import path from 'node:path';
import { withSlashes } from '../files/paths.js';
import { type CaseResult, failsGate, isGreen, type Place, type RunReport } from '../result.js';
import { oneLine, visible } from './escape.js';
import { NO_COLOURS, renderAdvice, renderEvidence } from './failure.js';
import { markup } from './markup.js';
import { causesLine, plural, summaryLine } from './text.js';

/** GitHub drops a job summary that is over a megabyte. */
const MAX_SUMMARISED = 50;
const MAX_EVIDENCE = 4000;

const encodeData = (text: string): string => visible(text).replace(/[%\n]/g, encodeURIComponent);
const encodeProperty = (text: string): string => encodeData(oneLine(text)).replace(/[:,]/g, encodeURIComponent);

function annotation(level: string, { file, line, column, length }: Place, title: string, message: string): string {
  const workspace = process.env['GITHUB_WORKSPACE'];
  const properties = Object.entries({
    file: workspace ? withSlashes(path.relative(workspace, file)) : file,
    line,
    col: column,
    endColumn: column && length && column + length - 1,
    title,
  }).flatMap(([key, value]) => (value === undefined ? [] : [`${key}=${encodeProperty(`${value}`)}`]));
  return `::${level} ${properties.join(',')}::${encodeData(message)}\n`;
}

function evidenceOf(result: CaseResult, report: RunReport): string {
  return `${renderEvidence(result, NO_COLOURS).slice(0, MAX_EVIDENCE)}\n\n${renderAdvice(result, report.arguments)}`;
}

function annotationsOf(result: CaseResult, report: RunReport): string[] {
  const home = { file: result.file, line: result.line ?? 1 };
  const notes = (result.notes ?? []).map((note) => annotation('warning', home, result.name, note));
  if (!failsGate(result) || result.verdict === 'not-run') return notes;
  const problems = (result.verdict === 'failed' && result.reason === 'refused' && result.problems) || [];
  const precise = [
    ...problems.map(({ sigil, message, places }) =>
      annotation('error', places[0] ?? home, `${result.name}: ${sigil}`, message),
    ),
    ...(('checks' in result && result.checks) || []).map(({ place, message, reply = '' }) =>
      annotation('error', place, result.name, `${message}\n${reply}`),
    ),
  ];
  const place = ('place' in result && result.place) || home;
  const general = annotation('error', place, `${result.name}: ${result.verdict}`, evidenceOf(result, report));
  return [...notes, ...(precise.length > 0 ? precise : [general])];
}

/** Workflow commands that mark each failure on the file that the user edits. */
export function githubAnnotations(report: RunReport): string {
  return report.cases.flatMap((result) => annotationsOf(result, report)).join('');
}

/** The job summary. It is HTML on single lines, in which GitHub reads no Markdown. */
export function githubSummary(report: RunReport): string {
  const failures = report.cases.filter((result) => failsGate(result) && result.verdict !== 'not-run');
  const causes = causesLine(report);
  const unlisted = failures.length - MAX_SUMMARISED;
  const blocks = [
    markup`<h2>casetest ${isGreen(report) ? 'passed' : 'failed'}</h2>`,
    markup`<p>${summaryLine(report)}${causes && `. ${causes}`}</p>`,
    ...failures
      .slice(0, MAX_SUMMARISED)
      .map(
        (result) =>
          markup`<details><summary><b>${result.verdict}</b> ${result.name}</summary><pre>${evidenceOf(result, report)}</pre></details>`,
      ),
    markup`${unlisted > 0 && markup`<p>… and ${plural(unlisted, 'more case')}.</p>`}`,
  ];
  return `${blocks.map(({ text }) => text.replaceAll('\n', '&#10;')).join('\n\n')}\n`;
}
