import type { Node } from '../6-lower/ir.js';

/** Joins neighbouring literal texts. Printing a literal leaves the break state alone, so one `content` serves both. */
export function mergePrints(node: Node): Node {
  if (node.op !== 'sequence') return node;
  const steps: Node[] = [];
  for (const step of node.args) {
    const previous = steps.at(-1);
    if (previous?.op !== 'print') steps.push(step);
    else if (step.op === 'print') steps[steps.length - 1] = { ...previous, text: previous.text + step.text };
    else if (step.op !== 'content') steps.push(step);
  }
  return steps.length === node.args.length ? node : { op: 'sequence', args: steps };
}
