import type { Condition, Expression, LocalId } from '../5-check/tree.js';
import type { Node } from './ir.js';
import type { Lowering } from './lowering.js';
import { indexed, intrinsic, node } from './nodes.js';

/** The list that a search goes through to find the values of `item` that meet all of `required`. */
export function rangeOf(item: LocalId, required: readonly Condition[], context: Lowering): Node {
  const { kind } = context.routine.locals[item];
  const { form } = context.symbols.kinds[kind.id];
  if (form === 'object' || form === 'enumeration') return indexed('values', kind.id);
  const only = required.flatMap(conjuncts).flatMap((atom) => equatedWith(item, atom));
  return only.length > 0 ? node('list', context.value(only[0])) : intrinsic('values-of-kind', [], [kind]);
}

function conjuncts(condition: Condition): Condition[] {
  return condition.type === 'and' ? condition.operands.flatMap(conjuncts) : [condition];
}

function isLocal(expression: Expression, item: LocalId): boolean {
  return expression.type === 'local' && expression.local === item;
}

/** Whether a typed tree reads the local anywhere. */
function mentions(tree: unknown, item: LocalId): boolean {
  if (typeof tree !== 'object' || tree === null) return false;
  if ('local' in tree && tree.local === item) return true;
  if ('captures' in tree && Array.isArray(tree.captures) && tree.captures.includes(item)) return true;
  return Object.values(tree).some((part) => mentions(part, item));
}

/** A kind such as number cannot be searched, but an equation says which value is meant. */
function equatedWith(item: LocalId, atom: Condition): Expression[] {
  if (atom.type !== 'compare' || atom.operator !== '==') return [];
  const other = isLocal(atom.left, item) ? atom.right : isLocal(atom.right, item) ? atom.left : undefined;
  return other && !mentions(other, item) ? [other] : [];
}
