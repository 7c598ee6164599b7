import type { RoutineId } from '../../../image/constant.js';
import { KINDS } from '../../../image/kind.js';
import { plainText } from '../../language/quoted-text.js';
import type { Word } from '../../language/words.js';
import { constant } from '../build.js';
import type { Frame } from '../frame.js';
import { lift } from '../lift.js';
import type { Expression, LocalId } from '../tree.js';
import { textTerms } from './terms.js';

/** Makes the routine that says a text. It captures the locals that it uses, after any that it is told to. */
export function textRoutine(
  text: Word,
  frame: Frame,
  captures?: readonly LocalId[],
): { routine: RoutineId; captures: readonly LocalId[] } {
  return lift({ words: [text], role: 'text', result: KINDS.nothing, captures }, frame, () => [
    { type: 'say', place: frame.place, terms: textTerms(text, frame) },
  ]);
}

export function textValue(text: Word, frame: Frame): Expression {
  const plain = text.text.includes(']') ? undefined : plainText(text);
  return plain === undefined
    ? { type: 'closure', kind: KINDS.text, ...textRoutine(text, frame) }
    : constant(KINDS.text, plain);
}
