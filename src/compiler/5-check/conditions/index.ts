import { KINDS } from '../../../image/kind.js';
import { keyOf, positionsOf, rawText, withoutBrackets, type Words } from '../../language/words.js';
import { conditionProblems } from '../../problems/check/conditions.js';
import { refuse, type Message } from '../../problems/problem.js';
import { tryActionCondition } from '../actions/index.js';
import { anyOf, holds, intrinsic, intrinsicTest, not, number, someNode } from '../build.js';
import { testNoun } from '../descriptions/noun.js';
import { readRange } from '../descriptions/ranges.js';
import type { Frame } from '../frame.js';
import { first } from '../memo.js';
import { invocations } from '../phrases/invoke.js';
import { natives, type NativeCheck } from '../phrases/natives.js';
import type { Condition } from '../tree.js';
import { unknownWords } from '../values/require.js';
import { isTableReference, readLookup } from '../values/tables.js';
import { history, testInTense } from './history.js';
import { splitOccasions } from './occasions.js';
import { readFragment, readSentence, testSentence } from './sentences.js';

const entryExists: NativeCheck<Condition> = ([words], frame, whole) => {
  const entry = words.length > 1 ? first(frame.readings(words), isTableReference) : undefined;
  if (entry && isTableReference(entry)) return intrinsicTest(`has-${entry.name}`, ...entry.args);
  const [column, key, table] = readLookup(words, words, frame) ?? [];
  if (!column) return frame.fail(whole, () => frame.faultIn(words));
  return intrinsicTest('has-corresponding-entry', column, column, key, table);
};

function denying(check: NativeCheck<Condition>): NativeCheck<Condition> {
  return (...args) => {
    const condition = check(...args);
    return condition && not(condition);
  };
}

const matchesDescription: NativeCheck<Condition> = ([subject, description], frame) => {
  const value = frame.value(subject);
  const noun = value && value.kind.id !== KINDS.snippet.id ? readRange(description, frame) : undefined;
  return value && noun && testNoun(noun, value, frame);
};

const CONDITIONS = natives<Condition>({
  'there is/are ...': entryExists,
  'there is/are no/not ...': denying(entryExists),
  '... matches ...': matchesDescription,
});

function joined(type: 'and' | 'or', left: Condition, right: Condition): Condition {
  return { type, operands: [left, ...(right.type === type ? right.operands : [right])] };
}

/** "and" binds less tightly than "or", and either less tightly with a comma before it. */
function compound(words: Words, frame: Frame): Condition | undefined {
  const joints = positionsOf(words, 'and', 'or').filter((at) => at > 0);
  for (const comma of joints.length > 0 ? [true, false] : []) {
    for (const type of ['and', 'or'] as const) {
      for (const at of joints) {
        if (words[at].text !== type || (words[at - 1].text === ',') !== comma) continue;
        const condition = frame.tentatively(() => {
          const left = frame.condition(words.slice(0, comma ? at - 1 : at));
          const right = left && frame.condition(words.slice(at + 1));
          return left && right && joined(type, left, right);
        });
        if (condition) return condition;
      }
    }
  }
  return undefined;
}

function phraseOption(words: Words, frame: Frame): Condition | undefined {
  const { options, parameters } = frame.heading;
  const bit = options?.length ? options.indexOf(keyOf(words)) : -1;
  if (bit < 0) return undefined;
  return holds(intrinsic('option-chosen', KINDS.truthState, frame.local(parameters.length - 1), number(bit)));
}

/** A phrase option or a phrase that decides, either of which "not" can precede. */
export function decision(words: Words, frame: Frame): Condition | undefined {
  const option = phraseOption(words, frame);
  if (option) return option;
  const invocation = first(invocations('condition', words, CONDITIONS, frame));
  if (invocation) return invocation.native ?? holds(invocation.call);
  const denied =
    words.length > 1 && words[0].text === 'not' ? decision(withoutBrackets(words.slice(1)), frame) : undefined;
  return denied && not(denied);
}

/** "… for the third time", "… for two turns". */
function repeated(words: Words, frame: Frame): Condition | undefined {
  const { rest, count } = splitOccasions(words) ?? {};
  if (!rest || !count) return undefined;
  const sentence = readSentence(rest, frame);
  if (sentence) {
    const open = sentence.tense !== 'present' ? splitOccasions(words, true)?.count : count;
    return testInTense(sentence, words, frame, open);
  }
  const action = frame.within(() => tryActionCondition(rest, frame.engine, frame));
  const test = action ?? frame.within(() => frame.condition(rest));
  // "we have jumped" is a state, which holds for one spell at most.
  const isDeed = someNode(action, (node) => node.type === 'intrinsic' && node.name === 'action-done');
  if (isDeed && count.unit === 'times' && count.least > 1) refuse(conditionProblems.PM_NoMoreRonNewcombMoment());
  if (!test) return undefined;
  const record = history(words, { tense: 'present', count }, frame, () => test);
  return isDeed && count.least === 0 ? anyOf([record, not(test)]) : record;
}

function sentence(words: Words, frame: Frame): Condition | undefined {
  const found = readSentence(words, frame);
  return found && testInTense(found, words, frame);
}

/** "taking the sack when the hoist is working". */
function qualifiedAction(words: Words, frame: Frame): Condition | undefined {
  const [at] = positionsOf(words, 'when', 'while');
  const action = at > 0 ? tryActionCondition(words.slice(0, at), frame.engine, frame) : undefined;
  const circumstances = action && frame.condition(words.slice(at + 1));
  return action && circumstances && joined('and', action, circumstances);
}

export function readCondition(words: Words, frame: Frame): Condition | undefined {
  const inner = withoutBrackets(words);
  if (inner !== words) return frame.condition(inner);
  return (
    compound(words, frame) ??
    repeated(words, frame) ??
    decision(words, frame) ??
    sentence(words, frame) ??
    tryActionCondition(words, frame.engine, frame) ??
    qualifiedAction(words, frame)
  );
}

/** A description alone is about the item described, but only as a whole condition: "is open or closed" is a slip. */
export function wholeCondition(words: Words, frame: Frame): Condition | undefined {
  const condition = frame.condition(words);
  const fragment = condition || words.length === 0 ? undefined : readFragment(words, frame);
  return fragment ? testSentence(fragment, frame) : condition;
}

export function conditionFault(source: Words, frame: Frame): Message {
  const words = withoutBrackets(source);
  const cuts = [-1, ...positionsOf(words, 'and', 'or'), words.length];
  const clauses = cuts.slice(1).map((cut, i) => words.slice(cuts[i] + 1, words[cut - 1]?.text === ',' ? cut - 1 : cut));
  const unread = clauses.length > 1 ? clauses.filter((clause) => clause.length > 0 && !frame.condition(clause)) : [];
  const fault = [words, ...unread].map((part) => frame.faultIn(part)).find(Boolean);
  if (fault) return fault;
  if (unread.length > 0)
    return frame.engine.explained(conditionProblems.PM_CompoundConditionFailed(unread.map(rawText)), unread[0], frame);
  return unknownWords(words, 'a condition', frame);
}

export function requireCondition(words: Words, frame: Frame): Condition {
  return wholeCondition(words, frame) ?? refuse(conditionFault(words, frame));
}
