import type { Symbols } from '../../image/symbols/index.js';
import type { Node } from '../6-lower/ir.js';
import { constant } from '../language/ir-nodes.js';
import { numberIn } from './pass.js';

/** The library is compiled once for both word sizes, so only results on which they agree are folded. */
const LARGEST_SHORT = 32767;

const OPERATIONS: Partial<Record<Node['op'], (left: number, right: number) => number | boolean>> = {
  add: (left, right) => left + right,
  subtract: (left, right) => left - right,
  multiply: (left, right) => Math.trunc(left * right) + 0,
  equal: (left, right) => left === right,
  less: (left, right) => left < right,
  'at-most': (left, right) => left <= right,
};

/** Does arithmetic, comparisons and tests of kind whose operands are known. */
export function foldConstants(node: Node, symbols: Symbols): Node {
  if (node.op === 'is-kind') {
    const object = numberIn(node.args[0]);
    return object && isOfKind(object, node.index, symbols) ? constant(1) : node;
  }
  const operation = OPERATIONS[node.op];
  if (!operation) return node;
  const [left, right] = node.args.map(numberIn);
  if (left === undefined || right === undefined) return node;
  const result = Number(operation(left, right));
  return Math.abs(result) <= LARGEST_SHORT ? constant(result) : node;
}

/** A later layer may narrow an object's kind, so only a yes is certain. */
function isOfKind(object: number, wanted: number, { instances, kinds }: Symbols): boolean {
  let kind: number | undefined = instances[object]?.kind;
  while (kind !== undefined && kind !== wanted) kind = kinds[kind].parent;
  return kind === wanted;
}
