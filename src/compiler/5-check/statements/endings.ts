import { KINDS } from '../../../image/kind.js';
import type { Verdict } from '../../../image/symbols/declarations.js';
import { rawText, type Words } from '../../language/words.js';
import { statementProblems } from '../../problems/check/statements.js';
import { refuse } from '../../problems/problem.js';
import { flag } from '../build.js';
import type { Frame } from '../frame.js';
import type { NativeCheck } from '../phrases/natives.js';
import type { Block, Expression, Statement } from '../tree.js';
import { aKind, convert } from '../values/convert.js';
import { valueFault } from '../values/require.js';

type Ending = Omit<Extract<Statement, { type: 'end-rule' }>, 'type' | 'place'>;

function refuseEnding({ heading, world }: Frame): never {
  const duty = { value: `decide on ${aKind(heading.result, world)}`, condition: 'decide yes or no' };
  refuse(statementProblems.PM_WrongEndToPhrase(heading.decides ? duty[heading.decides] : 'decide nothing'));
}

/** Leaves a rule, or a phrase that decides nothing. */
function endRule(ending: Ending, frame: Frame): Block {
  const { heading, place } = frame;
  if (heading.decides) refuseEnding(frame);
  const isSilent = ending.verdict === 'stop' || ending.verdict === 'none';
  return [heading.role !== 'rule' && isSilent ? { type: 'return', place } : { type: 'end-rule', place, ...ending }];
}

/** What "instead" adds to a phrase. */
export function stopping(frame: Frame): Block {
  const { heading, place } = frame;
  if (heading.role === 'rule') return [{ type: 'end-rule', place, verdict: 'stop' }];
  return [{ type: 'return', place, value: heading.decides === 'condition' ? flag(true) : undefined }];
}

function answer(truth: boolean): NativeCheck<Block> {
  return (_, frame) => {
    if (frame.heading.role === 'rule') return endRule({ verdict: truth ? 'stop' : 'none' }, frame);
    if (frame.heading.decides !== 'condition') refuseEnding(frame);
    return [{ type: 'return', place: frame.place, value: flag(truth) }];
  };
}

/** The value that a phrase or rule gives, which `wrong` refuses if it is of another kind. */
function resultOf(words: Words, whole: Words, frame: Frame, wrong: (given: string) => never): Expression | undefined {
  const { world, heading } = frame;
  const value = heading.result.id === KINDS.nothing.id ? undefined : frame.value(words, heading.result);
  if (value) return convert(value, heading.result, world);
  const other = frame.value(words);
  return other ? wrong(aKind(other.kind, world)) : frame.fail(whole, () => valueFault(words, heading.result, frame));
}

const decideOn: NativeCheck<Block> = ([words], frame, whole) => {
  const { heading, world, place } = frame;
  const value = resultOf(words, whole, frame, (given) =>
    refuse(
      heading.decides
        ? statementProblems.PM_ReturnWrongKind(given, aKind(heading.result, world))
        : statementProblems.PM_RedundantReturnKOV(),
    ),
  );
  if (value && !heading.decides) refuse(statementProblems.PM_RedundantReturnKOV());
  return value && [{ type: 'return', place, value }];
};

const succeedWith: NativeCheck<Block> = ([words], frame, whole) => {
  const { heading, world } = frame;
  const isHomeless = heading.rulebook === undefined && heading.result.id === KINDS.nothing.id;
  const result =
    (isHomeless && frame.value(words)) ||
    resultOf(words, whole, frame, (given) =>
      refuse(
        heading.result.id === KINDS.nothing.id
          ? statementProblems.PM_RuleNotAllowedOutcome()
          : statementProblems.PM_RuleOutcomeWrongKind(given, aKind(heading.result, world)),
      ),
    );
  return result && endRule({ verdict: 'success', result }, frame);
};

function abide(anonymous: boolean): NativeCheck<Block> {
  return ([name, given], frame, whole) => {
    const rule = frame.value(name, KINDS.rule);
    if (!rule) return frame.fail(whole, () => valueFault(name, KINDS.rule, frame));
    const basis = rule.kind.args?.[0] ?? KINDS.value;
    const parameter =
      given && (frame.value(given, basis) ?? (basis.id === KINDS.action.id ? frame.value(given) : undefined));
    if (given && !parameter) return frame.fail(whole, () => valueFault(given, basis, frame));
    return [{ type: 'abide', place: frame.place, rule, parameter, anonymous }];
  };
}

function verdictOf(outcome: number, rulebook: number | undefined, { world }: Frame): Verdict | undefined {
  const books = rulebook === undefined ? world.rules : [world.rules[rulebook]];
  return books.flatMap((book) => book.rulebook?.outcomes ?? []).find((named) => named.outcome === outcome)?.verdict;
}

/** "it is likely", "persuasion succeeds". */
export function namedOutcome(words: Words, frame: Frame): Block | undefined {
  const { heading, world } = frame;
  const outcome = frame.lexicon.find('outcome', words)?.id;
  if (outcome === undefined) return undefined;
  if (heading.role !== 'rule') refuse(statementProblems.PM_MisplacedRulebookOutcome2(rawText(words)));
  const verdict = verdictOf(outcome, heading.rulebook, frame);
  if (!verdict)
    refuse(statementProblems.PM_MisplacedRulebookOutcome(rawText(words), world.rules[heading.rulebook ?? 0].name));
  return [{ type: 'end-rule', place: frame.place, verdict, outcome }];
}

function loopExit(type: 'next' | 'break'): NativeCheck<Block> {
  return (_, frame) => {
    if (frame.loopDepth === 0) refuse(statementProblems.PM_CantUseOutsideLoop(type));
    return [{ type, place: frame.place }];
  };
}

export const ENDING_PHRASES: Record<string, NativeCheck<Block>> = {
  next: loopExit('next'),
  break: loopExit('break'),
  'decide/-- yes': answer(true),
  'decide/-- no': answer(false),
  'decide on ...': decideOn,
  stop: (_, frame) => stopping(frame),
  'stop the/-- action': (_, frame) => endRule({ verdict: 'stop' }, frame),
  'continue the/-- action/activity': (_, frame) => endRule({ verdict: 'none' }, frame),
  "reject the/-- player's command": (_, frame) => endRule({ verdict: 'failure' }, frame),
  'make no decision': (_, frame) => endRule({ verdict: 'none' }, frame),
  'the/-- rule succeeds': (_, frame) => endRule({ verdict: 'success' }, frame),
  'the/-- rule fails': (_, frame) => endRule({ verdict: 'failure' }, frame),
  'the/-- rule succeeds with result ...': succeedWith,
  'abide by ...': abide(false),
  'abide by ... for ...': abide(false),
  'anonymously abide by ...': abide(true),
  'anonymously abide by ... for ...': abide(true),
};
