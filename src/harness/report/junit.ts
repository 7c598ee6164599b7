import { type CaseResult, failsGate, type RunReport, type Verdict } from '../result.js';
import { describeResult } from './failure.js';
import { type Markup, markup } from './markup.js';

/** The verdicts that say a case could not be judged, which JUnit calls errors. */
const ERRORS: readonly Verdict[] = ['crashed', 'timed-out', 'invalid', 'not-run'];

type Element = 'error' | 'failure' | 'skipped';

function elementOf(result: CaseResult): Element | undefined {
  if (result.verdict === 'passed') return undefined;
  if (!failsGate(result)) return 'skipped';
  return ERRORS.includes(result.verdict) ? 'error' : 'failure';
}

const seconds = (ms: number): string => (ms / 1000).toFixed(3);

function testCase(result: CaseResult, report: RunReport): Markup {
  const folders = result.name.split('/');
  const name = folders.pop();
  const opening = markup`<testcase name="${name}" classname="${folders.join('.') || 'cases'}" time="${seconds(result.ms)}"`;
  const element = elementOf(result);
  if (result.verdict === 'passed') return markup`    ${opening}/>\n`;
  const evidence = describeResult(result, report.arguments);
  // Older versions of the schema allow `skipped` no attributes.
  const body =
    element === 'skipped'
      ? markup`<skipped>${result.message}</skipped>`
      : markup`<${element} type="${result.verdict}" message="${result.message.split('\n', 1)[0]}">${evidence}</${element}>`;
  return markup`    ${opening}>\n      ${body}\n    </testcase>\n`;
}

/** JUnit XML in the form that Jenkins's schema describes. */
export function junitReport(report: RunReport): string {
  const count = (element: Element): number => report.cases.filter((result) => elementOf(result) === element).length;
  const totals = markup`tests="${report.cases.length}" failures="${count('failure')}" errors="${count('error')}" time="${seconds(report.ms)}"`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="casetest" ${totals}>
  <testsuite name="casetest (${report.toolchain})" ${totals} skipped="${count('skipped')}">
${report.cases.map((result) => testCase(result, report))}  </testsuite>
</testsuites>
`.text;
}
