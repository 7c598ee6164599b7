import { KINDS } from '../../image/kind.js';
import type { Condition, Expression } from '../5-check/tree.js';
import { lowerAssignment } from './expressions.js';
import { withTermsFixed } from './fixed-terms.js';
import type { Node } from './ir.js';
import { isStructured, type Lowering } from './lowering.js';
import { constant, FALSE, indexed, intrinsic, node, sequence, setLocal, SKIP, TRUE, when } from './nodes.js';
import { forEachValue, lowerQuantified } from './searches.js';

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

/** Makes the condition true, or false, as `now` does. */
export function lowerNow(condition: Condition, truth: boolean, context: Lowering): Node {
  switch (condition.type) {
    case 'and':
    case 'or':
      return sequence(condition.operands.map((operand) => lowerNow(operand, truth, context)));
    case 'not':
      return lowerNow(condition.operand, !truth, context);
    case 'test':
      if (condition.value.type === 'truth') return lowerNow(condition.value.condition, truth, context);
      return lowerAssignment(condition.value, truthState(truth), context);
    case 'is-kind':
      return SKIP;
    case 'bind':
      return context.test(condition);
    case 'compare':
      if (truth && condition.operator === '==') return lowerAssignment(condition.left, condition.right, context);
      break;
    case 'related': {
      const terms = [condition.relation, condition.left, condition.right];
      return intrinsic('relate', [...terms.map(context.value), truth ? TRUE : FALSE]);
    }
    case 'quantified':
      return withTermsFixed(condition, [], context, ({ quantifier, local, domain, body }) => {
        const wanted = quantifier.type === 'none' || quantifier.type === 'not-all' ? !truth : truth;
        return forEachValue(local, [domain], context, () =>
          when(context.test(domain), lowerNow(body, wanted, context)),
        );
      });
  }
  throw new Error(`${context.routine.name} asks "now" to change a ${condition.type} condition`);
}

function truthState(truth: boolean): Expression {
  return { type: 'constant', value: Number(truth), kind: KINDS.truthState };
}
