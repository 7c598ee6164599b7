import type { InstanceId } from '../../image/symbols/world.js';
import { impliedKinds, type Evidence } from '../language/implied-kinds.js';
import { spatialProblems } from '../problems/model/spatial.js';
import type { Survey } from './survey.js';

function checkRole(instance: InstanceId, evidence: Evidence, survey: Survey): void {
  const { contains, supports, mapped, inRegion } = evidence;
  const { problems } = survey;
  const [name, kind] = [survey.nameOf(instance), survey.kindOf(instance)];
  const { place } = survey.world.instances[instance];
  const isAny = (...kinds: string[]): boolean => kinds.some((each) => survey.isA(instance, each));
  if (contains && supports && !isAny('room')) {
    problems.report(spatialProblems.PM_CantContainAndSupport(name), contains, supports);
  } else if (contains && isAny('person')) {
    problems.report(spatialProblems.PM_PersonContaining(name), contains, place);
  } else if (supports && !isAny('supporter')) {
    problems.report(spatialProblems.PM_BothRoomAndSupporter(name, kind, 'supporter'), supports, place);
  } else if (contains && !isAny('container', 'room', 'door')) {
    problems.report(spatialProblems.PM_BothRoomAndSupporter(name, kind, 'container'), contains, place);
  } else if (mapped && !isAny('room', 'door')) {
    problems.report(spatialProblems.PM_BadMapCell(name, kind), mapped, place);
  } else if (inRegion && !isAny('room', 'region', 'backdrop')) {
    problems.report(spatialProblems.PM_BothRoomAndSupporter(name, kind, 'room'), inRegion, place);
  }
}

/** Gives every object its final kind, and checks that it suits the part that the object plays. */
export function settleKinds(survey: Survey): void {
  const { world, assertions } = survey;
  const { kinds, evidence } = impliedKinds({ world, lexicon: survey, inferences: assertions.inferences });
  const instances = [...world.instances];
  for (const { instance, kind } of kinds) instances[instance] = { ...instances[instance], kind };
  // Only named values can be adjectives, and a kind of value may have become a unit since its property was made.
  const properties = world.properties.map((property) =>
    property.adjectival && world.kinds[property.kind.id].form !== 'enumeration'
      ? { ...property, adjectival: false }
      : property,
  );
  survey.world = { ...world, instances, properties };
  for (const { object, holder, how, place } of survey.facts('held')) {
    if (how !== 'part' || survey.isA(holder, 'room') || !(survey.isA(object, 'room') || survey.isA(object, 'door')))
      continue;
    survey.problems.report(spatialProblems.PM_RoomOrDoorAsPart(survey.nameOf(object)), place);
  }
  evidence.forEach((each, instance) => instance > 0 && checkRole(instance, each, survey));
}
