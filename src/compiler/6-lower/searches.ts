import type { Condition, Expression, LocalId, Quantifier } from '../5-check/tree.js';
import { withTermsFixed } from './fixed-terms.js';
import type { Node } from './ir.js';
import type { Lowering } from './lowering.js';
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

/** A position in a list: `start` goes to the beginning, and `advance` fetches the next entry into a local. */
export interface Cursor {
  readonly start: Node;
  readonly advance: Node;
}

export function cursorOver(list: Node, item: LocalId, context: Lowering): Cursor {
  const [held, position] = [context.temporary(), context.temporary()];
  return {
    start: sequence([setLocal(held, list), setLocal(position, constant(0))]),
    advance: node('advance', local(item), local(held), local(position)),
  };
}

/** Runs on from the cursor's position. `body` is given a node that leaves the loop. */
export function scan(cursor: Cursor, context: Lowering, body: (leave: Node) => Node): Node {
  const end = context.label();
  return indexed('block', end, node('loop', sequence([exitUnless(cursor.advance, end), body(indexed('exit', end))])));
}

/** Runs `body` for each value of the local that might meet all of `required`. */
function forEachValue(
  item: LocalId,
  required: readonly Condition[],
  context: Lowering,
  body: (leave: Node) => Node,
): Node {
  const cursor = cursorOver(rangeOf(item, required, context), item, context);
  return sequence([cursor.start, scan(cursor, context, body)]);
}

export function lowerListOfMatches(
  { local: item, condition }: Extract<Expression, { type: 'matches' }>,
  context: Lowering,
): Node {
  const found = context.temporary();
  const search = withTermsFixed(condition, [item], context, (wanted) =>
    forEachValue(item, [wanted], context, () =>
      when(context.test(wanted), intrinsic('gather-match', [local(found), local(item)])),
    ),
  );
  return sequence([setLocal(found, node('list')), search, local(found)]);
}

export function lowerQuantified(condition: Extract<Condition, { type: 'quantified' }>, context: Lowering): Node {
  const { quantifier, local: item, domain, body } = condition;
  const exists = (wanted: Condition): Node => {
    const found = context.temporary();
    const search = forEachValue(item, [domain, wanted], context, (leave) =>
      when(node('and', context.test(domain), context.test(wanted)), sequence([setLocal(found, TRUE), leave])),
    );
    return sequence([setLocal(found, FALSE), search, local(found)]);
  };
  switch (quantifier.type) {
    case 'some':
      return exists(body);
    case 'none':
      return node('not', exists(body));
    case 'all':
      return node('not', exists({ type: 'not', operand: body }));
    case 'not-all':
      return exists({ type: 'not', operand: body });
  }
  const [size, count] = [context.temporary(), context.temporary()];
  const tally = forEachValue(item, [domain], context, () =>
    when(context.test(domain), sequence([increment(size), when(context.test(body), increment(count))])),
  );
  const verdict = judgeCount(quantifier, local(count), local(size));
  return sequence([setLocal(size, constant(0)), setLocal(count, constant(0)), tally, verdict]);
}

function judgeCount(quantifier: Quantifier, count: Node, size: Node): Node {
  const times = (value: Node, factor: number): Node => node('multiply', value, constant(factor));
  switch (quantifier.type) {
    case 'at-least':
      return node('at-most', constant(quantifier.count), count);
    case 'at-most':
      return node('at-most', count, constant(quantifier.count));
    case 'exactly':
      return node('equal', count, constant(quantifier.count));
    case 'all-but':
      return node('equal', node('subtract', size, count), constant(quantifier.count));
    case 'most':
      return node('less', size, times(count, 2));
    case 'almost-all':
      return node('at-most', times(size, 4), times(count, 5));
    case 'almost-none':
      return node('less', times(count, 5), size);
    default:
      return node('at-most', times(count, 2), size);
  }
}
