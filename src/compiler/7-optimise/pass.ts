import type { Symbols } from '../../image/symbols/index.js';
import type { Node } from '../6-lower/ir.js';

/** Rewrites one node whose arguments are already rewritten. It gives the same node if it has nothing to do. */
export type Pass = (node: Node, symbols: Symbols) => Node;

export function numberIn(node: Node): number | undefined {
  return node.op === 'constant' && typeof node.value === 'number' ? node.value : undefined;
}

/** Whether working the node out has no effect and cannot go wrong, so that it may be dropped or moved. */
export function isInert(node: Node): boolean {
  switch (node.op) {
    case 'constant':
    case 'local':
    case 'variable':
    case 'add':
    case 'subtract':
    case 'multiply':
    case 'equal':
    case 'less':
    case 'at-most':
    case 'not':
    case 'and':
    case 'or':
    case 'is-kind':
      return node.args.every(isInert);
    default:
      return false;
  }
}
