import { KINDS, type Kind } from '../../../image/kind.js';
import { commonKind } from '../../language/kinds/index.js';
import { isArithmetic } from '../../language/quantities/index.js';
import { rawText, type Words } from '../../language/words.js';
import { statementProblems } from '../../problems/check/statements.js';
import { valueProblems } from '../../problems/check/values.js';
import { refuse } from '../../problems/problem.js';
import { hasCalling } from '../actions/terms.js';
import { requireCondition } from '../conditions/index.js';
import { testNoun } from '../descriptions/noun.js';
import { readRange } from '../descriptions/ranges.js';
import type { Frame } from '../frame.js';
import { first } from '../memo.js';
import { natives, type NativeCheck } from '../phrases/natives.js';
import { divisions } from '../phrases/wording.js';
import type { Block, LocalId, Statement } from '../tree.js';
import { aKind, isSearchable, represent } from '../values/convert.js';
import { valueFault } from '../values/require.js';

/** A loop's heading, waiting for its body. */
export type Loop = (body: Block) => Statement;

function counter(name: Words, kind: Kind, frame: Frame): LocalId {
  const local = frame.declare(kind, name);
  frame.counters.add(local);
  return local;
}

const overRange: NativeCheck<Loop> = ([name, least, most], frame, whole) => {
  const { world, place } = frame;
  const isOrdered = (kind: Kind): boolean => isArithmetic(world, kind) || world.kinds[kind.id].form === 'enumeration';
  const from = first(frame.readings(least), ({ kind }) => isOrdered(kind));
  if (!from) return frame.fail(whole, () => valueFault(least, KINDS.arithmeticValue, frame));
  const to = first(frame.readings(most), ({ kind }) => commonKind(from.kind, kind, world) !== undefined);
  if (!to) return frame.fail(whole, () => valueFault(most, from.kind, frame));
  const local = counter(name, from.kind, frame);
  return (body) => ({ type: 'repeat-range', place, local, from, to: represent(to, from.kind), body });
};

const overValues: NativeCheck<Loop> = ([name, words], frame, whole) => {
  const { world, place } = frame;
  if (hasCalling(words)) refuse(statementProblems.PM_CalledInRepeat());
  const best = first(frame.nouns(words));
  const list = best?.exact || best?.kind.id === KINDS.list.id ? frame.value(words, KINDS.list) : undefined;
  if (list) {
    const local = frame.declare(list.kind.args?.[0] ?? KINDS.value, name);
    return (body) => ({ type: 'repeat-list', place, local, list, body });
  }
  const noun = readRange(words, frame);
  if (!noun) return frame.fail(whole, () => valueFault(words, KINDS.description, frame));
  if (!isSearchable(noun.kind, world)) refuse(valueProblems.PM_BadRepeatDomain(aKind(noun.kind, world)));
  const local = counter(name, noun.kind, frame);
  const condition = testNoun(noun, frame.local(local), frame, true);
  return (body) => ({ type: 'repeat-matches', place, local, condition, body });
};

function overRows(reverse: boolean): NativeCheck<Loop> {
  return ([name, order], frame, whole) => {
    const { place } = frame;
    const table = frame.value(name, KINDS.tableName);
    if (!table) return frame.fail(whole, () => valueFault(name, KINDS.tableName, frame));
    const column = order && frame.value(order, KINDS.tableColumn);
    if (order && !column) return frame.fail(whole, () => valueFault(order, KINDS.tableColumn, frame));
    frame.chooseRow();
    return (body) => ({ type: 'repeat-rows', place, table, column, reverse, body });
  };
}

/** Longer wordings come first. */
const LOOPS = natives<Loop>({
  'while ...': ([words], frame) => {
    const { place } = frame;
    const condition = requireCondition(words, frame);
    return (body) => ({ type: 'while', place, condition, body });
  },
  'repeat with ... running from ... to ...': overRange,
  'repeat with ... running through ...': overValues,
  'repeat through ... in reverse order': overRows(true),
  'repeat through ... in reverse ... order': overRows(true),
  'repeat through ... in ... order': overRows(false),
  'repeat through ...': overRows(false),
});

export function checkLoop(words: Words, frame: Frame): Loop {
  for (const { wording, check } of LOOPS.candidates(words)) {
    for (const args of divisions(wording, words)) {
      const loop = check(args, frame, words);
      if (loop) return loop;
    }
  }
  refuse(frame.faultIn(words) ?? statementProblems.PM_UnknownPhrase(rawText(words), ''));
}
