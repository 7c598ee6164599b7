import type { Turn } from '../toolchain.js';

/** Names a turn for a message. */
export function describeTurn({ turn, command }: { turn: number; command?: string }): string {
  return command === undefined ? (turn === 0 ? 'the opening text' : `turn ${turn}`) : `turn ${turn}, "${command}"`;
}

interface Played {
  readonly text: string;
  readonly turns: readonly Turn[];
}

/** Where the echo of a turn's command starts and ends, and whether a `test` command typed it. */
function echoOf({ text }: Played, { command = '', start }: Turn): { from: number; to: number; byTest: boolean } {
  const lineEnd = text.indexOf('\n', start);
  const row = text.slice(start, Math.max(start, lineEnd));
  if (lineEnd < 0 || !row.endsWith(command)) return { from: start, to: start, byTest: false };
  const prompt = row.slice(0, row.length - command.length);
  return { from: start + prompt.length, to: lineEnd + 1, byTest: /\[\d+\] $/.test(prompt) };
}

/**
 * The opening text, then what the story printed after each line of the script, up to and with its next prompt.
 * The turns of a `test` command are part of its reply. The list is short when the story ended early.
 */
export function repliesOf(played: Played): string[] {
  const typed = played.turns
    .filter((turn) => turn.command !== undefined)
    .map((turn) => echoOf(played, turn))
    .filter((echo) => !echo.byTest);
  return [{ to: 0 }, ...typed].map(({ to }, i) => played.text.slice(to, typed[i]?.from));
}
