import { KINDS } from '../../../image/kind.js';
import { kindName } from '../../language/kinds/index.js';
import { isQuoted, keyOf, nesting, rawText, withoutArticle, type Words } from '../../language/words.js';
import { statementProblems } from '../../problems/check/statements.js';
import { refuse, type Message } from '../../problems/problem.js';
import { intrinsic } from '../build.js';
import type { Frame } from '../frame.js';
import { first } from '../memo.js';
import type { Application } from '../phrases/arguments.js';
import { invocations } from '../phrases/invoke.js';
import { natives, type NativeCheck } from '../phrases/natives.js';
import { tokensOf } from '../phrases/phrasebook.js';
import { sayTerms } from '../texts/terms.js';
import type { Block, Expression } from '../tree.js';
import { isStorage } from '../values/convert.js';
import { spellingHint, valueFault } from '../values/require.js';
import { ENDING_PHRASES, namedOutcome } from './endings.js';
import { LET_PHRASES } from './let.js';
import { checkNow } from './now.js';
import { STORAGE_PHRASES } from './storage.js';

const CHANGES_LIST = /^list-(add|insert|remove|resize|extend|keep|reverse|rotate|sort|shuffle)/;

/** Inform prints braces with a space inside them, except in quoted text. */
const BRACE = /"[^"]*"|\{ ?| ?\}/g;
const BRACES: Readonly<Record<string, string | undefined>> = { '{': '{ ', '}': ' }' };

const showme: NativeCheck<Block> = ([words], frame, whole) => {
  const value = frame.value(words);
  if (!value) return frame.fail(whole, () => valueFault(words, KINDS.value, frame));
  const isConstant = value.type === 'constant' || value.type === 'list' || value.type === 'closure';
  const label = isConstant
    ? ''
    : `"${rawText(words[0].text === 'the' ? withoutArticle(words) : words).replace(BRACE, (mark) => BRACES[mark.trim()] ?? mark)}" = `;
  const heading: Expression = {
    type: 'constant',
    kind: KINDS.text,
    value: `${label}${kindName(value.kind, frame.world).toLowerCase()}: `,
  };
  return [{ type: 'do', place: frame.place, value: intrinsic('show-value', KINDS.nothing, heading, value) }];
};

const showRelation: NativeCheck<Block> = ([words], frame, whole) => {
  const relation = frame.value(words, KINDS.relation);
  const heading = relation && showme([words], frame, whole);
  return (
    heading && [
      ...heading,
      { type: 'do', place: frame.place, value: intrinsic('show-relation', KINDS.nothing, relation) },
    ]
  );
};

const PHRASES = natives<Block>({
  ...LET_PHRASES,
  ...STORAGE_PHRASES,
  ...ENDING_PHRASES,
  'now ...': checkNow,
  'showme ...': showme,
  'show relation ...': showRelation,
  'do nothing': () => [],
});

/** A call, with what some intrinsics do besides: choose a row, end the rule, or change a list or text where it is kept. */
function callStatement(call: Expression, { usage, args }: Application, frame: Frame): Block {
  const { place } = frame;
  const name = usage.phrase.intrinsic?.name ?? '';
  if (name.startsWith('choose-')) frame.chooseRow();
  if (name.startsWith('convert-')) {
    return [
      { type: 'do', place, value: call },
      { type: 'end-rule', place, verdict: 'stop' },
    ];
  }
  const changed = name ? tokensOf(usage.phrase).findIndex((token) => keyOf(token.name) === 'changed') : -1;
  const at = CHANGES_LIST.test(name) ? args.findLastIndex(({ kind }) => kind.id === KINDS.list.id) : changed;
  const target = args[at]?.value;
  const isFixed =
    target?.type === 'list' || (target?.type === 'variable' && frame.world.variables[target.variable].constant);
  if (isFixed || (changed >= 0 && !isStorage(target)))
    refuse(statementProblems.PM_NotAnLvalue(rawText(usage.args[at])));
  if (changed < 0) return [{ type: 'do', place, value: call }];
  return [{ type: 'assign', place, target, value: { ...call, kind: target.kind } }];
}

function unknownPhrase(words: Words, frame: Frame): Message {
  if (words.reduce((depth, word) => depth + nesting(word), 0) !== 0) return statementProblems.PM_UnpairedBrackets();
  if (keyOf(words) === 'continue') return statementProblems.PM_WrongContinue();
  return (
    frame.faultIn(words) ??
    statementProblems.PM_UnknownPhrase(rawText(words), spellingHint(words, frame, PHRASES.entries))
  );
}

export function checkPhraseStep(words: Words, frame: Frame): Block {
  const { place } = frame;
  if (isQuoted(words[0]) && (words.length === 1 || (words.length === 4 && words[1].text === '('))) {
    return [{ type: 'say', place, terms: sayTerms(words, frame) }];
  }
  if (words[0].text === 'say' && words.length > 1)
    return [{ type: 'say', place, terms: sayTerms(words.slice(1), frame) }];
  const invocation = first(invocations('do', words, PHRASES, frame));
  if (invocation) return invocation.native ?? callStatement(invocation.call, invocation.application, frame);
  return namedOutcome(words, frame) ?? refuse(unknownPhrase(words, frame));
}
