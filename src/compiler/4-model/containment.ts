import type { InitialState } from '../../image/initial-state.js';
import type { Place } from '../../image/place.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Holding } from '../3-assertions/facts.js';
import { isObjectKind } from '../language/kinds/index.js';
import { spatialProblems } from '../problems/model/spatial.js';
import type { CompletedMap } from './map.js';
import type { PropertyTable } from './properties.js';
import type { FactOf, Survey } from './survey.js';

interface Whereabouts {
  readonly holder: InstanceId;
  readonly how: Holding;
  readonly place: Place;
  readonly here?: boolean;
}

type Tree = Pick<InitialState, 'objectOrder' | 'parents' | 'attachment' | 'presences'>;

function roomMeantByHere({ topics, object, place }: FactOf<'here'>, survey: Survey): InstanceId {
  const room = survey.assertions.discussed.slice(0, topics).findLast((id) => survey.isA(id, 'room'));
  if (room === undefined) survey.problems.report(spatialProblems.PM_NoHere(survey.nameOf(object)), place);
  return room ?? NOTHING;
}

/** By instance, everywhere that the source puts it. */
function statedWhereabouts(survey: Survey): Whereabouts[][] {
  const stated = survey.world.instances.map((): Whereabouts[] => []);
  for (const fact of survey.facts('held', 'here', 'nowhere')) {
    const { object, place } = fact;
    if (fact.type === 'held') stated[object].push(fact);
    else if (fact.type === 'here')
      stated[object].push({ holder: roomMeantByHere(fact, survey), how: 'in', place, here: true });
    else stated[object].push({ holder: NOTHING, how: 'in', place });
  }
  return stated;
}

function checkSinglePlace(object: InstanceId, [first, ...others]: readonly Whereabouts[], survey: Survey): void {
  const name = survey.nameOf(object);
  const other = others.find(({ holder, here }) => holder !== first.holder || (here && first.here));
  if (!other) return;
  const places = [other.place, first.place];
  if (first.here && other.here) survey.problems.report(spatialProblems.PM_DuplicateHere(name), ...places);
  else if (first.here ?? other.here) survey.problems.report(spatialProblems.PM_DuplicateParentage(name), ...places);
  else if (survey.isA(object, 'region')) survey.problems.report(spatialProblems.PM_RegionInTwoRegions(name), ...places);
  else survey.problems.report(spatialProblems.PM_Contradiction(`where ${name} is`), ...places);
}

function checkHolder(object: InstanceId, { holder, how, place }: Whereabouts, survey: Survey): void {
  const { problems } = survey;
  const name = survey.nameOf(object);
  if ((holder === NOTHING && !survey.isA(object, 'room')) || survey.isA(holder, 'region')) return;
  if (how === 'part' && survey.isA(holder, 'room')) problems.report(spatialProblems.PM_PartOfRoom(name), place);
  else if (survey.isA(object, 'room')) problems.report(spatialProblems.PM_WhenIsARoomNotARoom(), place);
  else if (!survey.isA(object, 'thing'))
    problems.report(spatialProblems.PM_NonThingInModel(name, survey.kindOf(object)), place);
}

function breakCircles(parents: InstanceId[], stated: readonly Whereabouts[][], survey: Survey): void {
  parents.forEach((_, object) => {
    let at = parents[object];
    for (let steps = 0; at !== NOTHING && at !== object && steps < parents.length; steps++) at = parents[at];
    if (object === NOTHING || at !== object) return;
    const { place } = survey.world.instances[object];
    survey.problems.report(spatialProblems.PM_IllFounded(survey.nameOf(object)), stated[object][0]?.place, place);
    parents[object] = NOTHING;
  });
}

/** The player starts in the first room, unless the source says where. */
function placePlayer(
  parents: InstanceId[],
  attachment: Tree['attachment'],
  stated: readonly Whereabouts[][],
  survey: Survey,
): void {
  const { player, settings } = survey.assertions;
  if (player === NOTHING || !settings.final || survey.problems.failed) return;
  const place = stated[player][0]?.place;
  const firstRoom = survey.world.instances.findIndex((_, id) => id !== NOTHING && survey.isA(id, 'room'));
  if (parents[player] === NOTHING && firstRoom > 0) parents[player] = firstRoom;
  let outermost = player;
  while (parents[outermost] !== NOTHING) outermost = parents[outermost];
  if (attachment[player] === 'part') survey.problems.report(spatialProblems.PM_PlayerIsPart(), place);
  else if (!survey.isA(outermost, 'room')) {
    survey.problems.report(spatialProblems.PM_StartsOutsideRooms(survey.nameOf(outermost)), place);
  }
}

/** Each object comes before what it holds. A part is not held, so it takes its own turn. */
function orderObjects(parents: readonly InstanceId[], attachment: Tree['attachment'], { world }: Survey): InstanceId[] {
  const held = parents.map((): InstanceId[] => []);
  world.instances.forEach(({ kind }, id) => {
    if (id !== NOTHING && isObjectKind(kind, world)) held[attachment[id] === 'part' ? NOTHING : parents[id]].push(id);
  });
  const order: InstanceId[] = [];
  const waiting = held[NOTHING].reverse();
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    order.push(next);
    waiting.push(...held[next].reverse());
  }
  return order;
}

export function buildTree(survey: Survey, { sides }: CompletedMap, table: PropertyTable): Tree {
  const stated = statedWhereabouts(survey);
  const everywhere = new Set(survey.facts('everywhere').map(({ object }) => object));
  const parents = stated.map((): InstanceId => NOTHING);
  const attachment = stated.map((): Tree['attachment'][number] => 'held');
  const presences: Tree['presences'][number][] = [];
  stated.forEach((whereabouts, object) => {
    if (object === NOTHING) return;
    for (const each of whereabouts) checkHolder(object, each, survey);
    const [first] = whereabouts;
    const rooms = sides.get(object);
    const spreads = whereabouts.every(
      ({ holder }) => holder === NOTHING || survey.isA(holder, 'room') || survey.isA(holder, 'region'),
    );
    if (rooms) {
      const third = whereabouts.find(({ holder, how }) => how !== 'part' && !rooms.includes(holder));
      if (third) survey.problems.report(spatialProblems.PM_DoorInThirdRoom(survey.nameOf(object)), third.place);
      presences.push({ object, places: rooms });
      if (rooms.length === 1 && survey.isA(rooms[0], 'room')) [parents[object]] = rooms;
    } else if (survey.isA(object, 'backdrop') && spreads) {
      const places = [...new Set(whereabouts.map(({ holder }) => holder))].filter((holder) => holder !== NOTHING);
      if (everywhere.has(object)) presences.push({ object, places: 'everywhere' });
      else if (places.length > 0) presences.push({ object, places });
    } else if (first) {
      checkSinglePlace(object, whereabouts, survey);
      if (survey.isA(object, 'room')) return table.suggest(object, 'map region', first.holder);
      parents[object] = first.holder;
      if (whereabouts.some(({ how }) => how === 'worn')) attachment[object] = 'worn';
      if (first.how === 'part') attachment[object] = 'part';
      if (attachment[object] === 'worn') table.suggest(object, 'wearable', 1);
    }
  });
  breakCircles(parents, stated, survey);
  const objectOrder = orderObjects(parents, attachment, survey);
  placePlayer(parents, attachment, stated, survey);
  return { objectOrder, parents, attachment, presences };
}
