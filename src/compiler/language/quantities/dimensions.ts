import { KINDS, type Kind, type KindId } from '../../../image/kind.js';
import type { Symbols } from '../../../image/symbols/index.js';
import type { Dimensions } from '../../../image/symbols/quantities.js';
import { benchmarkOf, factorsOf, intermediateKind, isIntermediate, isReal } from '../../../image/units/scale.js';

export type Quantities = Pick<Symbols, 'kinds' | 'notations'>;

export function isPlainNumber({ id }: Kind): boolean {
  return id === KINDS.number.id || id === KINDS.realNumber.id;
}

export function isArithmetic(world: Quantities, kind: Kind): boolean {
  if (isPlainNumber(kind) || isIntermediate(kind)) return true;
  return kind.id === KINDS.time.id || kind.id === KINDS.timePeriod.id || world.kinds[kind.id].form === 'unit';
}

/** The first dimensions times the second raised to a power. */
export function combine(left: Dimensions, right: Dimensions, power: number): Dimensions {
  const powers = new Map<KindId, number>(left);
  for (const [kind, exponent] of right) powers.set(kind, (powers.get(kind) ?? 0) + exponent * power);
  return [...powers].filter(([, exponent]) => exponent !== 0).sort(([a], [b]) => a - b);
}

export function dimensionsOf(world: Quantities, kind: Kind): Dimensions {
  if (isPlainNumber(kind)) return [];
  if (!isIntermediate(kind)) return benchmarkOf(world, kind)?.dimensions ?? [[kind.id, 1]];
  const { above, below } = factorsOf(kind);
  const product = above.reduce<Dimensions>((all, each) => combine(all, dimensionsOf(world, each), 1), []);
  return below.reduce((all, each) => combine(all, dimensionsOf(world, each), -1), product);
}

export function sameDimensions(a: Dimensions, b: Dimensions): boolean {
  return combine(a, b, -1).length === 0;
}

function kindWith(world: Quantities, dimensions: Dimensions, real: boolean): Kind | undefined {
  if (dimensions.length === 0) return real ? KINDS.realNumber : KINDS.number;
  if (dimensions.length === 1 && dimensions[0][1] === 1) return { id: dimensions[0][0] };
  const derived = world.notations.find((each) => each.dimensions && sameDimensions(each.dimensions, dimensions));
  return derived && { id: derived.kind };
}

/** The kind of the difference between two values, for a kind that marks points on a scale as times do. */
function differenceKind(world: Quantities, kind: Kind): Kind | undefined {
  if (kind.id === KINDS.time.id) return KINDS.timePeriod;
  const id = benchmarkOf(world, kind)?.difference;
  return id === undefined ? undefined : { id };
}

function sumKind(world: Quantities, operation: string, left: Kind, right: Kind): Kind | undefined {
  const difference = differenceKind(world, left);
  if (difference?.id === right.id) return left;
  if (operation === 'add' && differenceKind(world, right)?.id === left.id) return right;
  if (difference && operation === 'subtract' && left.id === right.id) return difference;
  if (isPlainNumber(left) && isPlainNumber(right)) return left.id === KINDS.realNumber.id ? left : right;
  return sameDimensions(dimensionsOf(world, left), dimensionsOf(world, right)) ? left : undefined;
}

function productKind(world: Quantities, left: Kind, right: Kind, power: 1 | -1): Kind {
  if (isPlainNumber(right) && !isPlainNumber(left) && !isIntermediate(left)) return left;
  if (power === 1 && isPlainNumber(left) && !isPlainNumber(right) && !isIntermediate(right)) return right;
  const dimensions = combine(dimensionsOf(world, left), dimensionsOf(world, right), power);
  const named = kindWith(world, dimensions, isReal(world, left) || isReal(world, right));
  if (named) return named;
  const [first, second] = [factorsOf(left), factorsOf(right)];
  const [above, below] = power === 1 ? [second.above, second.below] : [second.below, second.above];
  return intermediateKind({ above: [...first.above, ...above], below: [...first.below, ...below] });
}

function rootKind(world: Quantities, kind: Kind, degree: number): Kind | undefined {
  const dimensions = combine([], dimensionsOf(world, kind), 1 / degree);
  const whole = dimensions.every(([, power]) => Number.isInteger(power));
  return whole ? kindWith(world, dimensions, isReal(world, kind)) : undefined;
}

/**
 * The kind that an arithmetic intrinsic gives, or undefined if its operands do not go together. A product with no
 * name has an intermediate kind (see image/units/scale.ts), which is good only for further arithmetic.
 */
export function arithmeticKind(world: Quantities, operation: string, operands: readonly Kind[]): Kind | undefined {
  if (!operands.every((kind) => isArithmetic(world, kind))) return undefined;
  const [left, right] = operands;
  switch (operation) {
    case 'add':
    case 'subtract':
    case 'round-to':
      return sumKind(world, operation, left, right);
    case 'multiply':
      return productKind(world, left, right, 1);
    case 'divide':
      return productKind(world, left, right, -1);
    case 'remainder':
      return isPlainNumber(left) && isPlainNumber(right) ? sumKind(world, operation, left, right) : left;
    case 'negate':
      return left;
    case 'square-root':
      return rootKind(world, left, 2);
    case 'real-square-root':
      return isPlainNumber(left) ? KINDS.realNumber : rootKind(world, left, 2);
    case 'cube-root':
      return rootKind(world, left, 3);
    default:
      return undefined;
  }
}

export const ARITHMETIC_INTRINSICS: ReadonlySet<string> = new Set(
  'add subtract multiply divide remainder negate round-to square-root real-square-root cube-root'.split(' '),
);
