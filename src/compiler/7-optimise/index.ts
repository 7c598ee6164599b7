import type { Ir, Node } from '../6-lower/ir.js';
import { dropDeadCode } from './drop-dead-code.js';
import { foldConstants } from './fold-constants.js';
import { mergePrints } from './merge-prints.js';
import type { Pass } from './pass.js';
import { simplifyLogic } from './simplify-logic.js';

const PASSES: Readonly<Record<string, Pass>> = {
  'fold-constants': foldConstants,
  'simplify-logic': simplifyLogic,
  'drop-dead-code': dropDeadCode,
  'merge-prints': mergePrints,
};

export const PASS_NAMES: readonly string[] = Object.keys(PASSES);

/** Rewrites each routine from the leaves up. No pass relies on another, and none changes what a story does. */
export function optimise(ir: Ir, _base?: Ir, disabled: readonly string[] = []): Ir {
  const passes = PASS_NAMES.filter((name) => !disabled.includes(name)).map((name) => PASSES[name]);
  const rewrite = (node: Node): Node => {
    if (node.args.length === 0 && node.op !== 'and' && node.op !== 'or') return node;
    const rebuilt: Node = { ...node, args: node.args.map(rewrite) };
    return passes.reduce((result, pass) => pass(result, ir.data.symbols), rebuilt);
  };
  return { ...ir, routines: ir.routines.map((routine) => ({ ...routine, body: rewrite(routine.body) })) };
}
