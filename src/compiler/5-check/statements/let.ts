import { KINDS, type Kind } from '../../../image/kind.js';
import { isIntermediate } from '../../../image/units/scale.js';
import { isDefinite, isObjectKind } from '../../language/kinds/index.js';
import { rawText, withoutArticle, type Words } from '../../language/words.js';
import type { World } from '../../language/world.js';
import { statementProblems } from '../../problems/check/statements.js';
import { refuse } from '../../problems/problem.js';
import { flag, intrinsic } from '../build.js';
import { solveEquation } from '../equations.js';
import type { Frame } from '../frame.js';
import type { NativeCheck } from '../phrases/natives.js';
import type { Block, Expression } from '../tree.js';
import { aKind, isEmptyList } from '../values/convert.js';
import { valueFault } from '../values/require.js';
import { assignment } from './storage.js';

/** Whether each side is "one", and whether it is symmetric or in groups. */
const RELATION_SHAPES: ReadonlyMap<string, readonly boolean[]> = new Map([
  ['various-to-various', [false, false, false, false]],
  ['one-to-various', [true, false, false, false]],
  ['various-to-one', [false, true, false, false]],
  ['one-to-one', [true, true, false, false]],
  ['symmetric', [false, false, true, false]],
  ['equivalence', [false, false, true, true]],
]);

/** A local that starts as the butler can later be any thing. */
export function widened(kind: Kind, world: World): Kind {
  if (!isObjectKind(kind, world)) return kind;
  const { parent } = world.kinds[kind.id];
  return parent === undefined || parent === KINDS.object.id ? kind : widened({ id: parent }, world);
}

/** "a one-to-various relation of texts to numbers". */
function newRelation(source: Words, frame: Frame): Expression | undefined {
  const words = withoutArticle(source);
  const length = words.findIndex(({ text }) => !RELATION_SHAPES.has(text));
  const kind = length > 0 ? frame.kind(words.slice(length)) : undefined;
  if (kind?.id !== KINDS.relation.id) return undefined;
  const shapes = words.slice(0, length).map(({ text }) => RELATION_SHAPES.get(text) ?? []);
  return intrinsic('new-relation', kind, ...[0, 1, 2, 3].map((i) => flag(shapes.some((shape) => shape[i]))));
}

function defaultOf(words: Words, frame: Frame): Expression | undefined {
  const isValue = (frame.find(words) && !['a', 'an'].includes(words[0].text)) || frame.lexicon.find('variable', words);
  const kind = isValue || frame.lexicon.find('instance', words) ? undefined : frame.kind(words);
  if (!kind || kind.id === KINDS.nothing.id) return undefined;
  // "the list of doors" is all of them, and "a list of doors" is an empty one.
  if (kind.id === KINDS.list.id && words[0].text === 'the' && frame.value(words)) return undefined;
  const isBare = kind.id === KINDS.relation.id && !kind.args;
  if (!isDefinite(kind) || isBare) refuse(statementProblems.PM_BadLocalKOV(rawText(words)));
  if (kind.id === KINDS.tableColumn.id) refuse(statementProblems.PM_NoNaturalDefault(aKind(kind, frame.world)));
  return { type: 'default', kind };
}

const letBe: NativeCheck<Block> = ([name, words], frame, whole) => {
  const { world } = frame;
  const known = frame.find(name);
  const value =
    newRelation(words, frame) ?? defaultOf(words, frame) ?? frame.value(words, known?.kind) ?? frame.value(words);
  if (!value) return frame.fail(whole, () => valueFault(words, KINDS.value, frame));
  if (known?.type === 'local') {
    if (frame.counters.has(known.local)) refuse(statementProblems.PM_ProtectedFromLet(rawText(name)));
    if (value.kind.id === KINDS.description.id && value.type === 'closure') {
      return frame.fail(whole, () => valueFault(words, KINDS.value, frame));
    }
    return [assignment(known, value, frame)];
  }
  if (isEmptyList(value)) refuse(statementProblems.PM_CantLetEmptyList());
  if (isIntermediate(value.kind)) refuse(statementProblems.PM_DimensionallyImpossibleLetVariable());
  const kind = widened(value.kind, world);
  return [{ type: 'assign', place: frame.place, target: frame.local(frame.declare(kind, name)), value }];
};

export const LET_PHRASES: Record<string, NativeCheck<Block>> = {
  'let ... be given by ...': ([name, equation], frame) => solveEquation(name, equation, frame.engine, frame),
  'let ... be ...': letBe,
};
