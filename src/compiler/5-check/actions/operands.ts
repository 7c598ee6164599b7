import { isTopicKind, KINDS, type Kind } from '../../../image/kind.js';
import { isObjectKind, matchKind } from '../../language/kinds/index.js';
import { isQuoted, keyOf, type Words } from '../../language/words.js';
import type { Checker, Description, Scope } from '../checker.js';
import type { Condition, Expression } from '../tree.js';
import type { Operand } from './pattern.js';
import { ALWAYS, equal, intrinsicTest, isOfKindNamed, libraryVariable } from './terms.js';

/** Reads the words that stand for a value of some kind. */
export type OperandReader = (words: Words, slot: Kind) => Operand | undefined;

const ANY_VALUE: ReadonlySet<string> = new Set(['something', 'anything']);

function simple(kind: Kind, test: Description['test'], exact?: Expression): Description {
  return { kind, exact, adjectives: 0, complex: false, atoms: 1, test };
}

function describeTopic(words: Words, checker: Checker, scope: Scope): Description | undefined {
  if (keyOf(words) === 'it') return simple(KINDS.snippet, () => ALWAYS);
  // In an action, "or" joins actions and never topics.
  if (isQuoted(words[0]) && words.length > 1) return undefined;
  const topic = checker.tryValue(words, KINDS.topic, scope);
  if (topic?.kind.id === KINDS.topic.id) {
    return simple(KINDS.snippet, (value) => intrinsicTest('snippet-matches', value, topic), topic);
  }
  if (isQuoted(words[0])) return undefined;
  const description = checker.tryDescription(words, KINDS.snippet, scope);
  if (!description) return undefined;
  return isTopicKind(description.kind) || description.kind.id === KINDS.text.id ? description : undefined;
}

function describe(words: Words, slot: Kind, checker: Checker, scope: Scope): Description | undefined {
  const isObject = isObjectKind(slot, checker.world);
  if (!isObject && ANY_VALUE.has(keyOf(words))) return simple(slot, () => ALWAYS);
  if (isTopicKind(slot)) return describeTopic(words, checker, scope);
  const expected = isObject ? KINDS.object : slot;
  const description = checker.tryDescription(words, expected, scope);
  return description && matchKind(description.kind, expected, checker.world) !== 'never' ? description : undefined;
}

/** For patterns, which take any description. */
export function descriptionReader(checker: Checker, scope: Scope): OperandReader {
  return (words, slot) => {
    const description = describe(words, slot, checker, scope);
    return description && { words, slot, description };
  };
}

function valueFor(words: Words, slot: Kind, checker: Checker, scope: Scope): Expression | undefined {
  if (!isTopicKind(slot))
    return checker.tryValue(words, isObjectKind(slot, checker.world) ? KINDS.object : slot, scope);
  if (keyOf(words) !== 'it') return checker.tryValue(words, KINDS.text, scope);
  return { type: 'cast', kind: KINDS.text, value: libraryVariable('topic understood', checker) };
}

/** For actions to be tried or stored, which take only particular values. */
export function valueReader(checker: Checker, scope: Scope): OperandReader {
  return (words, slot) => {
    const value = valueFor(words, slot, checker, scope);
    return value && { words, slot, description: simple(value.kind, (other) => equal(other, value), value) };
  };
}

/** The instance that an operand names outright. */
export function instanceOf({ description: { exact } }: Operand, checker: Checker): number | undefined {
  if (exact?.type !== 'constant' || !isObjectKind(exact.kind, checker.world)) return undefined;
  return typeof exact.value === 'number' ? exact.value : undefined;
}

function withinRegion(region: Expression, value: Expression, checker: Checker): Condition {
  const id = checker.world.relations.findIndex(
    ({ form }) => form.type === 'intrinsic' && form.name === 'regional-containment',
  );
  const relation: Expression = { type: 'constant', kind: KINDS.relation, value: id };
  return { type: 'related', relation, left: region, right: value };
}

/** Whether a value fits an operand. A region stands for any of the rooms in it. */
export function testOperand({ description }: Operand, value: Expression, checker: Checker): Condition {
  const { exact } = description;
  if (!exact || !isOfKindNamed(description.kind, 'region', checker)) return description.test(value);
  return { type: 'or', operands: [description.test(value), withinRegion(exact, value, checker)] };
}
