import type { Node } from '../6-lower/ir.js';
import { constant, when } from '../language/ir-nodes.js';
import { numberIn } from './pass.js';

/** Flattens `and` and `or`, drops operands that cannot matter, and settles an `if` whose test is known. */
export function simplifyLogic(node: Node): Node {
  switch (node.op) {
    case 'not': {
      const [operand] = node.args;
      const known = numberIn(operand);
      if (known !== undefined) return constant(Number(known === 0));
      return operand.op === 'not' ? operand.args[0] : node;
    }
    case 'and':
    case 'or':
      return simplifyJunction(node.op, node.args);
    case 'if': {
      const [test, then, otherwise] = node.args;
      const known = numberIn(test);
      if (known !== undefined) return known === 0 ? otherwise : then;
      return test.op === 'not' && then.op === 'exit' ? when(test.args[0], otherwise, then) : node;
    }
    default:
      return node;
  }
}

function simplifyJunction(op: 'and' | 'or', operands: readonly Node[]): Node {
  const settling = op === 'or';
  const args: Node[] = [];
  for (const operand of operands.flatMap((arg) => (arg.op === op ? arg.args : [arg]))) {
    const known = numberIn(operand);
    if (known !== undefined && (known !== 0) !== settling) continue;
    args.push(operand);
    if (known !== undefined) break;
  }
  if (args.length === 0) return constant(Number(!settling));
  return args.length === 1 ? args[0] : { op, args };
}
