import { KINDS } from '../../image/kind.js';
import type { Machine, Slot } from '../machine.js';
import { reportError } from './errors.js';
import { failure } from './outcome.js';
import { endMessage } from './recount.js';
import { setCommand } from './snippets.js';
import { divide, spliced, textBetween, type Typed } from './typed.js';
import { rememberForUndo, undo } from './undo.js';

/** The last command, if it failed at a word that OOPS could replace. */
export const SLIP: Slot<{ text?: string; at: number }> = { name: 'slip', create: () => ({ at: 0 }) };

export function sayCommandResponse(machine: Machine, letter: string): void {
  machine.sayResponse('parser command internal rule', letter);
  endMessage(machine);
}

function prompt(machine: Machine): void {
  machine.out.beforePrompt();
  machine.say(machine.get('command prompt'), KINDS.text);
  machine.out.clearBreaks();
}

function corrected(machine: Machine, oops: Typed): string | undefined {
  const { text, at } = machine.slot(SLIP);
  const { length } = oops.words;
  if (text !== undefined && length === 2) return spliced(divide(machine, text), at, at + 1, textBetween(oops, 1));
  sayCommandResponse(machine, text === undefined ? 'A' : length === 1 ? 'B' : 'C');
  return undefined;
}

/** Prompts until the player types something other than a blank line, UNDO or an OOPS that does not work. */
export function readInput(machine: Machine, purpose?: 'command'): string {
  for (;;) {
    prompt(machine);
    const typed = divide(machine, machine.readLine(purpose));
    const first = typed.words[0]?.text;
    if (first === undefined) reportError(machine, failure('I beg your pardon'));
    else if (first === 'undo' && typed.words.length === 1) undo(machine);
    else {
      const text = first === 'oops' || first === 'o' ? corrected(machine, typed) : typed.text;
      if (text === undefined) continue;
      rememberForUndo(machine);
      return text;
    }
  }
}

export function readFinalAnswer(machine: Machine): void {
  setCommand(machine, machine.readLine());
}

export function playerConsents(machine: Machine): boolean {
  for (;;) {
    const answer = divide(machine, machine.readLine()).words[0]?.text;
    if (answer === 'yes' || answer === 'y') return true;
    if (answer === 'no' || answer === 'n') return false;
    machine.sayResponse('yes or no question internal rule', 'A');
    machine.out.write('> ');
  }
}
