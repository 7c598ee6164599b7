import { KINDS } from '../../image/kind.js';
import type { Expression } from '../5-check/tree.js';
import type { Node } from './ir.js';
import { isMutable, type Lowering } from './lowering.js';
import {
  constant,
  defaultOf,
  indexed,
  intrinsic,
  local,
  node,
  sequence,
  setLocal,
  when,
} from '../language/ir-nodes.js';
import { lowerListOfMatches } from './searches.js';

type Of<Type extends Expression['type']> = Extract<Expression, { type: Type }>;

export function lowerExpression(expression: Expression, context: Lowering): Node {
  switch (expression.type) {
    case 'constant':
      return constant(expression.value);
    case 'default':
      return defaultOf(expression.kind);
    case 'local':
      return local(expression.local);
    case 'variable':
      return indexed('variable', expression.variable);
    case 'property':
      return indexed('property', expression.property, lowerOwner(expression.owner, context));
    case 'list':
      return { op: 'list', args: expression.items.map((item) => lowerStored(item, context)) };
    case 'call':
      return indexed('call', expression.routine, ...expression.args.map(context.value));
    case 'dispatch':
      return lowerDispatch(expression, context);
    case 'intrinsic':
      return lowerIntrinsic(expression, context);
    case 'closure':
      return indexed('closure', expression.routine, ...expression.captures.map(local));
    case 'matches':
      return lowerListOfMatches(expression, context);
    case 'response':
      return intrinsic('response-text', [constant(expression.response), ...expression.captures.map(local)]);
    case 'cast':
      return lowerCast(expression, context);
    case 'truth':
      return context.test(expression.condition);
  }
}

/** A value on its way into a variable: a list is copied, and a text that mentions locals is expanded while they last. */
export function lowerStored(expression: Expression, context: Lowering): Node {
  const value = context.value(expression);
  if (expression.type === 'closure' && expression.kind.id === KINDS.text.id && expression.captures.length > 0) {
    return intrinsic('expand-text', [value]);
  }
  const isFresh = ['list', 'matches', 'constant', 'default'].includes(expression.type);
  return isMutable(expression.kind) && !isFresh ? intrinsic('copy-value', [value]) : value;
}

export function lowerAssignment(target: Expression, source: Expression, context: Lowering): Node {
  const value = lowerStored(source, context);
  switch (target.type) {
    case 'local':
      return setLocal(target.local, value);
    case 'variable':
      return lowerSetVariable(target.variable, value, context);
    case 'property':
      return indexed('set-property', target.property, lowerOwner(target.owner, context), value);
    case 'response':
      return intrinsic('set-response-text', [constant(target.response), context.value(source)]);
    case 'cast':
      return lowerAssignment(target.value, source, context);
    case 'intrinsic':
      if (target.setter === undefined) break;
      return intrinsic(
        target.setter,
        [...target.args.map(context.value), value],
        [...target.args.map((arg) => arg.kind), source.kind],
      );
  }
  throw new Error(`${context.routine.name} assigns to a ${target.type}, which is not a place`);
}

/** These are two names for one value, though they differ in kind. */
const TWINS: Readonly<Record<string, string>> = { actor: 'person asked', 'person asked': 'actor' };

function lowerSetVariable(variable: number, value: Node, { symbols }: Lowering): Node {
  const assignment = indexed('set-variable', variable, value);
  const { name } = symbols.variables[variable];
  const twin = Object.hasOwn(TWINS, name) ? symbols.variables.findIndex((other) => other.name === TWINS[name]) : -1;
  return twin < 0 ? assignment : sequence([assignment, indexed('set-variable', twin, indexed('variable', variable))]);
}

/** Properties belong to instances, and only an object's value is its instance id. */
function lowerOwner(owner: Expression, context: Lowering): Node {
  const value = context.value(owner);
  if (context.symbols.kinds[owner.kind.id].form !== 'enumeration') return value;
  return intrinsic('instance-of-value', [value], [owner.kind]);
}

function lowerDispatch({ args, candidates, kind }: Of<'dispatch'>, context: Lowering): Node {
  const choice = candidates.reduceRight(
    (otherwise, { test, call }) =>
      test ? when(context.test(test), context.value(call), otherwise) : context.value(call),
    intrinsic('no-phrase-applies', [], [], kind),
  );
  return sequence([...args.map((arg) => setLocal(arg.local, context.value(arg.value))), choice]);
}

function lowerIntrinsic({ name, args, kind }: Of<'intrinsic'>, context: Lowering): Node {
  const values = args.map(context.value);
  const kinds = args.map((arg) => arg.kind);
  const isWhole = args.length === 2 && [kind, ...kinds].every(({ id }) => id === KINDS.number.id);
  if (isWhole && (name === 'add' || name === 'subtract' || name === 'multiply')) return node(name, ...values);
  return intrinsic(name, values, kinds, kind);
}

function lowerCast({ value: source, kind }: Of<'cast'>, context: Lowering): Node {
  const value = context.value(source);
  if (kind.id === source.kind.id) return value;
  if (kind.id === KINDS.text.id) return intrinsic('value-as-text', [value], [source.kind]);
  if (kind.id === KINDS.realNumber.id) return intrinsic('number-as-real', [value]);
  if (kind.id === KINDS.object.id || context.symbols.kinds[kind.id].form !== 'object') return value;
  return intrinsic('check-kind', [value], [source.kind], kind);
}
