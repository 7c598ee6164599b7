import { KINDS } from '../../image/kind.js';
import type { Machine, Slot } from '../machine.js';
import { endMessage } from './recount.js';

const DEPTH = 8;
const RULE = 'immediately undo rule';

/** The state as each of the last few commands was typed, latest last. */
const PAST: Slot<{ states: (() => unknown)[]; used: boolean }> = {
  name: 'undo',
  lasting: true,
  create: () => ({ states: [], used: false }),
};

export function rememberForUndo(machine: Machine): void {
  if (machine.optionActive('undo prevention')) return;
  const state = machine.save();
  const { states } = machine.slot(PAST);
  // Wrapped, so that saving this slot does not copy every state again.
  if (states.push(() => state) > DEPTH) states.shift();
}

function refusal(machine: Machine): string | undefined {
  const { states, used } = machine.slot(PAST);
  if (machine.optionActive('undo prevention')) return 'A';
  if (machine.get('turn count') === 1 && !machine.get('story-ended')) return 'B';
  return states.length > 0 ? undefined : used ? 'F' : 'B';
}

export function undo(machine: Machine): void {
  const letter = refusal(machine);
  if (letter === undefined) {
    const past = machine.slot(PAST);
    past.used = true;
    machine.restore(past.states.pop()?.());
    machine.say(machine.get('undo heading'), KINDS.text);
    machine.out.write('\n');
  }
  machine.sayResponse(RULE, letter ?? 'E');
  endMessage(machine);
}
