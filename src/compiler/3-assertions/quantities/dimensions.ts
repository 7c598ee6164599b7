import type { Kind } from '../../../image/kind.js';
import type { Dimensions, Notation } from '../../../image/symbols/quantities.js';
import { benchmarkOf } from '../../../image/units/scale.js';
import { parseKind } from '../../language/kinds/index.js';
import { combine, dimensionsOf, isArithmetic } from '../../language/quantities/dimensions.js';
import { rawText, type Words } from '../../language/words.js';
import type { WorldDraft } from '../../language/world.js';
import { notationProblems } from '../../problems/assertions/notations.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext } from '../context.js';

const MOST_FUNDAMENTALS = 16;

function readKinds(names: readonly Words[], { world, lexicon }: AssertionContext): Kind[] {
  const kinds = names.map(
    (name) => parseKind(name, world, lexicon) ?? refuse(notationProblems.PM_MultiplyingNonKOVs(rawText(name))),
  );
  const constructed = kinds.findIndex((kind) => kind.args);
  if (constructed >= 0) refuse(notationProblems.PM_DimensionNotBaseKOV(rawText(names[constructed])));
  const wordy = kinds.findIndex((kind) => !isArithmetic(world, kind));
  if (wordy >= 0) refuse(notationProblems.PM_NonDimensional(rawText(names[wordy])));
  return kinds;
}

function amendBenchmark(world: WorldDraft, kind: Kind, change: Partial<Notation>): void {
  const at = world.notations.findIndex((notation) => notation.kind === kind.id);
  if (at >= 0) world.notations[at] = { ...world.notations[at], ...change };
}

function powerIn(dimensions: Dimensions, kind: Kind): number {
  return dimensions.find(([id]) => id === kind.id)?.[1] ?? 0;
}

/** Makes a fundamental kind a derived one, wherever it appears. */
function derive(world: WorldDraft, kind: Kind, derivation: Dimensions): void {
  if (derivation.length > MOST_FUNDAMENTALS) refuse(notationProblems.PM_UnitSequenceOverflow(MOST_FUNDAMENTALS));
  const exchange = combine(derivation, [[kind.id, 1]], -1);
  world.notations.forEach(({ dimensions, ...notation }, i) => {
    if (dimensions)
      world.notations[i] = { ...notation, dimensions: combine(dimensions, exchange, powerIn(dimensions, kind)) };
  });
  amendBenchmark(world, kind, { dimensions: derivation });
}

/** "A length times a length specifies an area". The newest of the three that can be is derived from the others. */
export function declareProduct(names: readonly Words[], context: AssertionContext): void {
  const { world } = context;
  const kinds = readKinds(names, context);
  const multipliers = benchmarkOf(world, kinds[0])?.multipliers ?? [];
  if (multipliers.includes(kinds[1].id)) refuse(notationProblems.PM_DimensionRedundant());
  amendBenchmark(world, kinds[0], { multipliers: [...multipliers, kinds[1].id] });

  const [left, right, product] = kinds.map((kind) => dimensionsOf(world, kind));
  const excess = combine(combine(left, right, 1), product, -1);
  if (excess.length === 0) return;
  const [derived] = kinds
    .filter((kind) => benchmarkOf(world, kind) && Math.abs(powerIn(excess, kind)) === 1)
    .sort((a, b) => b.id - a.id);
  if (!derived) refuse(notationProblems.PM_DimensionsInconsistent());
  derive(world, derived, combine([[derived.id, 1]], excess, -powerIn(excess, derived)));
}

/** "A date minus a date specifies a duration". */
export function declareDifference(names: readonly Words[], context: AssertionContext): void {
  const [left, right, difference] = readKinds(names, context);
  if (left.id !== right.id) refuse(notationProblems.PM_DimensionsInconsistent());
  amendBenchmark(context.world, left, { difference: difference.id });
}
