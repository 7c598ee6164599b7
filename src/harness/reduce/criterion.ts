import type { Case } from '../cases/case.js';
import { judge } from '../compare/judge.js';
import { UsageError } from '../errors.js';
import { differencesOf } from '../result.js';
import type { Outcome } from '../run/stages.js';
import type { Suite } from '../suite.js';
import type { Job, ToolchainSpec } from '../toolchain.js';
import { changesBetween, symptomOf, wrongText } from './same-failure.js';

/** Something that gets the case right. */
export interface Reference {
  readonly label: string;
  readonly spec: ToolchainSpec;
  readonly level: 'strict' | 'inform';
}

export type Run = (job: Job) => Promise<Outcome>;

export interface Criterion {
  readonly description: string;
  holds(job: Job): Promise<boolean>;
  /** What a candidate ought to give, where that can be known. */
  readonly expected?: Run;
}

/** What it is for a smaller case to fail in the same way. */
export async function criterionFor(
  suite: Suite,
  item: Case,
  failure: Outcome,
  present: Run,
  reference?: Reference & { run: Run },
): Promise<Criterion> {
  const symptom = symptomOf(failure);
  const wanted = await reference?.run(item.job);
  if (reference && wanted && symptomOf(wanted) !== symptom) {
    const holds = async (job: Job): Promise<boolean> =>
      symptomOf(await present(job)) === symptom && symptomOf(await reference.run(job)) === symptomOf(wanted);
    return {
      description: `it ends as before (${symptom}), and does not in ${reference.label}`,
      holds,
      expected: reference.run,
    };
  }
  const [change] = reference && wanted ? changesBetween(wanted, failure, reference.level, suite.normalisers) : [];
  if (reference && change !== undefined) {
    const holds = async (job: Job): Promise<boolean> => {
      const outcome = await present(job);
      return (
        outcome.kind === 'played' &&
        changesBetween(await reference.run(job), outcome, reference.level, suite.normalisers).includes(change)
      );
    };
    return {
      description: `it differs from ${reference.label} by the same words (${change})`,
      holds,
      expected: reference.run,
    };
  }
  if (failure.kind !== 'played')
    return {
      description: `it ends as before (${symptom})`,
      holds: async (job) => symptomOf(await present(job)) === symptom,
    };
  const [difference] = differencesOf(judge(item, failure, suite.normalisers));
  const wrong = difference ? wrongText(difference) : '';
  if (wrong === '')
    throw new UsageError(
      `${item.name} prints nothing wrong that could be kept. Name something to compare with, by --good or --against.`,
    );
  const holds = async (job: Job): Promise<boolean> => {
    const outcome = await present(job);
    return outcome.kind === 'played' && outcome.text.replace(/ +$/gm, '').includes(wrong);
  };
  return { description: 'it still prints the wrong text; with no good build, check that this is still wrong', holds };
}
