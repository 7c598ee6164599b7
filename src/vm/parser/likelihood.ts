import type { ActionId } from '../../image/symbols/declarations.js';
import type { InstanceId } from '../../image/symbols/world.js';
import type { Machine } from '../machine.js';
import { withVariables } from '../world/holding.js';

const VERDICTS = ['it is very unlikely', 'it is unlikely', 'it is possible', 'it is likely', 'it is very likely'];
export const POSSIBLE = VERDICTS.indexOf('it is possible');

function rulebookOf(machine: Machine): number {
  return machine.names.rule('does the player mean rulebook');
}

export function hasLikelihoodRules(machine: Machine): boolean {
  return machine.data.rules.rulebooks[rulebookOf(machine)]?.length > 0;
}

/** Asks the "does the player mean" rules about an action by the person asked. */
export function likelihoodOf(machine: Machine, action: ActionId, noun: InstanceId, second: InstanceId): number {
  const { outcome } = withVariables(machine, { 'action name in play': action, noun, 'second noun': second }, () =>
    machine.follow(rulebookOf(machine), undefined, { noBreaks: true }),
  );
  const verdict = outcome === undefined ? -1 : VERDICTS.indexOf(machine.data.symbols.outcomes[outcome]);
  return verdict < 0 ? POSSIBLE : verdict;
}
