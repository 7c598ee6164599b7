import { KINDS } from '../../image/kind.js';
import type { Machine, Slot } from '../machine.js';
import { sayName } from '../values/names.js';
import type { Piece } from './outcome.js';

const CLARIFICATION = 'parser clarification internal rule';
const ABBREVIATIONS: ReadonlyMap<string, string> = new Map([
  ['i', 'take inventory'],
  ['inv', 'take inventory'],
  ['inventory', 'take inventory'],
  ['l', 'look'],
  ['x', 'examine'],
  ['z', 'wait'],
]);
/** After these, a direction has no article. */
const VERBS_OF_MOTION: ReadonlySet<string> = new Set(['look', 'go', 'push', 'walk']);

/** What the parser's responses can mention. */
export const MENTIONS: Slot<{ verb?: string; pieces: readonly Piece[]; pronoun: string }> = {
  name: 'parser mentions',
  create: () => ({ pieces: [], pronoun: '' }),
};

export function sayClarification(machine: Machine, letter: string): void {
  machine.sayResponse(CLARIFICATION, letter);
}

/** Says part of a command back to the player, with the names of objects in full. */
export function sayPieces(machine: Machine, verb: string | undefined, pieces: readonly Piece[]): void {
  const takesAdverb = verb === undefined || VERBS_OF_MOTION.has(verb);
  pieces
    .filter(({ type }) => type !== 'unsaid')
    .forEach((piece, i) => {
      if (i > 0) machine.out.write(' ');
      if (piece.type === 'word') machine.out.write(piece.word);
      else if (piece.type !== 'object') sayClarification(machine, piece.type === 'several' ? 'F' : 'G');
      else if (takesAdverb && machine.isA(piece.object, 'direction')) machine.say(piece.object, KINDS.object);
      else sayName(machine, piece.object, 'the');
    });
}

export function sayCommandSoFar(machine: Machine): void {
  const { verb, pieces } = machine.slot(MENTIONS);
  const word = verb === '' ? machine.out.capture(() => sayClarification(machine, 'I')) : verb;
  const opening: Piece[] = word === undefined ? [] : [{ type: 'word', word: ABBREVIATIONS.get(word) ?? word }];
  sayPieces(machine, verb, [...opening, ...pieces]);
}

/** Ends one of the parser's own messages, which is a paragraph by itself. */
export function endMessage({ out }: Machine): void {
  out.write('\n');
  out.owed = true;
}
