import type { Constant } from '../../image/constant.js';
import type { InitialState } from '../../image/initial-state.js';
import type { Kind } from '../../image/kind.js';
import type { InstanceId, RelationForm } from '../../image/symbols/world.js';
import { isObjectKind, kindName } from '../language/kinds/index.js';
import { relationProblems } from '../problems/assertions/relations.js';
import { modelValueProblems as problems } from '../problems/model/values.js';
import type { PropertyTable } from './properties.js';
import type { FactOf, Survey } from './survey.js';
import { misfit } from './values.js';

type Pair = FactOf<'pair'>;
type Stored = Extract<RelationForm, { type: 'stored' }>;

function instanceOf(value: Constant, kind: Kind, { world }: Survey): InstanceId {
  if (isObjectKind(kind, world)) return value as InstanceId;
  return world.instances.findIndex((instance) => instance.kind === kind.id && instance.value === value);
}

function termsFit(pair: Pair, survey: Survey): boolean {
  const relation = survey.world.relations[pair.relation];
  return (['left', 'right'] as const).every((side) => {
    const wrong = misfit(pair[side], relation[side], survey);
    if (wrong === undefined) return true;
    const message = relationProblems[side === 'left' ? 'PM_LateLeftTermWrongKind' : 'PM_LateRightTermWrongKind'];
    survey.problems.report(
      message(
        relation.name,
        survey.world.instances[wrong].name || survey.kindOf(wrong),
        kindName(relation[side], survey.world),
      ),
      pair.place,
    );
    return false;
  });
}

/** Gives a function that checks each pair against those before it, on the sides that allow only one partner. */
function partnerChecker(survey: Survey): (pair: Pair, form: Stored) => boolean {
  const earlier = new Map<string, Pair>();
  return (pair, form) =>
    (['right', 'left'] as const).every((side) => {
      if (form[side] !== 'one') return true;
      const key = JSON.stringify([pair.relation, side, pair[side === 'left' ? 'right' : 'left']]);
      const rival = earlier.get(key) ?? pair;
      earlier.set(key, rival);
      if (survey.same(rival[side], pair[side])) return true;
      const sigils =
        form.left === form.right
          ? ({ left: 'PM_RelationContradiction', right: 'PM_Relation1to1Right' } as const)
          : ({ left: 'PM_RelationOtoVContradiction', right: 'PM_RelationVtoOContradiction' } as const);
      survey.problems.report(
        problems[sigils[side]](survey.world.relations[pair.relation].name),
        pair.place,
        rival.place,
      );
      return false;
    });
}

/** Checks the asserted pairs, and moves into `table` those that a property holds. */
export function storePairs(survey: Survey, table: PropertyTable): InitialState['pairs'] {
  const isOnlyPartner = partnerChecker(survey);
  return survey.facts('pair').flatMap((pair) => {
    const relation = survey.world.relations[pair.relation];
    const form = relation.form as Stored;
    const ways = form.symmetric ? [pair, { ...pair, left: pair.right, right: pair.left }] : [pair];
    if (!termsFit(pair, survey) || !ways.every((way) => isOnlyPartner(way, form))) return [];
    if (form.property === undefined) return [[pair.relation, pair.left, pair.right] as const];
    const [owner, held] = form.propertyOf === 'right' ? (['right', 'left'] as const) : (['left', 'right'] as const);
    for (const way of ways) {
      const id = instanceOf(way[owner], relation[owner], survey);
      table.set({ type: 'instance', id }, form.property, { ...way, value: way[held] });
    }
    return [];
  });
}
