import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Machine, Slot } from '../machine.js';
import type { Value } from '../value.js';
import { give, holdsIndirectly, isPart, playerOf } from './holding.js';
import { reckonLight } from './light.js';
import { locationOf, setWhereabouts, updateFloaters } from './presence.js';

type Attachment = 'held' | 'part' | 'worn';

/** The options of the `move` phrase, as their mask. */
const ARRIVAL = { described: 0, silent: 1, abbreviated: 2 } as const;

const PLAYER_AS_PART = 'The player cannot be part of something.';

/** What was altered about the player's present body, to be put back on leaving it. */
const BODY: Slot<{ wasImproper: boolean; yourName?: Value }> = {
  name: 'player body',
  create: () => ({ wasImproper: false }),
};

/** Brings the location, its doors and backdrops, and the light into line with where the player now is. */
function settlePlayer(machine: Machine): void {
  machine.set('location', locationOf(machine, playerOf(machine)));
  updateFloaters(machine);
  reckonLight(machine);
}

function announceArrival(machine: Machine, arrival: number): void {
  settlePlayer(machine);
  machine.out.divide();
  machine.set('manner of arrival', arrival);
  machine.follow(machine.names.rule('describe new surroundings rule'), NOTHING, { noBreaks: true });
}

function refuse(machine: Machine, code: string, message: string): void {
  machine.problem(code, message);
  machine.out.owed = true;
}

function refusalToMove(machine: Machine, object: InstanceId, to: InstanceId): string | undefined {
  if (object === NOTHING) return 'Nothing is not something that can be moved.';
  if (to === NOTHING) return 'A thing cannot be moved to nothing; say that it is nowhere instead.';
  if (object === to || holdsIndirectly(machine, object, to)) return 'That move would leave something inside itself.';
  if (machine.isA(object, 'abstract object') !== machine.isA(to, 'abstract object')) {
    return 'Abstract objects and physical ones cannot hold each other.';
  }
  if (machine.isA(object, 'abstract object')) return undefined;
  if (machine.isA(object, 'region') && machine.isA(to, 'region')) return undefined;
  if (!machine.isA(object, 'thing')) return 'Only things can be moved.';
  if (machine.isA(object, 'backdrop')) return 'A backdrop can be moved only to a region.';
  if (machine.isA(object, 'door')) return 'A door stays where the map puts it.';
  if (machine.isA(to, 'region')) return 'Only a backdrop can be moved to a region.';
  if (machine.isA(to, 'direction')) return 'A direction cannot hold anything.';
  const takesPlayer = object === playerOf(machine) || holdsIndirectly(machine, object, playerOf(machine));
  return takesPlayer && locationOf(machine, to) === NOTHING ? 'The player cannot be moved off-stage.' : undefined;
}

export function moveObject(
  machine: Machine,
  object: InstanceId,
  to: InstanceId,
  { attachment = 'held', arrival = ARRIVAL.described }: { attachment?: Attachment; arrival?: number } = {},
): void {
  if (machine.isA(object, 'backdrop') && machine.isA(to, 'region')) return setWhereabouts(machine, object, [to]);
  if (machine.isA(object, 'room') && machine.isA(to, 'region')) {
    return machine.setProperty(object, machine.names.property('map region'), to);
  }
  const isPartPlayer = attachment === 'part' && object === playerOf(machine);
  const refusal = isPartPlayer ? PLAYER_AS_PART : refusalToMove(machine, object, to);
  if (refusal !== undefined) return refuse(machine, 'CantMove', refusal);
  const player = playerOf(machine);
  machine.tree.move(object, to, attachment);
  if (object === player && attachment === 'held') announceArrival(machine, arrival);
  else if (object === player || holdsIndirectly(machine, object, player)) settlePlayer(machine);
}

function refusalToRemove(machine: Machine, object: InstanceId): string | undefined {
  if (object === NOTHING) return 'Nothing is not something that can be removed from play.';
  if (machine.isA(object, 'door')) return 'A door cannot be removed from play.';
  if (!machine.isA(object, 'thing') && !machine.isA(object, 'abstract object')) {
    return 'Only things can be removed from play.';
  }
  const player = playerOf(machine);
  if (object === player || holdsIndirectly(machine, object, player)) return 'The player cannot be removed from play.';
  return undefined;
}

export function removeFromPlay(machine: Machine, object: InstanceId): void {
  const refusal = refusalToRemove(machine, object);
  if (refusal !== undefined) return refuse(machine, 'CantRemove', refusal);
  machine.tree.move(object, NOTHING);
  if (machine.isA(object, 'backdrop')) setWhereabouts(machine, object, []);
}

/** While the player is someone else, "yourself" goes by another name. */
function renameYourself(machine: Machine, body: InstanceId): void {
  const state = machine.slot(BODY);
  const [yourself, printedName] = [machine.names.instance('yourself'), machine.names.property('printed name')];
  if (body !== yourself && state.yourName === undefined) {
    state.yourName = machine.property(yourself, printedName);
    machine.setProperty(yourself, printedName, machine.get('former-self name'));
  } else if (body === yourself && state.yourName !== undefined) {
    machine.setProperty(yourself, printedName, state.yourName);
    state.yourName = undefined;
  }
}

/** Puts the player into a body without leaving another, as play starts. */
export function inhabit(machine: Machine, body: InstanceId): void {
  machine.set('player', body);
  renameYourself(machine, body);
  machine.slot(BODY).wasImproper = !machine.has(body, 'proper-named');
  give(machine, body, 'proper-named', true);
  give(machine, body, 'described', false);
  settlePlayer(machine);
}

export function changePlayer(machine: Machine, body: InstanceId): void {
  if (!machine.isA(body, 'person')) return refuse(machine, 'CantChangePlayer', 'Only a person can be the player.');
  if (isPart(machine, body)) return refuse(machine, 'CantChangePlayer', PLAYER_AS_PART);
  if (locationOf(machine, body) === NOTHING) {
    return refuse(machine, 'CantChangeOffstage', 'The player cannot become someone who is off-stage.');
  }
  const old = playerOf(machine);
  if (body === old) return;
  give(machine, old, 'described', true);
  if (machine.slot(BODY).wasImproper) give(machine, old, 'proper-named', false);
  inhabit(machine, body);
}
