import { type BaselineOptions, Baselines } from '../bisect/baseline.js';
import type { Case } from '../cases/case.js';
import { judge } from '../compare/judge.js';
import { locate } from '../compare/places.js';
import { UsageError } from '../errors.js';
import { assertRunnable, describeOutcome } from '../inspect.js';
import { differencesOf, type TurnDifference } from '../result.js';
import type { Outcome } from '../run/stages.js';
import type { Suite } from '../suite.js';
import type { SourcePlace, TracedText, TracedTurn } from '../toolchain.js';
import { piecesNotIn } from './pieces.js';

export interface Explanation {
  readonly case: string;
  readonly difference: TurnDifference;
  readonly turn: TracedTurn;
  /** The pieces of the turn that printed what the ideal lacks. */
  readonly changed: readonly TracedText[];
  /** The same turn when the case last passed, if that state was found, and its pieces that are gone. */
  readonly earlier?: { readonly label: string; readonly turn: TracedTurn; readonly lost: readonly TracedText[] };
}

/** One turn of a traced run, with its places in the files that the user edits. */
export function tracedTurnOf(item: Case, outcome: Outcome, index: number): TracedTurn | undefined {
  const turn = outcome.kind === 'played' ? outcome.trace?.[index] : undefined;
  const located = <T extends { place?: SourcePlace }>(part: T): T => {
    const place = part.place && locate(item, part.place);
    return { ...part, place: place && { file: place.file, line: place.line } };
  };
  return turn && { ...turn, rules: turn.rules.map(located), texts: turn.texts.map(located) };
}

/** Shows what happened in the first turn of a case that differs from its ideal. */
export async function explainCase(suite: Suite, item: Case, options: BaselineOptions): Promise<Explanation> {
  assertRunnable(item);
  const baselines = new Baselines(suite, options);
  try {
    const failure = await baselines.runPresent({ ...item, job: { ...item.job, trace: true } });
    const judgement = judge(item, failure.outcome, suite.normalisers);
    const [difference] = differencesOf(judgement);
    if (judgement.verdict === 'passed') throw new UsageError(`${item.name} passes, so there is nothing to explain.`);
    if (!difference || failure.outcome.kind !== 'played') {
      throw new UsageError(`${item.name} has no turn that differs. ${describeOutcome(item, failure.outcome)}`);
    }
    const turn = tracedTurnOf(item, failure.outcome, difference.turn);
    if (!turn)
      throw new UsageError(`The ${suite.toolchain.name} toolchain cannot trace a story. Use --toolchain builtin.`);
    const explanation = { case: item.name, difference, turn, changed: piecesNotIn(difference.ideal, turn.texts) };

    const investigation = await baselines.find(item, failure, { history: false });
    if (!investigation) return explanation;
    const { good } = investigation.states;
    const { outcome } = await investigation.bench.run({
      ...(await investigation.trial(investigation.everything)),
      trace: true,
    });
    const before = tracedTurnOf(
      { ...item, job: { ...item.job, source: good.item.job.source } },
      outcome,
      difference.turn,
    );
    if (!before || before.command !== turn.command) return explanation;
    return {
      ...explanation,
      earlier: { label: good.label, turn: before, lost: piecesNotIn(difference.actual, before.texts) },
    };
  } finally {
    await baselines.close();
  }
}
