import { plainLineEnds } from '../files/read.js';
import type { Normaliser } from '../suite.js';
import type { Turn } from '../toolchain.js';

/** A line of a transcript, and the turn that printed it. An ideal's lines are all of turn 0. */
export interface Line {
  readonly text: string;
  readonly turn: number;
}

const BANNER = /^Release \d+ \/ Serial number \d+ \/ Inform .*/;
const NUMBERED_COMMAND = /^>\[\d+\]/;
const isPromptRow = (text: string): boolean => text.startsWith('>') || text.startsWith(')');

/** Splits a text into lines, giving each to the last turn that starts in or before it. */
export function splitLines(text: string, turns: readonly Turn[] = []): Line[] {
  const lines: Line[] = [];
  let [end, turn] = [0, 0];
  for (const row of text.split('\n')) {
    end += row.length + 1;
    while (turn + 1 < turns.length && turns[turn + 1].start < end) turn++;
    for (const part of plainLineEnds(row.replace(/\r$/, '')).split('\n')) lines.push({ text: part, turn });
  }
  return lines;
}

const mapText = (lines: readonly Line[], change: (text: string) => string): Line[] =>
  lines.map((line) => ({ text: change(line.text), turn: line.turn }));

/** Some editors save an accent as a character of its own. */
export function withComposedAccents(lines: readonly Line[]): Line[] {
  return mapText(lines, (text) => text.normalize());
}

/** Dumb Frotz keeps two columns at the left for marks of its own: `>` for input and `)` for the status line. */
export function hasFrotzMargin(lines: readonly Line[]): boolean {
  const body = lines.filter(({ text }) => text.trim() !== '' && !isPromptRow(text));
  return body.length > 0 && body.every(({ text }) => text.startsWith('  '));
}

function withoutFrotzMargin(lines: readonly Line[]): readonly Line[] {
  if (!hasFrotzMargin(lines)) return lines;
  const belowStatus = lines[0].text.search(/\S/) === 3 ? lines.slice(1) : lines;
  return mapText(
    belowStatus.filter(({ text }) => !isPromptRow(text)),
    (text) => text.slice(2),
  );
}

/** Inform's interpreters do not echo what is typed, so a prompt's row holds whatever was printed next. */
function isInputRow(text: string): boolean {
  return text.startsWith('>') ? !NUMBERED_COMMAND.test(text) : text === '(Testing.)' || text === '<end of input>';
}

const RUN_TIME_PROBLEM = '*** (run-time problem)';

/** Leaves out what Inform's interpreters add, and the wording of run-time problems. */
export function withoutInterpreter(lines: readonly Line[]): Line[] {
  const story = withoutFrotzMargin(mapText(lines, (text) => text.trimEnd())).filter(({ text }) => !isInputRow(text));
  return mapText(story, (text) => (text.startsWith('*** ') ? RUN_TIME_PROBLEM : text)).filter(
    ({ text }, i, all) => text !== RUN_TIME_PROBLEM || all[i - 1]?.text !== text,
  );
}

function withoutOuterBlanks(lines: Line[]): Line[] {
  const filled = ({ text }: Line): boolean => text !== '';
  return lines.slice(Math.max(0, lines.findIndex(filled)), lines.findLastIndex(filled) + 1);
}

/** What every comparison forgives: the banner's numbers, the user's own patterns, and invisible space at the edges. */
export function normalise(lines: readonly Line[], extra: readonly Normaliser[]): Line[] {
  const tidy = (text: string): string =>
    extra
      .reduce(
        (line, { pattern, replacement }) => line.replace(pattern, replacement),
        text.replace(BANNER, 'Release … / Serial number … / Inform …'),
      )
      .trimEnd();
  return withoutOuterBlanks(mapText(lines, tidy));
}
