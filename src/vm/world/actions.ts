import { KINDS } from '../../image/kind.js';
import type { Action } from '../../image/symbols/declarations.js';
import { NOTHING } from '../../image/symbols/world.js';
import type { Intrinsics, Machine } from '../machine.js';
import type { StoredAction, Value } from '../value.js';
import { withVariables } from './holding.js';

function actionInPlay(machine: Machine): Action {
  return machine.data.symbols.actions[machine.get('action name in play') as number];
}

function lacks(machine: Machine, slot: number, variable: string): boolean {
  const id = actionInPlay(machine).slots[slot]?.kind.id;
  if (id === undefined || machine.get(variable) !== NOTHING) return false;
  return id === KINDS.object.id || machine.data.symbols.kinds[id].form === 'object';
}

function tryInstead(machine: Machine, action: StoredAction): boolean {
  return machine.tryAction(action, { silently: machine.action.silently });
}

function convert(machine: Machine, action: number, noun: Value): boolean {
  return tryInstead(machine, { ...machine.currentAction(), action, noun, second: NOTHING });
}

/** Looks as after a journey: the looking action's own rules run, but not those before and instead of it. */
function lookInPassing(machine: Machine): void {
  const { names, data } = machine;
  const looking = names.action('looking');
  const cause = machine.get('action name in play') as number;
  const fresh: Record<string, Value> = {};
  for (const { name, kind, owner } of data.symbols.variables) {
    if (owner?.type === 'action' && owner.id === looking) fresh[name.toLowerCase()] = machine.defaultValue(kind);
  }
  const player = machine.get('player');
  withVariables(machine, { ...fresh, 'action name in play': looking, actor: player, 'person asked': player }, () => {
    machine.follow(names.rule('setting action variables rulebook'), NOTHING, { noBreaks: true });
    machine.set('room-describing action', cause);
    machine.set('abbreviated form allowed', 1);
    machine.follow(names.rule('specific action-processing rulebook'), NOTHING, { noBreaks: true });
  });
}

export const actionIntrinsics: Intrinsics = {
  'lacks-noun': (machine) => lacks(machine, 0, 'noun'),
  'lacks-second': (machine) => lacks(machine, 1, 'second noun'),
  'convert-action': (machine, [action, noun]) => convert(machine, action as number, noun),
  'convert-to-push': (machine) =>
    withVariables(machine, { 'item-pushed-between-rooms': machine.get('noun') }, () =>
      convert(machine, machine.names.action('going'), machine.get('second noun')),
    ),
  'convert-to-request': (machine, [actor, action, noun, second]) =>
    tryInstead(machine, { action: action as number, actor: actor as number, noun, second, request: true }),
  'action-as-asked': (machine) => ({ ...machine.currentAction(), request: false }),
  'follow-without-breaks': (machine, [rule]) => void machine.follow(rule as number, NOTHING, { noBreaks: true }),
  'look-in-passing': lookInPassing,
};
