import type { InitialState } from '../../image/initial-state.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import { spatialProblems } from '../problems/model/spatial.js';
import type { PropertyTable } from './properties.js';
import type { FactOf, Survey } from './survey.js';

type Exit = FactOf<'exit'>;

export interface CompletedMap {
  readonly exits: InitialState['exits'];
  /** By door: the rooms that it is in, front first. */
  readonly sides: ReadonlyMap<InstanceId, readonly InstanceId[]>;
}

function oppositeOf(direction: InstanceId, table: PropertyTable): InstanceId {
  const opposite = table.named(direction, 'opposite');
  return typeof opposite === 'number' ? opposite : NOTHING;
}

/** A stated way beats one guessed from the way back, and an earlier guess beats a later one. */
function settleExits(survey: Survey, table: PropertyTable): Exit[] {
  const ways = new Map<string, Exit>();
  const add = (exit: Exit): void => {
    const key = `${exit.from} ${exit.direction}`;
    const earlier = ways.get(key);
    if (!earlier || (earlier.certainty === 'likely' && exit.certainty === 'certain')) ways.set(key, exit);
    else if (exit.certainty === 'certain' && exit.to !== earlier.to) {
      const message = spatialProblems.PM_Contradiction(
        `what lies ${survey.world.instances[exit.direction].name} of ${survey.nameOf(exit.from)}`,
      );
      survey.problems.report(message, exit.place, earlier.place);
    }
  };
  for (const exit of survey.facts('exit')) {
    add(exit);
    const direction = oppositeOf(exit.direction, table);
    if (exit.to === NOTHING || direction === NOTHING) continue;
    if (!survey.isA(direction, 'direction')) {
      survey.problems.report(spatialProblems.PM_OppositeNotDirection(survey.nameOf(exit.direction)), exit.place);
    } else if (exit.twoWay || survey.isA(exit.to, 'door') || survey.isA(exit.from, 'door')) {
      add({ ...exit, from: exit.to, direction, to: exit.from, certainty: 'likely' });
    }
  }
  return [...ways.values()];
}

function sidesOf(door: InstanceId, ways: readonly Exit[], survey: Survey, table: PropertyTable): InstanceId[] {
  const { problems } = survey;
  const name = survey.nameOf(door);
  const { place } = survey.world.instances[door];
  const outward = ways.filter(({ from, to }) => from === door && to !== NOTHING);
  const inward = ways.filter(({ to }) => to === door);
  const stray = outward.find(({ to }) => !survey.isA(to, 'room'));
  const rooms = (outward.length > 0 ? outward.map(({ to }) => to) : inward.map(({ from }) => from)).slice(0, 2);
  const missing = inward.find(({ from }) => !rooms.includes(from));
  const twisted = missing && outward.length === 1 && outward[0].direction === oppositeOf(missing.direction, table);
  if (stray) problems.report(spatialProblems.PM_DoorToNonRoom(name, survey.nameOf(stray.to)), stray.place);
  else if (outward.length > 2)
    problems.report(spatialProblems.PM_DoorOverconnected(name), ...outward.map((way) => way.place));
  else if (rooms.length === 0) problems.report(spatialProblems.PM_DoorUnconnected(name), place);
  else if (missing) {
    const message = spatialProblems[twisted ? 'PM_RoomTwistyDoor' : 'PM_RoomMissingDoor'];
    problems.report(message(name, survey.nameOf(missing.from)), missing.place);
  } else if (rooms.length === 2 && table.named(door, 'other side'))
    problems.report(spatialProblems.PM_BothWaysDoor(name), place);
  return rooms;
}

export function completeMap(survey: Survey, table: PropertyTable): CompletedMap {
  const ways = settleExits(survey, table);
  const sides = new Map<InstanceId, InstanceId[]>();
  survey.world.instances.forEach((_, id) => {
    if (id !== NOTHING && survey.isA(id, 'door')) sides.set(id, sidesOf(id, ways, survey, table));
  });
  const exits = ways
    .filter(({ from, to }) => to !== NOTHING && !sides.has(from))
    .map(({ from, direction, to }) => [from, direction, to] as const);
  return { exits, sides };
}
