import { describeTurn } from '../../compare/turns.js';
import {
  type CaseResult,
  differencesOf,
  failsGate,
  isGreen,
  type RunReport,
  type TurnDifference,
  VERDICTS,
} from '../../result.js';
import { NO_COLOURS, renderAdvice, renderEvidence } from '../failure.js';
import { type Markup, markup } from '../markup.js';
import { causesLine, COMPARISONS, duration, summaryLine, wordChanges } from '../text.js';
import { badge } from './badge.js';
import { FILTER_SCRIPT, filterControls, page } from './page.js';
import { CHART_STYLE, stageChart } from './stage-chart.js';

const OPEN_AT_FIRST = 10;

const STYLE = `
.case { border-top: 1px solid var(--line); padding: .35rem 0; } .case[open] { padding-bottom: 1rem; }
.case > summary .faint { float: right; } .case > :not(summary) { margin-left: 1.1rem; }
del, ins { text-decoration: none; border-radius: 2px; } del { background: var(--lost); } ins { background: var(--gained); }
`;

function sideBySide(difference: TurnDifference, labels: readonly string[]): Markup {
  const changes = wordChanges(difference);
  const marked = (text: string): string => text.replaceAll('\n', '⏎\n');
  const left = changes.map(({ value, added, removed }) =>
    removed ? markup`<del>${marked(value)}</del>` : !added && value,
  );
  const right = changes.map(({ value, added, removed }) =>
    added ? markup`<ins>${marked(value)}</ins>` : !removed && value,
  );
  return markup`<div class="pair">${labels.map((label) => markup`<span class="faint">${label}</span>`)}<pre>\n${left}</pre><pre>\n${right}</pre></div>`;
}

function evidence(result: CaseResult, report: RunReport): Markup {
  if (result.verdict === 'passed')
    return markup`<p class="faint">${result.file}, ${COMPARISONS[result.comparison]}</p>`;
  const labels = result.verdict === 'flaky' ? ['First run', 'Later run'] : ['Ideal', 'Actual'];
  const isProblemText = result.verdict === 'failed' && result.comparison === 'text';
  const turns = differencesOf(result).map(
    (turn) => markup`${!isProblemText && markup`<h3>In ${describeTurn(turn)}</h3>`}${sideBySide(turn, labels)}`,
  );
  const rest = renderEvidence('differences' in result ? { ...result, differences: [] } : result, NO_COLOURS);
  const advice = failsGate(result) && markup`<pre class="faint">${renderAdvice(result, report.arguments)}</pre>`;
  return markup`<pre>${rest}</pre>${turns}${advice}`;
}

function caseRow(result: CaseResult, index: number, report: RunReport): Markup {
  const facts = [result.cause?.stage, report.toolchain === 'auto' && result.toolchain, result.cached && 'cached'];
  return markup`<details class="case" data-row="${result.verdict}"${index < OPEN_AT_FIRST && failsGate(result) && ' open'}>
<summary>${badge(result.verdict)} ${result.name} <span class="faint">${[...facts.filter(Boolean), duration(result.ms)].join(' · ')}</span></summary>
${result.notes?.map((note) => markup`<p class="wary">${note}</p>`)}${evidence(result, report)}</details>\n`;
}

/** One self-contained page, with the cases that fail the gate first. */
export function htmlReport(report: RunReport): string {
  const choices = VERDICTS.flatMap((verdict) => {
    const count = report.cases.filter((result) => result.verdict === verdict).length;
    return count > 0 ? [{ value: verdict, label: markup`${badge(verdict)} ${count}` }] : [];
  });
  const rank = (result: CaseResult): number => (failsGate(result) ? VERDICTS.indexOf(result.verdict) : VERDICTS.length);
  const ordered = report.cases.toSorted((a, b) => rank(a) - rank(b));
  const [outcome, tone] = isGreen(report) ? ['passed', 'good'] : ['failed', 'bad'];
  const causes = causesLine(report);
  const body = markup`<h1>casetest <span class="${tone}">${outcome}</span></h1>
<p class="faint">${summaryLine(report)}, on the ${report.toolchain} toolchain.${causes && ` ${causes}.`}</p>
${stageChart(report.cases)}
<h2>Cases</h2>
${filterControls('Search names and differences', choices)}
${ordered.map((result, i) => caseRow(result, i, report))}`;
  return page(`casetest ${outcome}`, body, { style: STYLE + CHART_STYLE, script: FILTER_SCRIPT });
}
