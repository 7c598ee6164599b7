import type { Constant } from '../../image/constant.js';
import { KINDS, type Kind } from '../../image/kind.js';
import type { IndexedOp, Node, PlainOp } from '../6-lower/ir.js';

export function node(op: PlainOp, ...args: Node[]): Node {
  return { op, args };
}

export function indexed(op: IndexedOp, index: number, ...args: Node[]): Node {
  return { op, index, args };
}

export function constant(value: Constant): Node {
  return { op: 'constant', value, args: [] };
}

export const TRUE = constant(1);
export const FALSE = constant(0);
export const SKIP = node('sequence');

export function local(index: number): Node {
  return indexed('local', index);
}

export function setLocal(index: number, value: Node): Node {
  return indexed('set-local', index, value);
}

export function increment(index: number): Node {
  return setLocal(index, node('add', local(index), constant(1)));
}

export function sequence(steps: readonly Node[]): Node {
  return steps.length === 1 ? steps[0] : { op: 'sequence', args: steps };
}

export function when(condition: Node, then: Node, otherwise: Node = SKIP): Node {
  return node('if', condition, then, otherwise);
}

export function exitUnless(condition: Node, label: number): Node {
  return when(condition, SKIP, indexed('exit', label));
}

export function intrinsic(name: string, args: Node[], kinds: readonly Kind[] = [], result = KINDS.nothing): Node {
  return { op: 'intrinsic', name, kinds, result, args };
}

export function defaultOf(kind: Kind): Node {
  return intrinsic('default-value', [], [], kind);
}

/** Whether the node, or any node inside it, passes the test. */
export function contains(root: Node, test: (node: Node) => boolean): boolean {
  return test(root) || root.args.some((arg) => contains(arg, test));
}
