import type { Condition, Expression, LocalId } from '../5-check/tree.js';
import { mentions } from './fixed-terms.js';
import type { Node } from './ir.js';
import type { Lowering } from './lowering.js';
import { indexed, intrinsic, node } from '../language/ir-nodes.js';

const HOLDING_RELATIONS: ReadonlySet<string> = new Set(['containment', 'support', 'carrying', 'wearing', 'possession']);

/** The list that a search goes through to find the values of `item` that meet all of `required`. */
export function rangeOf(item: LocalId, required: readonly Condition[], context: Lowering): Node {
  const { kind } = context.routine.locals[item];
  const { form } = context.symbols.kinds[kind.id];
  const description = required.flatMap(conjuncts).flatMap((atom) => describedBy(item, atom))[0];
  if (description) return intrinsic('description-members', [context.value(description)]);
  const holder = form === 'object' ? holderOf(item, required.flatMap(conjuncts), context) : undefined;
  if (holder) return intrinsic('held-of-kind', [context.value(holder)], [holder.kind], kind);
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

/** "things in the box" looks only in the box, and so finds them in the order that it holds them. */
function holderOf(item: LocalId, atoms: readonly Condition[], { symbols }: Lowering): Expression | undefined {
  const unknown = [item, ...atoms.flatMap((atom) => (atom.type === 'bind' ? atom.local : []))];
  for (const atom of atoms) {
    if (atom.type !== 'related' || atom.relation.type !== 'constant' || !isLocal(atom.right, item)) continue;
    const { form } = symbols.relations[Number(atom.relation.value)];
    const holds = form.type === 'intrinsic' && HOLDING_RELATIONS.has(form.name);
    if (holds && !unknown.some((local) => mentions(atom.left, local))) return atom.left;
  }
  return undefined;
}

/** A description held as a value knows best how to search for its members. */
function describedBy(item: LocalId, atom: Condition): Expression[] {
  if (atom.type !== 'test' || atom.value.type !== 'intrinsic' || atom.value.name !== 'description-fits') return [];
  const [description, value] = atom.value.args;
  return isLocal(value, item) ? [description] : [];
}

/** A kind such as number cannot be searched, but an equation says which value is meant. */
function equatedWith(item: LocalId, atom: Condition): Expression[] {
  if (atom.type !== 'compare' || atom.operator !== '==') return [];
  const other = isLocal(atom.left, item) ? atom.right : isLocal(atom.right, item) ? atom.left : undefined;
  return other && !mentions(other, item) ? [other] : [];
}
