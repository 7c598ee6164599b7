import { KINDS, type Kind } from '../../../image/kind.js';
import type { Formula } from '../../../image/symbols/quantities.js';
import { isIntermediate, isReal } from '../../../image/units/scale.js';
import { equationProblems } from '../../problems/assertions/equations.js';
import { refuse } from '../../problems/problem.js';
import {
  arithmeticKind,
  dimensionsOf,
  isPlainNumber,
  sameDimensions,
  type Quantities,
} from '../quantities/dimensions.js';
import { symbolsIn } from './solve.js';

/** A formula as calls of intrinsics, with the kind of each. */
export type Term = { readonly kind: Kind } & (
  | { readonly type: 'symbol'; readonly name: string }
  | { readonly type: 'constant'; readonly value: number }
  | { readonly type: 'intrinsic'; readonly name: string; readonly args: readonly Term[] }
);

type KindOf = (symbol: string) => Kind | undefined;

const OPERATIONS = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '=': 'subtract' } as const;
const HIGHEST_MULTIPLIED_POWER = 8;

function nameOf(kind: Kind, world: Quantities): string {
  return isIntermediate(kind) ? 'a product with no name' : world.kinds[kind.id].name;
}

/** With `real`, whole numbers are worked as real ones. */
export function termOf(formula: Formula, kindOf: KindOf, real: boolean, world: Quantities): Term {
  const call = (name: string, kind: Kind, ...args: Term[]): Term => ({ type: 'intrinsic', name, kind, args });
  const widen = (kind: Kind): Kind => (real && kind.id === KINDS.number.id ? KINDS.realNumber : kind);

  function arithmetic(name: string, ...args: Term[]): Term {
    const kind = arithmeticKind(
      world,
      name,
      args.map((arg) => arg.kind),
    );
    if (kind) return call(name, kind, ...args);
    const [left, right] = args.map((arg) => nameOf(arg.kind, world));
    return refuse(
      right ? equationProblems.PM_EquationBadArithmetic(left, right) : equationProblems['PM_EquationCantRoot-G'](left),
    );
  }

  function power(base: Term, exponent: Formula): Term {
    const count = exponent.type === 'number' && !exponent.real ? exponent.value : 0;
    if (count > 0 && count <= HIGHEST_MULTIPLIED_POWER) {
      return Array.from({ length: count }, () => base).reduce((product, factor) =>
        arithmetic('multiply', product, factor),
      );
    }
    if (dimensionsOf(world, base.kind).length === 0) return call('power', KINDS.realNumber, base, build(exponent));
    const isRoot = exponent.type === 'binary' && exponent.operator === '/' && symbolsIn(exponent).length === 0;
    return refuse(
      isRoot ? equationProblems['PM_EquationCantPower2-G']() : equationProblems.PM_EquationDimensionPower(),
    );
  }

  function applied(name: string, operand: Term): Term {
    if (name === 'root' || name === 'cube-root') return arithmetic(name === 'root' ? 'square-root' : name, operand);
    if (name === 'int') return call(name, widen(KINDS.number), operand);
    return call(name, ['abs', 'floor', 'ceiling'].includes(name) ? operand.kind : KINDS.realNumber, operand);
  }

  function build(part: Formula): Term {
    switch (part.type) {
      case 'symbol':
        return { type: 'symbol', name: part.name, kind: widen(kindOf(part.name) ?? KINDS.number) };
      case 'number':
        if (!part.real) return { type: 'constant', value: part.value, kind: widen(KINDS.number) };
        return { type: 'constant', value: Math.fround(part.value), kind: KINDS.realNumber };
      case 'negate':
        return arithmetic('negate', build(part.operand));
      case 'apply':
        return applied(part.name, build(part.operand));
      case 'binary':
        if (part.operator === '^') return power(build(part.left), part.right);
        return arithmetic(OPERATIONS[part.operator], build(part.left), build(part.right));
    }
  }

  return build(formula);
}

export function usesReals(equation: Formula, kindOf: KindOf, world: Quantities): boolean {
  return symbolsIn(equation).some((name) => isReal(world, kindOf(name) ?? KINDS.number));
}

/** Refuses an equation whose arithmetic makes no sense, or whose sides differ in their dimensions. */
export function checkDimensions(equation: Formula, kindOf: KindOf, world: Quantities): void {
  if (equation.type !== 'binary') return;
  const [left, right] = [equation.left, equation.right].map((side) => termOf(side, kindOf, false, world).kind);
  if (
    (isPlainNumber(left) && isPlainNumber(right)) ||
    sameDimensions(dimensionsOf(world, left), dimensionsOf(world, right))
  )
    return;
  refuse(equationProblems.PM_EquationIncomparable(nameOf(left, world), nameOf(right, world)));
}
