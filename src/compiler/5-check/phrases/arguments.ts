import { KINDS, type Kind } from '../../../image/kind.js';
import type { Phrase, TokenType } from '../../language/declared.js';
import { declaresVariable, isObjectKind, matchKind, substitute, type Bindings } from '../../language/kinds/index.js';
import { ARITHMETIC_INTRINSICS, arithmeticKind, isArithmetic } from '../../language/quantities/index.js';
import { keyOf, rawText, splitList, withoutArticle, type Words } from '../../language/words.js';
import { phraseProblems } from '../../problems/check/phrases.js';
import type { Message } from '../../problems/problem.js';
import { allOf, number, truthOf } from '../build.js';
import { describe } from '../descriptions/as-test.js';
import type { Fault, Frame } from '../frame.js';
import { first } from '../memo.js';
import type { Condition, Expression } from '../tree.js';
import { aKind, isEmptyList, isNothing, represent } from '../values/convert.js';
import { mismatch } from '../values/require.js';
import { tokensOf } from './phrasebook.js';
import type { PhraseUsage } from './usages.js';

export interface Argument {
  readonly value: Expression;
  /** The kind that the phrase takes it as. */
  readonly kind: Kind;
  /** Where only play can tell whether it fits. */
  readonly test?: (value: Expression) => Condition;
  /** The test asks more than its kind. */
  readonly described?: boolean;
}

/** A usage whose arguments fit, or may. */
export interface Application {
  readonly usage: PhraseUsage;
  readonly args: readonly Argument[];
  readonly bindings: Bindings;
  readonly result: Kind;
  /** The bit mask, for a phrase that has options. */
  readonly options?: Expression;
}

/** Why a usage does not apply. `token` is the one at fault. */
export interface Misfit {
  readonly fault: Fault;
  readonly token?: number;
}

type ValueToken = Extract<TokenType, { type: 'value' }>;

function kindArgument(wanted: Kind, words: Words, bindings: Bindings, frame: Frame): Argument | Fault {
  const kind = frame.kind(words);
  if (!kind) return () => frame.value(words) && phraseProblems.PM_NameOfKindIsnt(rawText(words));
  const known = wanted.letter && !wanted.args ? bindings[wanted.letter] : undefined;
  // Where another argument has settled the letter, the name must cover that kind, and then speaks for it.
  if (known && wanted.letter) {
    if (known.id !== KINDS.value.id && matchKind(known, kind, frame.world) !== 'always') {
      return () => phraseProblems.PM_RelationDomainWrongKind(aKind(known, frame.world), aKind(kind, frame.world));
    }
    bindings[wanted.letter] = kind;
  }
  const match = matchKind(kind, wanted, frame.world, bindings);
  if (match !== 'never') return { value: { type: 'default', kind }, kind };
  return () => phraseProblems.PM_NameOfKindMismatch(rawText(words), aKind(wanted.args?.[0] ?? wanted, frame.world));
}

function describedArgument(value: Expression, token: ValueToken, words: Words, frame: Frame): Argument | Fault {
  const { description: source = [], kind } = token;
  const description = describe(source, kind, frame);
  const exact = description?.exact;
  if (exact?.type === 'constant' && value.type === 'constant' && description?.adjectives === 0) {
    if (exact.value === value.value) return { value, kind };
    return () => phraseProblems.PM_NotExactValueWanted(rawText(words), rawText(source));
  }
  return { value, kind, test: description?.test, described: true };
}

function valueArgument(
  token: ValueToken,
  words: Words,
  bindings: Bindings,
  phrase: Phrase,
  frame: Frame,
): Argument | Fault {
  const { world } = frame;
  const expected = declaresVariable(token.kind) ? token.kind : substitute(token.kind, bindings);
  const bound = expected.letter ? (expected.args?.[0] ?? KINDS.value) : expected;
  const found = frame.value(words, bound);
  if (!found) return () => mismatch(words, bound, frame);
  const match = matchKind(found.kind, expected, world, bindings);
  if (match === 'never') return () => mismatch(words, substitute(bound, bindings), frame);
  const kind = substitute(expected, bindings);
  const value = isEmptyList(found) && kind.id === KINDS.list.id ? { ...found, kind } : represent(found, kind);
  if (token.description) return describedArgument(value, token, words, frame);
  const isGeneric = token.kind.letter !== undefined;
  if (match === 'always' || (isGeneric && phrase.intrinsic)) return { value, kind };
  if (!isObjectKind(kind, world)) {
    if (kind.id !== KINDS.list.id || frame.program.isLibrary(phrase.place.file)) return { value, kind };
    return () => phraseProblems.PM_CantCheckListContents(rawText(words), aKind(kind, world));
  }
  if (isNothing(value)) return () => phraseProblems.PM_NothingForSomething(aKind(kind, world));
  return { value, kind, test: (given) => allOf([{ type: 'is-kind', value: given, kind }]) };
}

function optionMask({ phrase, options }: PhraseUsage): number | Message {
  const chosen = options ? splitList(options, 'and').map((words) => keyOf(words)) : [];
  const bare = (name: string): string => name.replace(/^the | the(?= )/g, '');
  let mask = 0;
  for (const name of chosen) {
    const bit = phrase.options.findIndex((option) => bare(option) === bare(name));
    if (bit >= 0) mask |= 1 << bit;
    else if (phrase.options.length === 1) return phraseProblems.PM_NotTheOnlyPhraseOption(name, phrase.options[0]);
    else return phraseProblems.PM_NotAPhraseOption(name, phrase.options);
  }
  return phrase.exclusive && chosen.length > 1 ? phraseProblems.PM_PhraseOptionsExclusive(phrase.options) : mask;
}

function arithmetic(usage: PhraseUsage, operation: string, frame: Frame): Application | Misfit {
  const { world } = frame;
  const values: Expression[] = [];
  for (const words of usage.args) {
    const value = first(frame.readings(words), ({ kind }) => isArithmetic(world, kind));
    if (!value) break;
    values.push(value);
  }
  const result =
    values.length === usage.args.length &&
    arithmeticKind(
      world,
      operation,
      values.map(({ kind }) => kind),
    );
  if (result) return { usage, args: values.map((value) => ({ value, kind: value.kind })), bindings: {}, result };
  const fault: Fault = () => {
    const operands = usage.args.map((words, i) => values[i] ?? frame.value(words));
    const unread = usage.args.find((_, i) => !operands[i]);
    if (unread) return frame.faultIn(unread);
    const kinds = operands.map(({ kind }, i) => `'${rawText(withoutArticle(usage.args[i]))}' (${aKind(kind, world)})`);
    return phraseProblems.PM_BadArithmetic(kinds);
  };
  return { fault, token: Math.min(values.length, usage.args.length - 1) };
}

/** Checks a usage's arguments against its phrase's tokens. Those that declare kind variables go first. */
export function apply(usage: PhraseUsage, frame: Frame): Application | Misfit {
  const { phrase } = usage;
  const operation = phrase.intrinsic?.name;
  if (operation && phrase.form === 'value' && ARITHMETIC_INTRINSICS.has(operation))
    return arithmetic(usage, operation, frame);
  const tokens = tokensOf(phrase).map(({ token }) => token);
  const isEarly = (token: TokenType): boolean => token.type !== 'condition' && declaresVariable(token.kind);
  const bindings: Bindings = {};
  const args: Argument[] = [];
  for (const early of [true, false]) {
    for (const [i, token] of tokens.entries()) {
      if (isEarly(token) !== early) continue;
      const words = usage.args[i];
      let argument: Argument | Fault;
      if (token.type === 'kind-name') argument = kindArgument(token.kind, words, bindings, frame);
      else if (token.type === 'value') argument = valueArgument(token, words, bindings, phrase, frame);
      else {
        const condition = frame.condition(words);
        argument = condition ? { value: truthOf(condition), kind: KINDS.truthState } : () => frame.faultIn(words);
      }
      if (typeof argument === 'function') return { fault: argument, token: i };
      args[i] = argument;
    }
  }
  const mask = optionMask(usage);
  if (typeof mask !== 'number') return { fault: () => mask };
  const result = phrase.form === 'condition' ? KINDS.truthState : substitute(phrase.result, bindings);
  return { usage, args, bindings, result, options: phrase.options.length > 0 ? number(mask) : undefined };
}
