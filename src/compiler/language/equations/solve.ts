import type { Formula } from '../../../image/symbols/quantities.js';
import { INVERSES } from './formula.js';

type Binary = Extract<Formula, { type: 'binary' }>;

const binary = (left: Formula, operator: Binary['operator'], right: Formula): Formula => ({
  type: 'binary',
  operator,
  left,
  right,
});
const apply = (name: string, operand: Formula): Formula => ({ type: 'apply', name, operand });
const whole = (value: number): Formula => ({ type: 'number', value, real: false });

/** With repeats. */
export function symbolsIn(formula: Formula): string[] {
  if (formula.type === 'symbol') return [formula.name];
  if (formula.type === 'number') return [];
  return formula.type === 'binary'
    ? [...symbolsIn(formula.left), ...symbolsIn(formula.right)]
    : symbolsIn(formula.operand);
}

function leftOperand({ operator, right }: Binary, value: Formula): Formula {
  if (operator !== '^')
    return binary(value, ({ '+': '-', '-': '+', '*': '/', '/': '*', '=': '=' } as const)[operator], right);
  const degree = right.type === 'number' ? right.value : undefined;
  if (degree === 1) return value;
  if (degree === 2 || degree === 3) return apply(degree === 2 ? 'root' : 'cube-root', value);
  return binary(value, '^', binary({ type: 'number', value: 1, real: true }, '/', right));
}

function rightOperand({ operator, left }: Binary, value: Formula): Formula {
  if (operator === '^') return binary(apply('log', value), '/', apply('log', left));
  return operator === '+' || operator === '*'
    ? binary(value, operator === '+' ? '-' : '/', left)
    : binary(left, operator, value);
}

/** Given that `side` equals `value`, undoes the operations around the unknown. */
function isolate(side: Formula, value: Formula, unknown: string): Formula | undefined {
  switch (side.type) {
    case 'symbol':
    case 'number':
      return value;
    case 'negate':
      return isolate(side.operand, { type: 'negate', operand: value }, unknown);
    case 'apply': {
      if (side.name === 'root') return isolate(side.operand, binary(value, '^', whole(2)), unknown);
      const inverse = INVERSES.get(side.name);
      return inverse === undefined ? undefined : isolate(side.operand, apply(inverse, value), unknown);
    }
    case 'binary':
      return symbolsIn(side.left).includes(unknown)
        ? isolate(side.left, leftOperand(side, value), unknown)
        : isolate(side.right, rightOperand(side, value), unknown);
  }
}

/** A formula for the unknown, if it appears once in the equation and can be got on its own. */
export function solveFor(unknown: string, equation: Formula): Formula | undefined {
  if (equation.type !== 'binary' || symbolsIn(equation).filter((name) => name === unknown).length !== 1)
    return undefined;
  const { left, right } = equation;
  return symbolsIn(left).includes(unknown) ? isolate(left, right, unknown) : isolate(right, left, unknown);
}
