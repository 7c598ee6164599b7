import type { TurnDifference } from '../result.js';
import type { Normaliser } from '../suite.js';
import type { Turn } from '../toolchain.js';
import { differencesByTurn } from './differences.js';
import { type Line, normalise, splitLines, withComposedAccents, withoutInterpreter } from './normalise.js';
import { unwrap } from './unwrap.js';

export interface Transcript {
  readonly text: string;
  readonly turns?: readonly Turn[];
}

export interface TranscriptComparison {
  /** Empty for a match. */
  readonly differences: readonly TurnDifference[];
  /** The two were wrapped differently, and that was forgiven. */
  readonly rewrapped: boolean;
}

const same = (a: readonly Line[], b: readonly Line[]): boolean =>
  a.length === b.length && a.every((line, i) => line.text === b[i].text);

export function compareTranscripts(
  ideal: string,
  actual: Transcript,
  level: 'strict' | 'inform',
  normalisers: readonly Normaliser[] = [],
): TranscriptComparison {
  if (ideal === actual.text) return { differences: [], rewrapped: false };
  const [plainIdeal, plainActual] = [splitLines(ideal), splitLines(actual.text, actual.turns)].map((lines) =>
    level === 'inform' ? withoutInterpreter(lines) : withComposedAccents(lines),
  );
  const [wanted, got] = [plainIdeal, plainActual].map((lines) => normalise(lines, normalisers));
  if (same(wanted, got)) return { differences: [], rewrapped: false };

  const [bareIdeal, bareActual] = [plainIdeal, plainActual].map((lines) => normalise(lines, []));
  const joinedIdeal = unwrap(bareIdeal, bareActual, level === 'strict' ? 1 : 2);
  const joinedActual = joinedIdeal || level === 'inform' ? undefined : unwrap(bareActual, bareIdeal, 2);
  const differences = differencesByTurn(
    joinedIdeal ? normalise(joinedIdeal, normalisers) : wanted,
    joinedActual ? normalise(joinedActual, normalisers) : got,
    actual.turns ?? [],
  );
  return { differences, rewrapped: Boolean(joinedIdeal ?? joinedActual) };
}
