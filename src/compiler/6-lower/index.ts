import type { Monitor } from '../../image/bytecode.js';
import type { RoutineId } from '../../image/constant.js';
import type { Symbols } from '../../image/symbols/index.js';
import type { CheckedProgram, Routine } from '../5-check/tree.js';
import { lowerCondition } from './conditions.js';
import { lowerExpression } from './expressions.js';
import type { Ir, IrRoutine } from './ir.js';
import type { Lowering } from './lowering.js';
import { intrinsic, sequence } from '../language/ir-nodes.js';
import { lowerEnd, lowerStatement } from './statements.js';

export type { Ir } from './ir.js';
export { describeIr } from './describe.js';

/** Turns one layer's typed trees into IR: quantifiers become loops, and `now` becomes assignments. */
export function lower({ data, firstRoutine, routines }: CheckedProgram, _base?: Ir): Ir {
  const monitors = new Map<RoutineId, Monitor>();
  const lowered = routines.map((routine, i) => lowerRoutine(routine, firstRoutine + i, data.symbols, monitors));
  return { data, firstRoutine, routines: lowered, monitors: [...monitors.values()] };
}

function lowerRoutine(routine: Routine, id: RoutineId, symbols: Symbols, monitors: Map<RoutineId, Monitor>): IrRoutine {
  let locals = routine.locals.length;
  let labels = 0;
  let alternations = 0;
  // A generic phrase has a routine for each kind that it is used with, and they share its `[one of]`s.
  const owner = routine.role === 'phrase' ? `${routine.place.file}:${routine.place.start}` : id;
  const context: Lowering = {
    symbols,
    routine,
    loops: [],
    temporary: () => locals++,
    label: () => labels++,
    alternationKey: () => `${owner} ${alternations++}`,
    watch: (monitor) => void monitors.set(monitor.routine, monitor),
    value: (expression) => lowerExpression(expression, context),
    test: (condition) => lowerCondition(condition, context),
    block: (block) =>
      sequence(
        block.map((statement) => ({ op: 'at', place: statement.place, args: [lowerStatement(statement, context)] })),
      ),
  };
  const { name, role, parameters, captures, place } = routine;
  const alwaysApplies = role === 'rule' && !routine.body.some(({ type }) => type === 'guard');
  const opening = alwaysApplies ? [intrinsic('rule-applies', [])] : [];
  const body = sequence([...opening, context.block(routine.body), lowerEnd(context)]);
  return { name, role, parameters, captures, place, locals, body };
}
