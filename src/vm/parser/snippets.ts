import type { Machine, Slot } from '../machine.js';
import type { Value } from '../value.js';
import { divide, NOTHING_TYPED, spliced, textBetween, type Typed } from './typed.js';

const COMMAND: Slot<{ typed: Typed }> = { name: 'command', create: () => ({ typed: NOTHING_TYPED }) };
const MOST_WORDS = 99;

/** Positions in the command, counted from 0; `to` is just after the last word. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export function snippetAt({ from, to }: Span): number {
  return 100 * (from + 1) + Math.min(to - from, MOST_WORDS);
}

export function spanOf(snippet: number): Span {
  const from = Math.max(0, Math.floor(snippet / 100) - 1);
  return { from, to: from + (snippet % 100) };
}

export function commandOf(machine: Machine): Typed {
  return machine.slot(COMMAND).typed;
}

export function setCommand(machine: Machine, text: string): Typed {
  const typed = divide(machine, text);
  machine.slot(COMMAND).typed = typed;
  machine.set("player's command", snippetAt({ from: 0, to: typed.words.length }));
  return typed;
}

/** The topic of an action that was tried, rather than typed, is a text and not part of the command. */
export function snippetText(machine: Machine, snippet: Value): string {
  if (typeof snippet !== 'number') return machine.text(snippet);
  const { from, to } = spanOf(snippet);
  return textBetween(commandOf(machine), from, to);
}

export function replaceSnippet(machine: Machine, snippet: number, replacement: string): void {
  const { from, to } = spanOf(snippet);
  setCommand(machine, spliced(commandOf(machine), from, to, replacement));
}
