import { diffArrays } from 'diff';
import { compareTranscripts } from '../compare/transcripts.js';
import { wordChanges } from '../report/text.js';
import type { TurnDifference } from '../result.js';
import type { Outcome } from '../run/stages.js';
import type { Normaliser } from '../suite.js';

/** A failure that is more than a wrong transcript, less the numbers that change as a case shrinks. */
export function symptomOf(outcome: Outcome): string {
  switch (outcome.kind) {
    case 'crashed':
      return `crashed ${outcome.stage} ${outcome.message.split(' The story was ')[0].replace(/\d+/g, '')}`;
    case 'refused':
      return `refused ${outcome.problems.find(({ severity }) => severity === 'problem')?.sigil}`;
    case 'unsupported':
      return `unsupported ${outcome.construct}`;
    case 'exhausted':
      return `exhausted ${outcome.resource}`;
    case 'timed-out':
      return `timed-out ${outcome.stage}`;
    default:
      return outcome.kind;
  }
}

/** How many words of each side stand for a change. A long change may lose its tail as the case shrinks. */
const WORDS_OF_A_CHANGE = 2;

/** Each change of a turn, as the words that it starts to lose and to gain. */
export function changesOf(difference: Pick<TurnDifference, 'ideal' | 'actual'>): string[] {
  const opening = (text = ''): string =>
    text.trim() === '' ? JSON.stringify(text) : text.trim().split(/\s+/, WORDS_OF_A_CHANGE).join(' ');
  return wordChanges(difference).flatMap(({ value, added, removed }, i, all) => {
    if (removed) return `${opening(value)} -> ${opening(all[i + 1]?.added ? all[i + 1].value : '')}`;
    return added && !all[i - 1]?.removed ? `${opening()} -> ${opening(value)}` : [];
  });
}

/** The changes from a reference's transcript to the present one. */
export function changesBetween(
  reference: Outcome,
  present: Outcome,
  level: 'strict' | 'inform',
  normalisers: readonly Normaliser[],
): string[] {
  if (reference.kind !== 'played' || present.kind !== 'played') return [];
  return compareTranscripts(reference.text, present, level, normalisers).differences.flatMap(changesOf);
}

/** With only an ideal to go by: the wrong lines of a turn, or the whole reply if it only lacks some. */
export function wrongText({ ideal, actual }: TurnDifference): string {
  const [wanted, got] = [ideal, actual].map((side) =>
    side.split('\n').filter((line) => line !== '…' && !line.startsWith('>')),
  );
  const wrong = diffArrays(wanted, got).find(({ added, value }) => added && value.join('').trim() !== '');
  return (wrong?.value ?? got).join('\n').trim();
}
