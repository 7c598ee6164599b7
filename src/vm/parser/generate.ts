import type { RoutineId } from '../../image/constant.js';
import { KINDS } from '../../image/kind.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { Machine, Slot } from '../machine.js';
import type { StoredAction } from '../value.js';
import { playerOf } from '../world/holding.js';
import type { Progress } from './command-line.js';
import { actionBy } from './supposing.js';
import { endMessage } from './recount.js';
import { noteUnderstood } from './values.js';

const CURRENT_ITEM = 'current item from the multiple object list';

interface Pending {
  action?: StoredAction;
  /** For a mistake. */
  reply?: RoutineId;
  /** The noun that each of `objects` is to be in turn. */
  varying?: 'noun' | 'second';
  objects: InstanceId[];
  running: boolean;
}

/** What the last command asked for. */
export const PENDING: Slot<Pending> = { name: 'pending command', create: () => ({ objects: [], running: false }) };

/** "Jo, tell me about it" is asking Jo about it. */
function rephrased(machine: Machine, action: StoredAction): StoredAction {
  const { names } = machine;
  const player = playerOf(machine);
  if (!action.request || action.action !== names.action('telling it about') || action.noun !== player) return action;
  return actionBy(machine, player, names.action('asking it about'), action.actor, action.second);
}

/** Records an understood command, and sets the variables that describe it. A mistake has no action. */
export function prepareAction(
  machine: Machine,
  { line, matches }: Progress,
  actor: InstanceId,
): StoredAction | undefined {
  const { meaning } = line;
  const values = matches.filter(({ kind }) => kind);
  if (meaning.type === 'action' && meaning.reversed) values.reverse();
  ['noun', 'second noun'].forEach((variable, i) => {
    const { kind = KINDS.object, value = NOTHING } = values[i] ?? {};
    machine.set(variable, kind.id === KINDS.object.id ? value : NOTHING);
    if (kind.id !== KINDS.object.id) noteUnderstood(machine, kind, value);
  });
  const varying = values.findIndex(({ several }) => several);
  const action =
    meaning.type === 'action'
      ? rephrased(machine, actionBy(machine, actor, meaning.action, values[0]?.value, values[1]?.value))
      : undefined;
  Object.assign(machine.slot(PENDING), {
    action,
    reply: meaning.type === 'mistake' ? meaning.reply : undefined,
    varying: (['noun', 'second'] as const)[varying],
    objects: [...(values[varying]?.several ?? [])],
  });
  return action;
}

function sayMistake(machine: Machine, reply: RoutineId | undefined): void {
  machine.out.owed = true;
  if (reply === undefined) return;
  machine.say(machine.call(reply), KINDS.text);
  endMessage(machine);
}

function tryEach(machine: Machine, action: StoredAction, varying: 'noun' | 'second'): void {
  machine.supposing(action, () => machine.follow(machine.names.rule('multiple action processing rulebook')));
  const objects = [...machine.slot(PENDING).objects];
  if (objects.length === 0) {
    machine.sayResponse('generate action rule', 'B');
    return endMessage(machine);
  }
  const location = machine.get('location');
  machine.slot(PENDING).running = true;
  for (const object of objects) {
    machine.set(CURRENT_ITEM, object);
    Object.assign(machine.out, { owed: false, promptSkip: true, noPromptSkip: true });
    machine.tryAction({ ...action, [varying]: object }, { fromCommand: true });
    if (machine.get('story-ended')) break;
    if (machine.get('location') === location) continue;
    machine.sayResponse('action processing internal rule', 'J');
    endMessage(machine);
    break;
  }
  machine.slot(PENDING).running = false;
  machine.set(CURRENT_ITEM, NOTHING);
}

/** Carries out the last command, once. */
export function generateAction(machine: Machine): void {
  const { action, reply, varying } = machine.slot(PENDING);
  const isOutOfWorld = !action || (machine.data.symbols.actions[action.action].outOfWorld && !action.request);
  machine.set('out-of-world command', Number(isOutOfWorld));
  if (!action) sayMistake(machine, reply);
  else if (varying) tryEach(machine, action, varying);
  else machine.tryAction(action, { fromCommand: true });
}
