import { KINDS, type Kind } from '../kind.js';
import type { Symbols } from '../symbols/index.js';
import type { Notation } from '../symbols/quantities.js';

export type Units = Pick<Symbols, 'notations'>;

/** The first notation of a kind, which fixes how its values are stored. */
export function benchmarkOf({ notations }: Units, kind: Kind): Notation | undefined {
  return notations.find((notation) => notation.kind === kind.id);
}

export interface Factors {
  readonly above: readonly Kind[];
  readonly below: readonly Kind[];
}

/** The kind of a product or quotient that has no name, such as a mass times a mass part-way through a formula. */
export function intermediateKind({ above, below }: Factors): Kind {
  return { id: KINDS.arithmeticValue.id, args: [...above, KINDS.nothing, ...below] };
}

export function isIntermediate(kind: Kind): boolean {
  return kind.id === KINDS.arithmeticValue.id && kind.args !== undefined;
}

export function factorsOf(kind: Kind): Factors {
  if (!kind.args || !isIntermediate(kind)) return { above: [kind], below: [] };
  const bar = kind.args.findIndex((factor) => factor.id === KINDS.nothing.id);
  return { above: kind.args.slice(0, bar), below: kind.args.slice(bar + 1) };
}

export function isReal(units: Units, kind: Kind): boolean {
  if (kind.id === KINDS.number.id) return false;
  if (isIntermediate(kind)) return (kind.args ?? []).some((factor) => isReal(units, factor));
  return kind.id === KINDS.realNumber.id || benchmarkOf(units, kind)?.real === true;
}

/** The stored value of one unit of the kind. */
export function scaleOf(units: Units, kind: Kind): number {
  if (!isIntermediate(kind)) return benchmarkOf(units, kind)?.scale ?? 1;
  if (isReal(units, kind)) return 1;
  const product = (kinds: readonly Kind[]): number => kinds.reduce((all, each) => all * scaleOf(units, each), 1);
  const { above, below } = factorsOf(kind);
  return Math.max(1, product(above) / product(below));
}
