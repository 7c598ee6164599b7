import { type Case, idealOf } from './cases/case.js';
import { actualText, judge } from './compare/judge.js';
import { UsageError } from './errors.js';
import { readIdeal } from './ideals.js';
import { runCases, type RunOptions } from './run/dispatcher.js';
import { crashIn, loadToolchain, type Outcome, runStages } from './run/stages.js';
import { didYouMean } from './suggest.js';
import type { Suite } from './suite.js';
import type { Material, Toolchain } from './toolchain.js';

/** Says why there is nothing to show, for an outcome that has no text. */
export function describeOutcome(item: Case, outcome: Outcome): string {
  if (outcome.kind === 'refused') return outcome.text;
  const judgement = judge(item, outcome);
  if (judgement.verdict === 'passed') return 'The case ended early.';
  const place = 'place' in judgement && judgement.place ? ` (${judgement.place.file}:${judgement.place.line})` : '';
  return `${judgement.message}${place}${'stack' in judgement && judgement.stack ? `\n${judgement.stack}` : ''}`;
}

export function assertRunnable({ name, expects }: Case): void {
  if (expects.kind === 'invalid') throw new UsageError(`${name}: ${expects.message}`);
}

export function idealText(item: Case): string {
  const place = idealOf(item);
  const ideal = place && readIdeal(item, place);
  if (!ideal) throw new UsageError(`${item.name} has no ideal.`);
  return ideal.text;
}

/** Runs one case in a worker, under the suite's limits, and gives what it did. */
export async function outcomeOfCase(
  suite: Suite,
  item: Case,
  options: Pick<RunOptions, 'cache' | 'signal'> = {},
): Promise<{ outcome: Outcome; text?: string }> {
  let outcome: Outcome | undefined;
  const {
    cases: [result],
  } = await runCases(suite, [item], {
    ...options,
    onEvent: (event) => (outcome = event.type === 'case-finished' ? event.outcome : outcome),
  });
  if (!outcome) throw new UsageError(`${item.name}: ${'message' in result ? result.message : 'it was not run.'}`);
  return { outcome, text: actualText(item, outcome) };
}

/** The files that a case is compiled from, besides itself. */
export async function materialOf(toolchain: Toolchain, item: Case): Promise<Material> {
  assertRunnable(item);
  try {
    return await toolchain.gather(item.job);
  } catch (error) {
    throw new UsageError(`${item.name}: ${describeOutcome(item, crashIn('gather', error))}`);
  }
}

/** A stage's artifact as text, or the outcome of a case that ended before the stage made one. */
export async function artifactText(
  suite: Suite,
  item: Case,
  stageName: string,
  { json = false } = {},
): Promise<{ text: string } | { outcome: Outcome }> {
  const toolchain = await loadToolchain(suite.toolchain.spec);
  const names = toolchain.stages.map((stage) => stage.name);
  const last = names.indexOf(stageName);
  if (last < 0)
    throw new UsageError(
      `There is no stage "${stageName}". The stages are ${names.join(', ')}.${didYouMean(stageName, names)}`,
    );
  const result = await runStages(toolchain.stages.slice(0, last + 1), await materialOf(toolchain, item), {
    job: item.job,
  });
  if ('outcome' in result)
    return result.outcome.kind === 'played' ? { text: result.outcome.text } : { outcome: result.outcome };
  const described = json ? undefined : toolchain.stages[last].describe?.(result.artifact);
  return { text: described ?? JSON.stringify(result.artifact, undefined, 1) };
}
