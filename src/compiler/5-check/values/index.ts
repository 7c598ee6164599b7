import { KINDS, type Kind } from '../../../image/kind.js';
import { isDefinite } from '../../language/kinds/index.js';
import { isQuoted, withoutArticle, withoutBrackets, type Words } from '../../language/words.js';
import { tryActionValue } from '../actions/index.js';
import { descriptionValue } from '../descriptions/ranges.js';
import type { Frame } from '../frame.js';
import { first } from '../memo.js';
import { invocations } from '../phrases/invoke.js';
import { responseNamed, letteredText } from '../texts/responses.js';
import { textValue } from '../texts/values.js';
import type { Expression } from '../tree.js';
import { couldBe } from './convert.js';
import { isBraced, listLiteral } from './lists.js';
import { constantNamed, isAbstract, namedValues } from './names.js';
import { propertyValues } from './properties.js';
import { SEARCHES, superlative } from './searches.js';
import { tableReference } from './tables.js';

function actionValue(words: Words, frame: Frame): Expression | undefined {
  const { participles } = frame.program;
  return words.some(({ text }) => participles.has(text)) ? tryActionValue(words, frame.engine, frame) : undefined;
}

function* present(value: Expression | undefined): Generator<Expression> {
  if (value) yield value;
}

/** Every meaning of the words as a value, in order of preference. */
export function* readValues(words: Words, frame: Frame): Generator<Expression> {
  const inner = withoutBrackets(words);
  if (inner !== words) return yield* frame.readings(inner);
  if (words.length === 1 && isQuoted(words[0])) return yield textValue(words[0], frame);
  if (isBraced(words)) return yield* present(listLiteral(words, undefined, frame));
  yield* namedValues(words, frame);
  yield* present(letteredText(words, frame) ?? responseNamed(words, frame));
  yield* present(tableReference(words, frame));
  yield* propertyValues(words, frame);
  yield* present(superlative(words, frame));
  for (const result of invocations('value', words, SEARCHES, frame)) yield result.native ?? result.call;
  yield* present(actionValue(words, frame));
  const constant = constantNamed(words, undefined, frame);
  if (constant && isAbstract(constant.kind)) yield constant;
  const bare = withoutArticle(words);
  if (bare !== words && (/^[({\d]/.test(bare[0].text) || withoutArticle(bare) !== bare))
    yield* frame.readings(bare);
}

/** The best meaning that could be of the kind expected, which can call up meanings that the words otherwise lack. */
export function chooseValue(words: Words, expected: Kind | undefined, frame: Frame): Expression | undefined {
  if (!expected || expected.id === KINDS.value.id) return first(frame.readings(words));
  const fits = (value: Expression | undefined): value is Expression =>
    value !== undefined && couldBe(value.kind, expected, frame.world);
  const bare = withoutBrackets(words);
  if (expected.id === KINDS.topic.id && isQuoted(bare[0])) return frame.engine.topic(bare);
  const entries = expected.id === KINDS.list.id ? expected.args?.[0] : undefined;
  if (entries && isDefinite(entries) && isBraced(bare)) {
    const list = listLiteral(bare, entries, frame);
    if (fits(list)) return list;
  }
  const reading = first(frame.readings(words), fits);
  if (reading) return reading;
  if (expected.id === KINDS.description.id) return descriptionValue(words, expected, frame);
  // A name can belong to several sorts of symbol at once, such as a property and a table column.
  const constant = frame.world.kinds[expected.id].form === 'built-in' && constantNamed(words, expected, frame);
  return constant && fits(constant) ? constant : undefined;
}
