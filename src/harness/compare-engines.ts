import { type Case, isRunnable } from './cases/case.js';
import { judge } from './compare/judge.js';
import { describeTurn } from './compare/turns.js';
import { sigilMismatch } from './compare/problems.js';
import { compareTranscripts } from './compare/transcripts.js';
import type { CaseResult, Judgement, RunReport } from './result.js';
import { runCases, type RunOptions } from './run/dispatcher.js';
import type { Outcome } from './run/stages.js';
import type { NamedToolchain, Suite } from './suite.js';

/** Holds one engine's outcome to the other's, as if that were the ideal. */
function parting(suite: Suite, item: Case, ours: Outcome, theirs: Outcome, name: string): Judgement {
  if (theirs.kind !== 'played' && theirs.kind !== 'refused') {
    const judgement = judge(item, theirs);
    return {
      verdict: theirs.kind === 'cancelled' ? 'not-run' : 'invalid',
      message: `On ${name}: ${'message' in judgement ? judgement.message : theirs.kind}`,
    };
  }
  if (ours.kind === 'played' && theirs.kind === 'played') {
    const { differences } = compareTranscripts(theirs.text, ours, 'inform', suite.normalisers);
    if (differences.length === 0) return { verdict: 'passed', comparison: 'inform' };
    return {
      verdict: 'failed',
      reason: 'differs',
      message: `The engines part in ${describeTurn(differences[0])}; "-" marks ${name}.`,
      differences,
    };
  }
  if (ours.kind === 'refused' && theirs.kind === 'refused') {
    const mismatch = sigilMismatch(theirs.text, ours.text);
    return mismatch
      ? { verdict: 'failed', reason: 'differs', message: mismatch }
      : { verdict: 'passed', comparison: 'sigils' };
  }
  if (ours.kind === 'played' && theirs.kind === 'refused') {
    const [problem] = theirs.problems;
    const why = problem
      ? `${problem.sigil}: ${problem.message}`
      : theirs.text.slice(theirs.text.indexOf('>-->')).trim();
    return {
      verdict: 'failed',
      reason: 'compiled',
      message: `Only ${name} refuses it. ${why}`,
    };
  }
  return judge({ ...item, expects: { kind: 'compiles' } }, ours);
}

/** Runs cases on the suite's toolchain and on another. A case passes where the two agree, whatever its ideal says. */
export async function compareEngines(
  suite: Suite,
  other: NamedToolchain,
  cases: readonly Case[],
  options: RunOptions = {},
): Promise<RunReport> {
  async function outcomesOn(toolchain: NamedToolchain): Promise<{ report: RunReport; outcomes: Map<Case, Outcome> }> {
    const outcomes = new Map<Case, Outcome>();
    const report = await runCases({ ...suite, toolchain, fallback: undefined, knownFailures: new Map() }, cases, {
      ...options,
      onEvent(event) {
        if (event.type === 'case-finished' && event.outcome) outcomes.set(event.case, event.outcome);
        options.onEvent?.(event);
      },
    });
    return { report, outcomes };
  }
  const [theirs, ours] = [await outcomesOn(other), await outcomesOn(suite.toolchain)];
  const byName = new Map(cases.map((item) => [item.name, item]));
  const results = ours.report.cases.map((result): CaseResult => {
    const { name, file, selector, toolchain, cached, ms, stages } = result;
    const item = byName.get(name);
    if (!item || !isRunnable(item)) return result;
    const [mine, yours] = [ours, theirs].map(({ outcomes }): Outcome => outcomes.get(item) ?? { kind: 'cancelled' });
    return { name, ...parting(suite, item, mine, yours, other.name), file, selector, toolchain, cached, ms, stages };
  });
  return { ...ours.report, ms: ours.report.ms + theirs.report.ms, cases: results };
}
