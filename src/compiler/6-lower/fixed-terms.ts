import type { Condition, Expression, LocalId } from '../5-check/tree.js';
import type { Node } from './ir.js';
import type { Lowering } from './lowering.js';
import { sequence, setLocal } from '../language/ir-nodes.js';

/** Whether a typed tree reads the local anywhere. */
export function mentions(tree: unknown, item: LocalId): boolean {
  if (typeof tree !== 'object' || tree === null) return false;
  if ('local' in tree && tree.local === item) return true;
  if ('captures' in tree && Array.isArray(tree.captures) && tree.captures.includes(item)) return true;
  return Object.values(tree).some((part) => mentions(part, item));
}

function isWorkedOut(term: Expression): boolean {
  if (term.type === 'cast') return isWorkedOut(term.value);
  return term.type === 'call' || term.type === 'dispatch' || (term.type === 'intrinsic' && term.setter === undefined);
}

/**
 * Works out, once and before a search, the terms that do not depend on it. So in "every coin is in a random room",
 * only one room is drawn.
 */
export function withTermsFixed<Search extends Condition>(
  search: Search,
  varying: readonly LocalId[],
  context: Lowering,
  lower: (search: Search) => Node,
): Node {
  const bound = [...varying];
  const preparation: Node[] = [];
  const fixTerm = (term: Expression): Expression => {
    if (!isWorkedOut(term) || bound.some((local) => mentions(term, local))) return term;
    const local = context.temporary();
    preparation.push(setLocal(local, context.value(term)));
    return { type: 'local', local, kind: term.kind };
  };
  const fix = (condition: Condition): Condition => {
    switch (condition.type) {
      case 'and':
      case 'or':
        return { ...condition, operands: condition.operands.map(fix) };
      case 'not':
        return { ...condition, operand: fix(condition.operand) };
      case 'compare':
      case 'related':
        return { ...condition, left: fixTerm(condition.left), right: fixTerm(condition.right) };
      case 'quantified':
        bound.push(condition.local);
        return { ...condition, domain: fix(condition.domain), body: fix(condition.body) };
      case 'bind':
        bound.push(condition.local);
        return condition;
      default:
        return condition;
    }
  };
  const fixed = fix(search) as Search;
  return sequence([...preparation, lower(fixed)]);
}
