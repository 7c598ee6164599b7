import { recordPasses } from './bisect/pass-record.js';
import { type Case, idealOf } from './cases/case.js';
import { actualText, judge, missingSigil } from './compare/judge.js';
import { UsageError } from './errors.js';
import { removeIdeal, writeIdeal } from './ideals.js';
import { recordFailures } from './loop/failures.js';
import type { CaseResult, RunReport } from './result.js';
import { type RunSuiteOptions, withActuals } from './run-suite.js';
import { runCases } from './run/dispatcher.js';
import { resultOf } from './run/results.js';
import type { Outcome } from './run/stages.js';
import type { Suite } from './suite.js';

/** An output that may become a case's ideal. */
export interface Proposal {
  readonly case: Case;
  readonly result: CaseResult;
  readonly text: string;
}

export type BlessAction = 'blessed' | 'unchanged' | 'refused' | 'rejected' | 'skipped';

export interface Blessing {
  readonly action: BlessAction;
  /** The verdict before blessing. */
  readonly result: CaseResult;
}

export interface BlessOptions extends Pick<RunSuiteOptions, 'actuals' | 'cache' | 'shard' | 'signal' | 'onEvent'> {
  /** Bless even though the `CI` variable is set. */
  readonly force?: boolean;
  /** Decides on the changes, calling `decide` as it goes. Without it, all are accepted. */
  readonly review?: (
    proposals: readonly Proposal[],
    decide: (proposal: Proposal, accept: boolean) => void,
  ) => Promise<void>;
}

export interface BlessReport {
  readonly blessings: readonly Blessing[];
  /** The run, with the verdicts that the cases have now. */
  readonly report: RunReport;
}

/** A case's name still binds it where its old ideal, being Inform's, did not. */
function isBlessable(item: Case, result: CaseResult, text: string): boolean {
  if (item.expects.kind !== 'transcript' && missingSigil(item, text)) return false;
  return result.verdict === 'new' || (result.verdict === 'failed' && result.reason === 'differs');
}

/** Runs cases and stores their outputs as their ideals. An ideal that already passes is left as it is. */
export async function blessCases(
  suite: Suite,
  cases: readonly Case[],
  options: BlessOptions = {},
): Promise<BlessReport> {
  if (!options.force && !['', '0', 'false'].includes(process.env['CI']?.toLowerCase() ?? '')) {
    throw new UsageError(
      'CI is set, and nothing is blessed in CI, where nobody reads the output. Use --force to bless anyway.',
    );
  }
  const proposals: (Proposal & { index: number; outcome: Outcome })[] = [];
  const plain = { ...suite, knownFailures: new Map() };
  const listener = withActuals(cases, options);
  const before = await runCases(plain, cases, {
    ...options,
    onEvent(event) {
      listener(event);
      if (event.type !== 'case-finished' || !event.outcome || !idealOf(event.case)) return;
      const text = actualText(event.case, event.outcome);
      if (text !== undefined && isBlessable(event.case, event.result, text))
        proposals.push({ ...event, outcome: event.outcome, text });
    },
  });
  proposals.sort((a, b) => a.index - b.index);

  const actions = before.cases.map((result): BlessAction => {
    if (result.verdict === 'passed') return 'unchanged';
    return result.verdict === 'skipped' || result.verdict === 'not-run' ? 'skipped' : 'refused';
  });
  const after = [...before.cases];
  const byCase = new Map(proposals.map((proposal) => [proposal.case, proposal]));
  const decide = ({ case: item }: Proposal, accept: boolean): void => {
    const [proposal, place] = [byCase.get(item), idealOf(item)];
    if (!proposal || !place) return;
    actions[proposal.index] = accept ? 'blessed' : 'rejected';
    if (!accept) return;
    writeIdeal(item, place, proposal.text);
    const executed = { ...proposal.result, toolchain: proposal.result.toolchain ?? '', outcome: proposal.outcome };
    after[proposal.index] = resultOf(plain, item, judge(item, proposal.outcome, suite.normalisers), executed);
  };
  for (const { index } of proposals) actions[index] = 'skipped';
  if (!before.interrupted) {
    if (options.review) await options.review(proposals, decide);
    else for (const proposal of proposals) decide(proposal, true);
  }
  const report = { ...before, cases: after };
  await recordPasses(suite, cases, report, true);
  recordFailures(suite, cases, { ...report, cases: after.filter(({ name }) => !suite.knownFailures.has(name)) });
  return { blessings: before.cases.map((result, i) => ({ result, action: actions[i] })), report };
}

/** Removes a case's ideal, and says whether it had one. */
export function curseCase(item: Case): boolean {
  const place = idealOf(item);
  return place !== undefined && removeIdeal(place);
}
