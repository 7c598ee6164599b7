import type { ActionId } from '../../image/symbols/declarations.js';
import type { InstanceId } from '../../image/symbols/world.js';
import type { Machine } from '../machine.js';
import type { StoredAction, Value } from '../value.js';
import { playerOf } from '../world/holding.js';

const VERDICTS = ['it is very unlikely', 'it is unlikely', 'it is possible', 'it is likely', 'it is very likely'];
const POSSIBLE = VERDICTS.indexOf('it is possible');

function rulebookOf(machine: Machine): number {
  return machine.names.rule('does the player mean rulebook');
}

export function hasLikelihoodRules(machine: Machine): boolean {
  return machine.data.rules.rulebooks[rulebookOf(machine)]?.length > 0;
}

/** The action that a command would make: a request, unless the player is to do it. */
export function actionBy(
  machine: Machine,
  actor: InstanceId,
  action: ActionId,
  noun: Value = 0,
  second: Value = 0,
): StoredAction {
  return { action, actor, noun, second, request: actor !== playerOf(machine) };
}

/** Asks the "does the player mean" rules about an action. */
export function likelihoodOf(machine: Machine, action: StoredAction): number {
  const { outcome } = machine.supposing(action, () => machine.follow(rulebookOf(machine)));
  const verdict = outcome === undefined ? -1 : VERDICTS.indexOf(machine.data.symbols.outcomes[outcome]);
  return verdict < 0 ? POSSIBLE : verdict;
}

/** The activity's own rules can ask about the action that a command would make, but its default printing cannot. */
export function carryOutFor(
  machine: Machine,
  action: StoredAction | undefined,
  name: string,
  parameter: Value,
  fallback: () => void,
): void {
  const activity = machine.names.activity(name);
  const supposing = <T>(work: () => T): T => (action ? machine.supposing(action, work) : work());
  supposing(() => machine.beginActivity(activity, parameter));
  if (!supposing(() => machine.handleActivity(activity, parameter))) fallback();
  supposing(() => machine.endActivity(activity, parameter));
}
