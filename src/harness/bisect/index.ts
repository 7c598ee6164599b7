import type { Case } from '../cases/case.js';
import { judge } from '../compare/judge.js';
import { UsageError } from '../errors.js';
import { assertRunnable } from '../inspect.js';
import type { CaseResult, RunReport } from '../result.js';
import type { Execution } from '../run/protocol.js';
import type { Suite } from '../suite.js';
import { type BaselineOptions, Baselines } from './baseline.js';
import { firstBadCommit, type FirstBadCommit } from './commits.js';
import type { ExperimentRecord, Investigation } from './investigation.js';
import { type Details, filesBehind, narrow } from './narrow.js';
import { type Finding, search } from './search.js';

export interface BisectOptions extends BaselineOptions {
  /** Also find the first bad commit. */
  readonly commits?: boolean;
}

export interface Bisection extends Details {
  readonly case: string;
  /** A stage, or `stdlib`, `extension`, `case` or `ideal`. When there are several, the first. */
  readonly stage: string;
  readonly stages: readonly string[];
  /** Experiment showed that this one part is responsible. */
  readonly certain: boolean;
  /** `surfaced`: there was no good state, and this is only where the case went wrong. */
  readonly finding: Finding['kind'] | 'surfaced';
  readonly summary: string;
  readonly good?: { readonly label: string; readonly commit?: string };
  readonly experiments: readonly ExperimentRecord[];
  readonly firstBadCommit?: FirstBadCommit;
}

const listed = (parts: readonly string[]): string => new Intl.ListFormat('en-GB').format(parts);

function summaryOf({ kind, parts }: Finding): string {
  const [first] = parts;
  switch (kind) {
    case 'isolated':
      if (first === 'ideal') return 'The output is what the earlier ideal says. It is the ideal that has changed.';
      return `The case fails with only ${first} from the present state, and passes with only ${first} from the good one.`;
    case 'several':
      return `More than one part is at fault. The case passes only when ${listed(parts)} all come from the good state.`;
    case 'together':
      return `${listed(parts)} fail only together. The case passes when any one comes from the good state.`;
    case 'range':
      return `The fault is in ${parts.length > 1 ? `the range from ${first} to ${parts.at(-1)}` : first}, as far as can be told. The two builds cannot be mixed there, because an artifact's format changed.`;
  }
}

/** The stage in which a case crashed, hung or was refused. */
function surfacedIn(item: Case, { outcome, stages }: Execution): string | undefined {
  if (outcome.kind === 'crashed' || outcome.kind === 'timed-out') return outcome.stage;
  const unexpected = outcome.kind !== 'played' && (outcome.kind !== 'refused' || item.expects.kind !== 'problems');
  return unexpected ? Object.keys(stages).at(-1) : undefined;
}

async function findingOf(investigation: Investigation): Promise<Finding> {
  const idealChanged = investigation.standard !== investigation.states.bad.item;
  if (idealChanged && (await investigation.experiment([])) === 'passes') return { kind: 'isolated', parts: ['ideal'] };
  const units = await investigation.units();
  if (units.length === 0)
    throw new UsageError(
      'Nothing differs from the good state, so the output varies from run to run. Try run --repeat.',
    );
  const whole = units.flatMap((unit) => unit.names).length;
  const finding = await search(units, (good) =>
    investigation.experiment(good.length === whole ? investigation.everything : good),
  );
  return idealChanged ? { kind: 'several', parts: [...finding.parts, 'ideal'] } : finding;
}

async function bisectWith(
  baselines: Baselines,
  suite: Suite,
  item: Case,
  options: BisectOptions,
  detailed: boolean,
): Promise<Bisection> {
  assertRunnable(item);
  const failure = await baselines.runPresent(item);
  const judgement = judge(item, failure.outcome, suite.normalisers);
  if (judgement.verdict === 'passed') throw new UsageError(`${item.name} passes, so there is nothing to bisect.`);
  if (judgement.verdict === 'new') throw new UsageError(`${item.name} has no ideal, so there is nothing to bisect.`);
  const surfaced = surfacedIn(item, failure);
  if (surfaced) options.onProgress?.(`It goes wrong in ${surfaced}. ${judgement.message.split('\n')[0]}`);

  const investigation = await baselines.find(item, failure);
  if (!investigation) {
    if (!surfaced)
      throw new UsageError(`No earlier state was found in which ${item.name} passes. Name one with --good.`);
    const summary = `${judgement.message.split('\n')[0]} There is no good state to compare with, so the cause may lie earlier.`;
    return {
      case: item.name,
      stage: surfaced,
      stages: [surfaced],
      certain: false,
      finding: 'surfaced',
      summary,
      experiments: [],
    };
  }
  const { label, commit } = investigation.states.good;
  const finding = await findingOf(investigation);
  const [stage] = finding.parts;
  const certain = finding.kind === 'isolated';
  const narrowable = detailed && certain && stage !== 'ideal';
  return {
    case: item.name,
    stage,
    stages: finding.parts,
    certain,
    finding: finding.kind,
    summary: summaryOf(finding),
    good: { label, commit },
    experiments: investigation.log,
    ...(narrowable ? await narrow(investigation, stage) : { changedFiles: filesBehind(investigation, finding.parts) }),
    firstBadCommit: options.commits ? await firstBadCommit(baselines, commit, item, options.onProgress) : undefined,
  };
}

/** Finds by experiment what makes a case fail. */
export async function bisectCase(suite: Suite, item: Case, options: BisectOptions): Promise<Bisection> {
  const baselines = new Baselines(suite, options);
  try {
    return await bisectWith(baselines, suite, item, options, true);
  } finally {
    await baselines.close();
  }
}

const BISECTABLE: readonly CaseResult['verdict'][] = ['failed', 'crashed', 'timed-out'];

/** Adds a cause to each failure of a report. */
export async function bisectFailures(
  suite: Suite,
  cases: readonly Case[],
  report: RunReport,
  options: BaselineOptions,
): Promise<RunReport> {
  const baselines = new Baselines(suite, options);
  const byName = new Map(cases.map((item) => [item.name, item]));
  const results: CaseResult[] = [];
  try {
    for (const result of report.cases) {
      const item = BISECTABLE.includes(result.verdict) && !options.signal?.aborted && byName.get(result.name);
      const cause = item
        ? await bisectWith(baselines, suite, item, options, false).then(
            ({ stages, summary }) => ({ stage: stages.join('+'), summary }),
            (error: unknown) => {
              if (!(error instanceof UsageError)) throw error;
              return { stage: 'unknown', summary: error.message };
            },
          )
        : undefined;
      results.push(cause ? { ...result, cause } : result);
    }
  } finally {
    await baselines.close();
  }
  return { ...report, cases: results };
}
