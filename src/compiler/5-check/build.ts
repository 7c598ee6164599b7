import { KINDS, type Kind } from '../../image/kind.js';
import { constant } from './actions/terms.js';
import type { Condition, Expression } from './tree.js';

export { allOf, ALWAYS, anyOf, constant, equal, intrinsicTest, NO_OBJECT, not } from './actions/terms.js';

export const NEVER: Condition = { type: 'or', operands: [] };

export function intrinsic(name: string, kind: Kind, ...args: Expression[]): Expression {
  return { type: 'intrinsic', name, kind, args };
}

export function number(value: number): Expression {
  return constant(KINDS.number, value);
}

export function flag(value: boolean): Expression {
  return constant(KINDS.truthState, Number(value));
}

export function truthOf(condition: Condition): Expression {
  return { type: 'truth', kind: KINDS.truthState, condition };
}

export function holds(value: Expression): Condition {
  return { type: 'test', value };
}

/** Whether working it out again is free, and changes nothing. */
export function isSimple({ type }: Expression): boolean {
  return type === 'constant' || type === 'local' || type === 'variable';
}

/** Whether some part of a typed tree passes the test. */
export function someNode(tree: unknown, test: (node: Expression | Condition) => boolean): boolean {
  if (typeof tree !== 'object' || tree === null) return false;
  if ('type' in tree && test(tree as Expression)) return true;
  return Object.values(tree).some((part) => someNode(part, test));
}
