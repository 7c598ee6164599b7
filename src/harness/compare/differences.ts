import { diffArrays } from 'diff';
import type { TurnDifference } from '../result.js';
import type { Turn } from '../toolchain.js';
import type { Line } from './normalise.js';

/** How many differing turns a result holds. */
export const MAX_TURNS = 25;
const MAX_EDITS = 1000;
const CONTEXT_LINES = 6;
const MAX_LINES = 60;
const MAX_LINE_LENGTH = 4000;

interface Run {
  readonly count: number;
  readonly added: boolean;
  readonly removed: boolean;
}

function commonStart(a: readonly string[], b: readonly string[]): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  return same;
}

/** Texts that are too unlike to align quickly count as replaced from their first difference on. */
function align(ideal: string[], actual: string[]): Run[] {
  const runs = diffArrays(ideal, actual, { maxEditLength: MAX_EDITS });
  if (runs) return runs;
  const same = commonStart(ideal, actual);
  return [
    { count: same, added: false, removed: false },
    { count: ideal.length - same, added: false, removed: true },
    { count: actual.length - same, added: true, removed: false },
  ];
}

/** Keeps the part of a long turn where the two sides first part. */
export function excerpt(ideal: readonly string[], actual: readonly string[]): Omit<TurnDifference, 'turn' | 'command'> {
  const first = commonStart(ideal, actual);
  const from = Math.max(0, first - CONTEXT_LINES);
  const column = Math.max(0, commonStart([...(ideal[first] ?? '')], [...(actual[first] ?? '')]) - MAX_LINE_LENGTH / 2);
  const clip = (line: string, i: number): string => {
    const start = from + i === first ? column : 0;
    return (
      (start > 0 ? '…' : '') +
      line.slice(start, start + MAX_LINE_LENGTH) +
      (line.length > start + MAX_LINE_LENGTH ? '…' : '')
    );
  };
  const part = (lines: readonly string[]): string =>
    [
      ...(from > 0 ? ['…'] : []),
      ...lines.slice(from, from + MAX_LINES).map(clip),
      ...(lines.length > from + MAX_LINES ? ['…'] : []),
    ].join('\n');
  const isCut = (lines: readonly string[]): boolean =>
    lines.length > from + MAX_LINES || lines.some((line) => line.length > MAX_LINE_LENGTH);
  return { ideal: part(ideal), actual: part(actual), clipped: isCut(ideal) || isCut(actual) || undefined };
}

/**
 * The turns in which two transcripts differ. Only the run knows where turns start, so the ideal's lines are
 * aligned with the actual ones and take their turns from them.
 */
export function differencesByTurn(
  ideal: readonly Line[],
  actual: readonly Line[],
  turns: readonly Turn[],
): TurnDifference[] {
  const sides = new Map<number, { ideal: string[]; actual: string[]; differs: boolean }>();
  const add = (turn: number, side: 'ideal' | 'actual', line: Line, differs: boolean): void => {
    const entry = sides.get(turn) ?? { ideal: [], actual: [], differs };
    entry[side].push(line.text);
    entry.differs ||= differs;
    sides.set(turn, entry);
  };

  const runs = align(
    ideal.map((line) => line.text),
    actual.map((line) => line.text),
  );
  let [wanted, got] = [0, 0];
  runs.forEach(({ count, added, removed }, r) => {
    const replacement = runs[r + 1]?.added ? runs[r + 1].count : 0;
    for (let i = 0; i < count; i++) {
      const partner = removed ? actual[Math.max(0, got + Math.min(i, replacement - 1))] : actual[got];
      const turn = partner?.turn ?? 0;
      if (!added) add(turn, 'ideal', ideal[wanted++], removed);
      if (!removed) add(turn, 'actual', actual[got++], added);
    }
  });

  return [...sides]
    .filter(([, entry]) => entry.differs)
    .sort(([a], [b]) => a - b)
    .slice(0, MAX_TURNS)
    .map(([turn, entry]) => ({ turn, command: turns[turn]?.command, ...excerpt(entry.ideal, entry.actual) }));
}
