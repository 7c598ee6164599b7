import type { ChoiceSort, DecisionMode, Step } from '../../../image/dialogue.js';
import { shuffle } from '../../basic/chance.js';
import type { Machine } from '../../machine.js';
import { DIRECTOR, isFresh, scriptOf } from './state.js';

export type Decision = Extract<Step, { type: 'decision' }>;

/** A choice's condition can look at those found before it. */
export function availableChoices(machine: Machine, { options }: Decision): number[] {
  const offered: number[] = [];
  machine.slot(DIRECTOR).offered = offered;
  for (const { value } of options) {
    if (isFresh(machine, 'choice', value) && machine.call(scriptOf(machine).choices[value - 1].available) !== 0)
      offered.push(value);
  }
  return offered;
}

function automaticPosition(machine: Machine, mode: DecisionMode, count: number, key: number): number {
  const round = (machine.slot(DIRECTOR).rounds[key] ??= { made: 0, order: [] });
  const made = round.made++;
  if (mode === 'step through') return made;
  if (mode === 'step through and stop') return Math.min(made, count - 1);
  if (mode === 'cycle through') return made % count;
  if (mode === 'choose randomly') return machine.random(count) - 1;
  if (round.order.length === 0) shuffle(machine, (round.order = Array.from({ length: count }, (_, i) => i)));
  return round.order.shift() ?? 0;
}

/** Makes any decision but one that waits for an action. */
export function decide(
  machine: Machine,
  { mode, options }: Decision,
  available: readonly number[],
): number | undefined {
  if (mode === 'flow' || available.length === 0) return available[0];
  if (mode !== 'textual') return available[automaticPosition(machine, mode, available.length, options[0].value)];
  machine.set('dialogue selection value', 0);
  machine.out.divide();
  machine.carryOut(machine.names.activity('offering'), [...available]);
  return available[(machine.get('dialogue selection value') as number) - 1];
}

/** The choice that the action under way makes at this stage of it. "Otherwise" waits until it has been done. */
export function choiceForAction(machine: Machine, decision: Decision, stage: ChoiceSort): number | undefined {
  return availableChoices(machine, decision).find((value) => {
    const { sort, routine } = scriptOf(machine).choices[value - 1];
    return routine === undefined ? stage === 'after' : sort === stage && machine.call(routine) !== 0;
  });
}
