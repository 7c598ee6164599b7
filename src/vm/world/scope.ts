import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Machine, Slot } from '../machine.js';
import { coreOf, everyOfKind, holderOf, isSeeThrough, outermost, playerOf, visibilityHolder, withVariables } from './holding.js';
import { hasLightToSeeBy, inDarkness } from './light.js';

interface Search {
  readonly actor: InstanceId;
  readonly found: Set<InstanceId>;
}

/** The searches under way, innermost last: a rule about scope may itself ask what can be seen. */
const SEARCHES: Slot<Search[]> = { name: 'scope searches', lasting: true, create: () => [] };

function hasRules(machine: Machine, activity: number): boolean {
  const { before, for: during, after } = machine.data.symbols.activities[activity];
  return [before, during, after].some((rulebook) => machine.data.rules.rulebooks[rulebook]?.length > 0);
}

export function conceals(machine: Machine, holder: InstanceId, possession: InstanceId): boolean {
  const activity = machine.names.activity('deciding the concealed possessions');
  if (!hasRules(machine, activity) || !machine.isA(holder, 'thing')) return false;
  machine.set('particular possession', possession);
  machine.beginActivity(activity, holder);
  const concealed = machine.handleActivity(activity, holder);
  machine.endActivity(activity, holder);
  return concealed;
}

function addEach(machine: Machine, search: Search, holder: InstanceId, held: InstanceId[], skip?: InstanceId): void {
  for (const object of held) {
    if (holder === search.actor || !conceals(machine, holder, object)) add(machine, search, object, skip);
  }
}

/** Adds an object with its parts and whatever can be seen in it, except for what `skip` holds. */
function add(machine: Machine, search: Search, object: InstanceId, skip?: InstanceId): void {
  search.found.add(object);
  if (object !== skip && (machine.isA(object, 'room') || isSeeThrough(machine, object))) {
    addEach(machine, search, object, machine.tree.children(object), skip);
  }
  addEach(machine, search, object, machine.tree.parts(object), skip);
}

/** The outermost room or container whose inside the actor can see. */
export function scopeCeiling(machine: Machine, actor: InstanceId): InstanceId {
  let ceiling = holderOf(machine, coreOf(machine, actor));
  if (ceiling === NOTHING) return actor;
  for (let next = visibilityHolder(machine, ceiling); next !== NOTHING; next = visibilityHolder(machine, next)) {
    ceiling = next;
  }
  return ceiling;
}

/** The actor's own possessions come last. */
function addWhatIsSeen(machine: Machine, search: Search): void {
  const { actor, found } = search;
  const ceiling = scopeCeiling(machine, actor);
  // Parts are on the outside, and so out of sight of someone shut in.
  if (machine.isA(ceiling, 'thing')) found.add(ceiling);
  addEach(machine, search, ceiling, machine.tree.children(ceiling), actor);
  addEach(machine, search, actor, machine.tree.children(actor));
}

/** In the dark there are only the actor's possessions, their body and what they are in or on. */
function addWhatIsFelt(machine: Machine, search: Search): void {
  const { actor } = search;
  const holder = holderOf(machine, actor);
  addEach(machine, search, actor, machine.tree.children(actor));
  add(machine, search, actor, actor);
  if (machine.isA(holder, 'thing')) add(machine, search, holder, holder);
}

function isBlind(machine: Machine, actor: InstanceId): boolean {
  return actor === playerOf(machine) && inDarkness(machine);
}

/** Runs the usual search, unless the story's rules for deciding the scope replace it. */
function searchScope(machine: Machine, actor: InstanceId, addUsual: (search: Search) => void): Set<InstanceId> {
  const search: Search = { actor, found: new Set() };
  const usual = (): void => addUsual(search);
  const activity = machine.names.activity('deciding the scope');
  if (hasRules(machine, activity)) {
    const searches = machine.slot(SEARCHES);
    searches.push(search);
    withVariables(machine, { 'person asked': actor }, () => machine.carryOut(activity, actor, usual));
    searches.pop();
  } else usual();
  return search.found;
}

/** What the actor can refer to, in the order that the parser meets it. Given `within`, only what is in that. */
export function scopeOf(machine: Machine, actor: InstanceId, within?: InstanceId): InstanceId[] {
  const found = searchScope(machine, actor, (search) => {
    if (within === undefined) {
      for (const direction of everyOfKind(machine, 'direction')) search.found.add(direction);
      (isBlind(machine, actor) ? addWhatIsFelt : addWhatIsSeen)(machine, search);
    } else if (isSeeThrough(machine, within)) addEach(machine, search, within, machine.tree.children(within));
  });
  return [...found];
}

export function placeInScope(machine: Machine, object: InstanceId, withContents: boolean): void {
  const search = machine.slot(SEARCHES).at(-1);
  if (search === undefined || object === NOTHING) return;
  if (withContents) add(machine, search, object);
  else search.found.add(object);
}

export function placeContentsInScope(machine: Machine, holder: InstanceId): void {
  const search = machine.slot(SEARCHES).at(-1);
  if (search !== undefined && holder !== NOTHING) addEach(machine, search, holder, machine.tree.children(holder));
}

function finds(machine: Machine, actor: InstanceId, object: InstanceId, addUsual: typeof addWhatIsSeen): boolean {
  if (!machine.isA(actor, 'thing') || object === NOTHING || machine.isA(object, 'direction')) return false;
  // Only a story's own rules can bring in something from another room, so most searches need not be made.
  const isFar = outermost(machine, actor) !== outermost(machine, object);
  if (isFar && !hasRules(machine, machine.names.activity('deciding the scope'))) return false;
  return searchScope(machine, actor, (search) => addUsual(machine, search)).has(object);
}

export function isInScope(machine: Machine, actor: InstanceId, object: InstanceId): boolean {
  return finds(machine, actor, object, isBlind(machine, actor) ? addWhatIsFelt : addWhatIsSeen);
}

export function canHear(machine: Machine, listener: InstanceId, object: InstanceId): boolean {
  return finds(machine, listener, object, addWhatIsSeen);
}

export function canSee(machine: Machine, viewer: InstanceId, object: InstanceId): boolean {
  return viewer !== NOTHING && hasLightToSeeBy(machine, viewer) && isInScope(machine, viewer, object);
}
