import { type Case, idealOf } from '../cases/case.js';
import { selectorOf } from '../cases/select.js';
import { actualText } from '../compare/judge.js';
import { compareTranscripts } from '../compare/transcripts.js';
import { shownPath } from '../files/paths.js';
import type { CaseResult, Judgement } from '../result.js';
import type { Suite } from '../suite.js';
import { type Executed, totalMs } from './executor.js';
import type { Outcome } from './stages.js';

/** The verdict on a case that must not be given to a toolchain. */
export function verdictWithoutRunning(suite: Suite, { expects, job }: Case): Judgement | undefined {
  if (expects.kind === 'skipped') return { verdict: 'skipped', message: expects.reason };
  if (expects.kind === 'invalid') return { verdict: 'invalid', message: expects.message };
  const bytes = Buffer.byteLength(job.source);
  if (bytes <= suite.sourceBytes) return undefined;
  return {
    verdict: 'invalid',
    message: `The source is ${bytes} bytes, over the limit of ${suite.sourceBytes} (limits.sourceBytes).`,
  };
}

/** The verdict when a repeat of a case does not do as its first run did. */
export function flakiness(
  suite: Suite,
  item: Case,
  first: Outcome,
  later: Outcome,
  round: number,
): Judgement | undefined {
  if (later.kind === 'cancelled') return undefined;
  const [before, after] = [first, later].map((outcome) => actualText(item, outcome) ?? `(${outcome.kind})`);
  const turns = later.kind === 'played' ? later.turns : [];
  const { differences } = compareTranscripts(before, { text: after, turns }, 'strict', suite.normalisers);
  return differences.length > 0
    ? { verdict: 'flaky', message: `Run ${round} differs from run 1.`, differences }
    : undefined;
}

function allowingKnownFailures(suite: Suite, item: Case, judgement: Judgement): Judgement {
  const reason = suite.knownFailures.get(item.name);
  if (reason === undefined || ['skipped', 'not-run', 'new'].includes(judgement.verdict)) return judgement;
  if (judgement.verdict !== 'passed') return { verdict: 'known-failure', message: `${reason} (${judgement.verdict})` };
  return {
    verdict: 'unexpected-pass',
    message: `It passes, so remove it from knownFailures, where it is listed for: ${reason}`,
  };
}

export function resultOf(suite: Suite, item: Case, judgement: Judgement, executed?: Executed): CaseResult {
  const ideal = idealOf(item);
  return {
    name: item.name,
    ...allowingKnownFailures(suite, item, judgement),
    file: shownPath(item.file),
    line: item.line,
    selector: selectorOf(item),
    ideal: ideal && shownPath(ideal.file),
    toolchain: executed?.toolchain,
    cached: executed?.cached ?? false,
    ms: totalMs(executed?.stages ?? {}),
    stages: executed?.stages ?? {},
    notes: item.notes.length > 0 ? item.notes : undefined,
  };
}
