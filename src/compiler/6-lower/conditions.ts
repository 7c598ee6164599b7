import type { Condition } from '../5-check/tree.js';
import { withTermsFixed } from './fixed-terms.js';
import type { Node } from './ir.js';
import { isStructured, type Lowering } from './lowering.js';
import { constant, FALSE, indexed, intrinsic, node, sequence, setLocal, TRUE } from '../language/ir-nodes.js';
import { lowerQuantified } from './searches.js';

type Of<Type extends Condition['type']> = Extract<Condition, { type: Type }>;

export function lowerCondition(condition: Condition, context: Lowering): Node {
  switch (condition.type) {
    case 'and':
    case 'or':
      return node(condition.type, ...condition.operands.map(context.test));
    case 'not':
      return node('not', context.test(condition.operand));
    case 'test':
      return context.value(condition.value);
    case 'is-kind': {
      const value = context.value(condition.value);
      const isObjectKind = context.symbols.kinds[condition.kind.id].form === 'object';
      return isObjectKind ? indexed('is-kind', condition.kind.id, value) : TRUE;
    }
    case 'compare':
      return lowerComparison(condition, context);
    case 'related':
      return node('related', ...[condition.relation, condition.left, condition.right].map(context.value));
    case 'quantified':
      return withTermsFixed(condition, [], context, (search) => lowerQuantified(search, context));
    case 'bind':
      return sequence([setLocal(condition.local, context.value(condition.value)), TRUE]);
    case 'history':
      return lowerHistory(condition, context);
  }
}

function lowerComparison({ operator, left, right }: Of<'compare'>, context: Lowering): Node {
  let operands = [context.value(left), context.value(right)];
  if (isStructured(left.kind) || isStructured(right.kind)) {
    operands = [intrinsic('compare-values', operands, [left.kind, right.kind]), constant(0)];
  }
  switch (operator) {
    case '==':
      return node('equal', ...operands);
    case '<':
      return node('less', ...operands);
    case '<=':
      return node('at-most', ...operands);
    case '>':
      return node('not', node('at-most', ...operands));
    case '>=':
      return node('not', node('less', ...operands));
  }
}

function lowerHistory({ routine, about, tense, count }: Of<'history'>, context: Lowering): Node {
  context.watch({ routine, about });
  const question = [routine, tense, count?.unit ?? '', count?.least ?? 1, count?.most ?? -1];
  return intrinsic(`${about}-history`, question.map(constant));
}

/** The check stage has already turned the rest of a `now` into assignments and loops. */
export function lowerNow(condition: Condition, truth: boolean, context: Lowering): Node {
  switch (condition.type) {
    case 'not':
      return lowerNow(condition.operand, !truth, context);
    case 'bind':
      return context.test(condition);
    case 'related': {
      const terms = [condition.relation, condition.left, condition.right];
      return intrinsic('relate', [...terms.map(context.value), truth ? TRUE : FALSE]);
    }
    default:
      throw new Error(`${context.routine.name} asks "now" to change a ${condition.type} condition`);
  }
}
