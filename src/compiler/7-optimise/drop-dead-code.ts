import type { Node } from '../6-lower/ir.js';
import { contains, sequence } from '../language/ir-nodes.js';
import { isInert } from './pass.js';

/** Flattens sequences, and removes steps that do nothing or cannot be reached, and blocks that nothing leaves. */
export function dropDeadCode(node: Node): Node {
  if (node.op === 'block') {
    const isLeft = contains(node.args[0], (inner) => inner.op === 'exit' && inner.index === node.index);
    return isLeft ? node : node.args[0];
  }
  if (node.op !== 'sequence') return node;
  const last = node.args.length - 1;
  const steps = node.args.flatMap((step, i) =>
    step.op === 'sequence' && (i < last || step.args.length > 0) ? step.args : [step],
  );
  const leaving = steps.findIndex(alwaysLeaves);
  const reached = leaving < 0 ? steps : steps.slice(0, leaving + 1);
  return sequence(reached.filter((step, i) => i === reached.length - 1 || !isInert(step)));
}

function alwaysLeaves(node: Node): boolean {
  switch (node.op) {
    case 'return':
    case 'exit':
      return true;
    case 'at':
    case 'sequence':
      return node.args.some(alwaysLeaves);
    case 'if':
      return alwaysLeaves(node.args[1]) && alwaysLeaves(node.args[2]);
    default:
      return false;
  }
}
