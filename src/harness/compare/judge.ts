import { baseName, type Case, type IdealPlace } from '../cases/case.js';
import { UsageError } from '../errors.js';
import { type Ideal, readIdeal } from '../ideals.js';
import type { Failure, Judgement } from '../result.js';
import type { Outcome } from '../run/stages.js';
import type { Normaliser } from '../suite.js';
import type { Diagnostic, Output } from '../toolchain.js';
import { judgeChecks } from './checks.js';
import { excerpt } from './differences.js';
import { locate, locateProblems } from './places.js';
import { isInformConsole, printedProblems, printWarnings, problemParagraphs, sigilMismatch } from './problems.js';
import { judgeRecipe } from './recipes.js';
import { judgeReplies } from './replies.js';
import { compareTranscripts } from './transcripts.js';
import { describeTurn, repliesOf } from './turns.js';

type Finished = Extract<Output, { kind: 'played' | 'refused' }>;

const NEW: Judgement = { verdict: 'new', message: 'It has no ideal yet.' };

const failed = (reason: Failure['reason'], message: string, evidence: Partial<Failure> = {}): Failure => ({
  verdict: 'failed',
  reason,
  message,
  ...evidence,
});

/** The text that is compared with a case's ideal, and that `bless` stores. */
export function actualText(item: Case, outcome: Outcome): string | undefined {
  if (outcome.kind === 'played' && item.expects.kind === 'warnings') return printWarnings(outcome.warnings);
  return 'text' in outcome ? outcome.text : undefined;
}

function judgeTranscript(output: Finished, ideal: Ideal, normalisers: readonly Normaliser[]): Judgement {
  const comparison = ideal.madeBy === 'casetest' ? 'strict' : 'inform';
  const { differences, rewrapped } = compareTranscripts(ideal.text, output, comparison, normalisers);
  if (differences.length === 0) return { verdict: 'passed', comparison, ...(rewrapped && { rewrapped }) };
  return failed('differs', `The transcript first differs in ${describeTurn(differences[0])}.`, {
    comparison,
    differences,
  });
}

/** The sigil that a case's name promises and its output lacks. `PM_Name-2` and `PM_Name2` promise `PM_Name`. */
export function missingSigil(item: Case, text: string): string | undefined {
  const promised = /^[PW]M_\w+/.exec(baseName(item.name))?.[0];
  if (promised === undefined) return undefined;
  const given = printedProblems(text).map(({ sigil }) => sigil);
  // A few of Inform's sigils end in -G.
  if (given.includes(baseName(item.name))) return undefined;
  return given.some((sigil) => promised.startsWith(sigil) && /^(\d*|_\w+)$/.test(promised.slice(sigil.length)))
    ? undefined
    : promised;
}

function judgeProblems(
  item: Case,
  text: string,
  diagnostics: readonly Diagnostic[],
  ideal: Ideal | undefined,
  normalisers: readonly Normaliser[],
): Judgement {
  const evidence = (): Partial<Failure> => ({ problems: locateProblems(item, diagnostics) });
  const missing = missingSigil(item, text);
  // A few of Inform's own cases are named for a sigil that their ideal lacks.
  if (missing && ideal?.madeBy !== 'inform') {
    return failed('wrong-sigil', `The case is named for ${missing}, which it did not produce.`, evidence());
  }
  if (!ideal) return NEW;

  if (ideal.text === text) return { verdict: 'passed', comparison: 'text' };
  const fromInform = isInformConsole(ideal.text);
  const sameToolchain = isInformConsole(text) ? fromInform : ideal.madeBy === 'casetest';
  if (!sameToolchain) {
    const mismatch = sigilMismatch(ideal.text, text);
    return mismatch
      ? failed('differs', mismatch, { comparison: 'sigils', ...evidence() })
      : { verdict: 'passed', comparison: 'sigils' };
  }
  const [wanted, got] = [ideal.text, text].map((side) => problemParagraphs(side, normalisers));
  if (wanted.join('\n') === got.join('\n')) return { verdict: 'passed', comparison: 'text' };
  const differences = [{ turn: 0, ...excerpt(wanted, got) }];
  return failed('differs', 'The problems differ from the ideal.', { comparison: 'text', differences, ...evidence() });
}

function judgeFinished(item: Case, output: Finished, normalisers: readonly Normaliser[]): Judgement {
  const { expects } = item;
  const ideal = (place: IdealPlace): Ideal | undefined => readIdeal(item, place);
  if (output.kind === 'refused') {
    if (expects.kind === 'problems')
      return judgeProblems(item, output.text, output.problems, ideal(expects.ideal), normalisers);
    const detail = output.problems.length === 0 ? `\n${output.text.slice(0, 2000)}` : '';
    return failed('refused', `The source did not compile.${detail}`, {
      problems: locateProblems(item, output.problems),
    });
  }
  switch (expects.kind) {
    case 'transcript': {
      const found = ideal(expects.ideal);
      return found ? judgeTranscript(output, found, normalisers) : NEW;
    }
    case 'problems':
      return failed('compiled', 'The source compiled, but a "Problem:" case must be refused.');
    case 'warnings':
      if (output.warnings.length === 0) return failed('compiled', 'The source compiled with no warning.');
      return judgeProblems(item, printWarnings(output.warnings), output.warnings, ideal(expects.ideal), normalisers);
    case 'replies':
      return judgeReplies(item, expects.replies, repliesOf(output), normalisers);
    case 'checks':
      return judgeChecks(item, expects.checks, repliesOf(output));
    case 'recipe':
    case 'compiles':
      return { verdict: 'passed', comparison: 'compiles' };
    case 'skipped':
      return { verdict: 'skipped', message: expects.reason };
    case 'invalid':
      return { verdict: 'invalid', message: expects.message };
  }
}

/** Judges what a case did against its ideal, which is read afresh. */
export function judge(item: Case, outcome: Outcome, normalisers: readonly Normaliser[] = []): Judgement {
  switch (outcome.kind) {
    case 'crashed':
      return {
        verdict: 'crashed',
        stage: outcome.stage,
        message: `The ${outcome.stage} stage crashed: ${outcome.message}`,
        stack: outcome.stack,
      };
    case 'timed-out':
      return {
        verdict: 'timed-out',
        stage: outcome.stage,
        message: `It was still in the ${outcome.stage} stage after ${outcome.seconds} s.`,
      };
    case 'recipe':
      return judgeRecipe(outcome);
    case 'cancelled':
      return { verdict: 'not-run', message: 'The run stopped first.' };
    case 'unsupported': {
      const { construct } = outcome;
      const place = outcome.place && locate(item, outcome.place);
      return { verdict: 'unsupported', construct, place, message: `This toolchain does not support ${construct}.` };
    }
    case 'exhausted':
      return outcome.resource === 'steps'
        ? { verdict: 'timed-out', message: outcome.message }
        : failed('runaway', outcome.message);
    default:
      try {
        return judgeFinished(item, outcome, normalisers);
      } catch (error) {
        if (error instanceof UsageError) return { verdict: 'invalid', message: error.message };
        throw error;
      }
  }
}
