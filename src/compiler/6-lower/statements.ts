import { RULE_ENDINGS } from '../../image/bytecode.js';
import type { Statement } from '../5-check/tree.js';
import { lowerNow } from './conditions.js';
import { lowerAssignment, lowerStored } from './expressions.js';
import type { Node } from './ir.js';
import { lowerList, lowerMatches, lowerRange, lowerRows, lowerWhile } from './loops.js';
import { isStructured, type Lowering } from './lowering.js';
import { constant, defaultOf, FALSE, indexed, intrinsic, node, sequence, when } from '../language/ir-nodes.js';
import { lowerTerms } from './say.js';

export function lowerStatement(statement: Statement, context: Lowering): Node {
  switch (statement.type) {
    case 'do':
      return context.value(statement.value);
    case 'assign':
      return lowerAssignment(statement.target, statement.value, context);
    case 'now':
      return lowerNow(statement.condition, true, context);
    case 'say':
      return sequence([node('begin-say'), lowerTerms(statement.terms, context)]);
    case 'if':
      return when(context.test(statement.condition), context.block(statement.then), context.block(statement.otherwise));
    case 'while':
      return lowerWhile(statement, context);
    case 'repeat-range':
      return lowerRange(statement, context);
    case 'repeat-matches':
      return lowerMatches(statement, context);
    case 'repeat-list':
      return lowerList(statement, context);
    case 'repeat-rows':
      return lowerRows(statement, context);
    case 'next':
      return indexed('exit', context.loops[context.loops.length - 1].next);
    case 'break':
      return indexed('exit', context.loops[context.loops.length - 1].end);
    case 'return':
      if (statement.value) return node('return', lowerStored(statement.value, context));
      return context.routine.role === 'rule' ? leaveRule('stop') : lowerEnd(context);
    case 'guard':
      return when(context.test(statement.condition), intrinsic('rule-applies', []), leaveRule('inapplicable'));
    case 'end-rule':
      return lowerRuleEnd(statement, context);
    case 'abide': {
      const { rule, parameter, anonymous } = statement;
      const args = (parameter ? [rule, parameter] : [rule]).map(context.value);
      return when(intrinsic('abide-by', args), leaveRule(anonymous ? 'relayed' : 'stop'));
    }
  }
}

/** What reaching the end of the routine does. */
export function lowerEnd({ routine, symbols }: Lowering): Node {
  if (routine.role === 'rule') return leaveRule('default');
  const { form } = symbols.kinds[routine.result.id];
  return node(
    'return',
    isStructured(routine.result) || form === 'enumeration' || form === 'object' ? defaultOf(routine.result) : FALSE,
  );
}

function leaveRule(ending: keyof typeof RULE_ENDINGS): Node {
  return node('return', constant(RULE_ENDINGS[ending]));
}

function lowerRuleEnd(statement: Extract<Statement, { type: 'end-rule' }>, context: Lowering): Node {
  const { verdict, outcome, result } = statement;
  if (verdict === 'stop' || verdict === 'default') return leaveRule(verdict);
  if (verdict === 'none' && outcome === undefined) return leaveRule('undecided');
  const args = [constant(verdict), constant(outcome ?? -1), ...(result ? [lowerStored(result, context)] : [])];
  return sequence([intrinsic('decide-rule', args), leaveRule(verdict === 'none' ? 'undecided' : 'stop')]);
}
