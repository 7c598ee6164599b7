import type { RoutineId } from '../../../image/constant.js';
import type { Line } from '../../../image/grammar.js';
import { isSubkind } from '../../language/kinds/index.js';
import type { World } from '../../language/world.js';
import type { TokenReading } from './tokens.js';

/** In a command the shorter line is tried first; in a name, a token or a topic, the longer. */
export type Purpose = 'mistake' | 'command' | 'phrase';

const TEXT_PENALTY = 10_000;

/** "[text]" matches anything, so it is tried last: the sooner it comes and the less follows it, the later. */
function textScore(line: readonly TokenReading[]): number {
  return line.reduce(
    (sum, { token }, at) => (token.type === 'text' ? sum - TEXT_PENALTY + 100 * at + line.length - 1 - at : sum),
    0,
  );
}

export function rankedLine(line: readonly TokenReading[], purpose: Purpose, when: RoutineId | undefined): Line {
  const valued = line.flatMap(({ kind, score, detail = 0 }) => (kind ? [{ kind: kind.id, score, detail }] : []));
  const [first, second] = valued.map(({ score }) => score);
  const scores = [
    textScore(line),
    purpose === 'phrase' ? line.length : 0 - line.length,
    Number(purpose === 'mistake'),
    valued.length === 0 ? 100 * line.length : 10 * first + (second ?? 0),
  ];
  const terms = valued.map(({ kind, detail }) => ({ kind, detail }));
  return { tokens: line.map(({ token }) => token), when, precedence: { scores, terms } };
}

function precedes(line: Line, other: Line, world: World): boolean {
  const [a, b] = [line.precedence, other.precedence];
  const byTerm = ({ kind, detail }: (typeof a.terms)[number], i: number): number =>
    detail - b.terms[i].detail ||
    Number(isSubkind(kind, b.terms[i].kind, world)) - Number(isSubkind(b.terms[i].kind, kind, world));
  const difference =
    a.scores.map((score, i) => score - b.scores[i]).find(Boolean) ??
    a.terms.slice(0, b.terms.length).map(byTerm).find(Boolean) ??
    Number(line.when !== undefined) - Number(other.when !== undefined);
  return difference > 0;
}

/** A new list, with the line in front of the first that it should be tried before. */
export function withLine<T extends Line>(lines: readonly T[], line: T, world: World): T[] {
  const at = lines.findIndex((other) => precedes(line, other, world));
  return at < 0 ? [...lines, line] : [...lines.slice(0, at), line, ...lines.slice(at)];
}
