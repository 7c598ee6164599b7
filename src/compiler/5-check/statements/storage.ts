import { KINDS } from '../../../image/kind.js';
import { arithmeticKind, isArithmetic } from '../../language/quantities/index.js';
import { rawText, type Words } from '../../language/words.js';
import { statementProblems } from '../../problems/check/statements.js';
import { refuse } from '../../problems/problem.js';
import { constant, intrinsic } from '../build.js';
import type { Frame } from '../frame.js';
import { first } from '../memo.js';
import type { NativeCheck } from '../phrases/natives.js';
import type { Block, Expression, Statement } from '../tree.js';
import { aKind, convert, couldBe, isStorage } from '../values/convert.js';
import { valueFault } from '../values/require.js';
import { isTableReference } from '../values/tables.js';

function refuseFixed(target: Expression, { world, program, place }: Frame): void {
  if (target.type !== 'variable' || program.isLibrary(place.file)) return;
  const { name, constant: isConstant, place: home } = world.variables[target.variable];
  const isLibrary = home !== undefined && program.isLibrary(home.file);
  if (isConstant || (isLibrary && name === 'story title')) refuse(statementProblems.PM_CantChangeConstants(name));
  const isScoring = (): boolean => world.useOptions.some((option) => option.name === 'scoring' && option.active);
  if (isLibrary && name === 'score' && !isScoring()) refuse(statementProblems.PM_CantChangeScore());
}

export function assignment(target: Expression, value: Expression, frame: Frame): Statement {
  const { world, place, program } = frame;
  refuseFixed(target, frame);
  if (!couldBe(value.kind, target.kind, world)) {
    refuse(statementProblems.PM_ChangeToWrongValue(aKind(target.kind, world), aKind(value.kind, world)));
  }
  const converted = convert(value, target.kind, world);
  const isPlayer = target.type === 'variable' && world.variables[target.variable].name === 'player';
  // Becoming someone else changes more than a variable.
  if (isPlayer && program.lexicon.find('kind', 'person') && !program.isLibrary(place.file)) {
    return { type: 'do', place, value: intrinsic('change-player', KINDS.nothing, converted) };
  }
  return { type: 'assign', place, target, value: converted };
}

function storage(words: Words, whole: Words, frame: Frame): Expression | undefined {
  return (
    first(frame.readings(words), isStorage) ??
    frame.fail(whole, () =>
      frame.value(words)
        ? statementProblems.PM_ValueAsStorageItem(rawText(words))
        : valueFault(words, KINDS.value, frame),
    )
  );
}

/** "increase … by …" or, with no amount, "increment …". */
function adjust(operation: 'add' | 'subtract'): NativeCheck<Block> {
  return ([name, by], frame, whole) => {
    const { world } = frame;
    const target = storage(name, whole, frame);
    if (!target) return undefined;
    const { kind } = target;
    if (!isArithmetic(world, kind))
      return frame.fail(whole, () => statementProblems.PM_CantIncrementKind(aKind(kind, world)));
    const step = kind.id === KINDS.time.id ? KINDS.timePeriod : kind;
    const amount = by
      ? first(frame.readings(by), (value) => arithmeticKind(world, operation, [kind, value.kind]) !== undefined)
      : constant(step, 1);
    if (!amount) {
      return frame.fail(whole, () => {
        const other = frame.value(by);
        if (!other) return valueFault(by, kind, frame);
        return statementProblems.PM_ChangeToWrongValue(aKind(kind, world), aKind(other.kind, world));
      });
    }
    const result = kind.id === KINDS.time.id ? kind : (arithmeticKind(world, operation, [kind, amount.kind]) ?? kind);
    return [assignment(target, intrinsic(operation, result, target, amount), frame)];
  };
}

const blankOut: NativeCheck<Block> = ([words], frame, whole) => {
  const entry = first(frame.readings(words), isTableReference);
  if (entry && isTableReference(entry)) {
    return [{ type: 'do', place: frame.place, value: intrinsic(`blank-${entry.name}`, KINDS.nothing, ...entry.args) }];
  }
  return frame.fail(whole, () =>
    frame.value(words) ? statementProblems.PM_ValueAsTableReference(rawText(words)) : frame.faultIn(words),
  );
};

export const STORAGE_PHRASES: Record<string, NativeCheck<Block>> = {
  'increase ... by ...': adjust('add'),
  'decrease ... by ...': adjust('subtract'),
  'increment ...': adjust('add'),
  'decrement ...': adjust('subtract'),
  'blank out ...': blankOut,
};
