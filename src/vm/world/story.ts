import { KINDS } from '../../image/kind.js';
import { rowsOf } from '../basic/tables/store.js';
import type { Intrinsics, Machine, Slot } from '../machine.js';
import type { Value } from '../value.js';

const SAVED_GAME: Slot<{ state?: unknown }> = { name: 'saved game', lasting: true, create: () => ({}) };

function restoreGame(machine: Machine): boolean {
  const { state } = machine.slot(SAVED_GAME);
  if (state !== undefined) machine.restore(state);
  return state !== undefined;
}

/** The last entry in the Table of Rankings that the score has reached. */
function rank(machine: Machine): Value | undefined {
  const table = machine.data.symbols.tables.findIndex(({ name }) => /^table (of|.* -) rankings$/i.test(name));
  const score = machine.get('score') as number;
  const reached = rowsOf(machine, table).findLast(([least]) => typeof least === 'number' && least <= score);
  return reached?.[1] ?? undefined;
}

export /** Of the interpreters that Inform is tested with, only the Z-machine's has a status window to fill. */
function redrawStatusLine(machine: Machine): void {
  if (machine.data.vm !== 'z-machine') return;
  machine.out.capture(() =>
    machine.carryOut(machine.names.activity('constructing the status line'), undefined, () => {
      for (const side of ['left', 'right']) machine.say(machine.get(`${side} hand status line`), KINDS.text);
    }),
  );
}

const LIBRARY_AUTHOR = 'casetest';

/** Unless the list is to be complete, it leaves out the library, and a modest author's own extensions. */
function sayCredits(machine: Machine, complete: boolean): void {
  const self = machine.optionActive('authorial modesty') ? machine.text(machine.get('story author')) : undefined;
  for (const { title, author, version, modest } of machine.data.symbols.extensions) {
    const isLibraryPart = author === LIBRARY_AUTHOR && version === undefined;
    if (isLibraryPart || (!complete && (modest || author === LIBRARY_AUTHOR || author === self))) continue;
    machine.out.write(`${title}${version === undefined ? '' : ` version ${version}`} by ${author}\n`);
  }
}

export const storyIntrinsics: Intrinsics = {
  'say-credits': (machine) => sayCredits(machine, false),
  'say-all-credits': (machine) => sayCredits(machine, true),
  'save-game': (machine) => void (machine.slot(SAVED_GAME).state = machine.save()),
  'restore-game': restoreGame,
  'has-rank': (machine) => rank(machine) !== undefined,
  'say-rank': (machine) => machine.say(rank(machine) ?? '', KINDS.text),
  'redraw-status-line': redrawStatusLine,
  'write-plainly': (machine, [text]) => machine.out.write(machine.text(text)),
};
