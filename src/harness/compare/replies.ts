import type { Case } from '../cases/case.js';
import type { Judgement, TurnDifference } from '../result.js';
import type { Normaliser } from '../suite.js';
import { MAX_TURNS } from './differences.js';
import { compareTranscripts } from './transcripts.js';
import { describeTurn } from './turns.js';

const withoutPrompt = (reply: string): string => reply.replace(/(?<=^|\n)> ?\n?$/, '');

/** Compares replies with those blessed in a Skein, knot by knot. */
export function judgeReplies(
  item: Case,
  blessed: readonly (string | undefined)[],
  replies: readonly string[],
  normalisers: readonly Normaliser[],
): Judgement {
  const differences: TurnDifference[] = [];
  for (const [turn, ideal] of blessed.entries()) {
    if (ideal === undefined || differences.length === MAX_TURNS) continue;
    const text = withoutPrompt(replies[turn] ?? '(The story had ended.)');
    const [difference] = compareTranscripts(withoutPrompt(ideal), { text }, 'strict', normalisers).differences;
    if (difference) differences.push({ ...difference, turn, command: item.job.script[turn - 1] });
  }
  if (differences.length === 0) return { verdict: 'passed', comparison: 'skein' };
  const message = `The thread first differs in ${describeTurn(differences[0])}.`;
  return { verdict: 'failed', reason: 'differs', comparison: 'skein', message, differences };
}
