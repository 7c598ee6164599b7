import { KINDS, type Kind } from '../../../image/kind.js';
import { isReal, scaleOf } from '../../../image/units/scale.js';
import type { CallSite, Intrinsic, Intrinsics, Machine } from '../../machine.js';
import { timeOfDay } from './times.js';

const REAL_FUNCTIONS: Readonly<Record<string, (x: number) => number>> = {
  abs: Math.abs,
  ceiling: Math.ceil,
  floor: Math.floor,
  exp: Math.exp,
  log: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  arcsin: Math.asin,
  arccos: Math.acos,
  arctan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  arcsinh: Math.asinh,
  arccosh: Math.acosh,
  arctanh: Math.atanh,
};

export function largestNumber({ data }: Machine): number {
  return data.vm === 'glulx' ? 0x7fffffff : 0x7fff;
}

/** Halves go away from zero, and anything too large becomes the largest number. */
export function nearestWhole(machine: Machine, real: number): number {
  const most = largestNumber(machine);
  if (Number.isNaN(real)) return most;
  return Math.max(-most - 1, Math.min(most, Math.sign(real) * Math.round(Math.abs(real)))) || 0;
}

/** An exact result as a value of the site's kind. */
function stored(machine: Machine, exact: number, site: CallSite): number {
  const { symbols } = machine.data;
  if (isReal(symbols, site.result)) return Math.fround(exact);
  if (site.args.some((kind) => isReal(symbols, kind))) return nearestWhole(machine, exact);
  const onClock = [site.result, site.args[0]].some(({ id }) => id === KINDS.time.id);
  return onClock ? timeOfDay(Math.trunc(exact)) : machine.wrap(Math.trunc(exact) | 0);
}

type Operation = (left: number, right: number, scale: (kind: Kind) => number, site: CallSite) => number;

function operation(work: Operation): Intrinsic {
  return (machine, [left, right], site) => {
    const scale = (kind: Kind): number => scaleOf(machine.data.symbols, kind);
    return stored(machine, work(left as number, right as number, scale, site), site);
  };
}

/** Whole numbers cannot be divided by zero, which gives 0. */
function division(work: Operation): Intrinsic {
  const divide = operation(work);
  return (machine, args, site) => {
    if (args[1] !== 0 || isReal(machine.data.symbols, site.result)) return divide(machine, args, site);
    machine.problem('DividedByZero', 'A whole number cannot be divided by zero.');
    return 0;
  };
}

function root(degree: 2 | 3): Operation {
  return (value, _, scale, { args, result }) =>
    (degree === 2 ? Math.sqrt : Math.cbrt)((value * scale(result) ** degree) / scale(args[0]));
}

const squareRoot = operation(root(2));

export const arithmeticIntrinsics: Intrinsics = {
  add: operation((left, right) => left + right),
  subtract: operation((left, right) => left - right),
  negate: operation((value) => -value),
  multiply: operation(
    (left, right, scale, { args, result }) => (left * right * scale(result)) / (scale(args[0]) * scale(args[1])),
  ),
  divide: division(
    (left, right, scale, { args, result }) => (left * scale(result) * scale(args[1])) / (right * scale(args[0])),
  ),
  remainder: division((left, right) => (right === 0 ? 0 : left % right)),
  'round-to': division((value, step) => Math.sign(value) * Math.round(Math.abs(value) / step) * step),
  'square-root': (machine, args, site) => {
    if ((args[0] as number) >= 0 || isReal(machine.data.symbols, site.result)) return squareRoot(machine, args, site);
    machine.problem('NegativeRoot', 'A negative number has no square root.');
    return 1;
  },
  'real-square-root': squareRoot,
  'cube-root': operation(root(3)),
  power: (_, [base, exponent]) => Math.fround((base as number) ** (exponent as number)),
  int: (machine, [real]) => nearestWhole(machine, real as number),
  'real-infinite': (_, [real]) => Math.abs(real as number) === Infinity,
  'real-nonexistent': (_, [real]) => Number.isNaN(real),
  ...Object.fromEntries(
    Object.entries(REAL_FUNCTIONS).map(([name, apply]): [string, Intrinsic] => [
      name,
      (_, [real]) => Math.fround(apply(real as number)),
    ]),
  ),
};
