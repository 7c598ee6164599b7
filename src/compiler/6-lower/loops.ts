import { KINDS } from '../../image/kind.js';
import type { Block, Statement } from '../5-check/tree.js';
import type { Node } from './ir.js';
import { isMutable, type Lowering } from './lowering.js';
import {
  constant,
  exitUnless,
  FALSE,
  increment,
  indexed,
  intrinsic,
  local,
  node,
  sequence,
  setLocal,
  TRUE,
  when,
} from '../language/ir-nodes.js';
import { rangeOf } from './ranges.js';
import { cursorOver, scan } from './searches.js';

type Of<Type extends Statement['type']> = Extract<Statement, { type: Type }>;

/** A loop in which `next` and `break` work. `round` lays out one time round it, given the body and the end's label. */
function repeat(block: Block, context: Lowering, round: (body: Node, end: number) => Node[]): Node {
  const labels = { next: context.label(), end: context.label() };
  context.loops.push(labels);
  const body = indexed('block', labels.next, context.block(block));
  context.loops.pop();
  return indexed('block', labels.end, node('loop', sequence(round(body, labels.end))));
}

export function lowerWhile({ condition, body }: Of<'while'>, context: Lowering): Node {
  return repeat(body, context, (steps, end) => [exitUnless(context.test(condition), end), steps]);
}

/** The upper limit is worked out afresh each time round, as in Inform. */
export function lowerRange({ local: counter, from, to, body }: Of<'repeat-range'>, context: Lowering): Node {
  const loop = repeat(body, context, (steps, end) => [
    exitUnless(node('at-most', local(counter), context.value(to)), end),
    steps,
    increment(counter),
  ]);
  return sequence([setLocal(counter, context.value(from)), loop]);
}

/** Each match is found before the body runs for the one before, so the body may move what it is given. */
export function lowerMatches({ local: item, condition, body }: Of<'repeat-matches'>, context: Lowering): Node {
  const cursor = cursorOver(rangeOf(item, [condition], context), item, context);
  const [current, hasCurrent, upcoming, hasUpcoming] = Array.from({ length: 4 }, context.temporary);
  const findUpcoming = scan(cursor, context, (leave) =>
    when(context.test(condition), sequence([setLocal(upcoming, local(item)), setLocal(hasUpcoming, TRUE), leave])),
  );
  const loop = repeat(body, context, (steps, end) => [
    setLocal(hasUpcoming, FALSE),
    findUpcoming,
    when(local(hasCurrent), sequence([setLocal(item, local(current)), steps])),
    exitUnless(local(hasUpcoming), end),
    setLocal(current, local(upcoming)),
    setLocal(hasCurrent, TRUE),
  ]);
  return sequence([cursor.start, setLocal(hasCurrent, FALSE), loop]);
}

export function lowerList({ local: item, list, body }: Of<'repeat-list'>, context: Lowering): Node {
  const cursor = cursorOver(context.value(list), item, context);
  const needsCopy = isMutable(context.routine.locals[item].kind);
  const copy = needsCopy ? [setLocal(item, intrinsic('copy-value', [local(item)]))] : [];
  const loop = repeat(body, context, (steps, end) => [exitUnless(cursor.advance, end), ...copy, steps]);
  return sequence([cursor.start, loop]);
}

export function lowerRows({ table, column, reverse, body }: Of<'repeat-rows'>, context: Lowering): Node {
  const [chosen, row, before] = Array.from({ length: 3 }, context.temporary);
  const order = intrinsic(
    'table-row-order',
    [local(chosen), column ? context.value(column) : constant(-1), reverse ? TRUE : FALSE],
    [table.kind, column?.kind ?? KINDS.number, KINDS.truthState],
  );
  const cursor = cursorOver(order, row, context);
  const loop = repeat(body, context, (steps, end) => [
    exitUnless(cursor.advance, end),
    intrinsic('select-row', [local(chosen), local(row)]),
    steps,
  ]);
  return sequence([
    setLocal(before, intrinsic('selected-row', [])),
    setLocal(chosen, context.value(table)),
    cursor.start,
    loop,
    intrinsic('reselect-row', [local(before)]),
  ]);
}
