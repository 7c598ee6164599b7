import type { RoutineId } from '../image/constant.js';

/** A routine with copies of the locals that it uses: a text with substitutions, a description or a phrase. */
export interface Closure {
  readonly routine: RoutineId;
  readonly captures: readonly Value[];
  /** The table row that was chosen when it was made. */
  readonly table: number;
  readonly row: number;
  /** For a text read from a property, its owner, which is the `item described` while the text is said. */
  readonly self?: number;
}

export interface StoredAction {
  readonly action: number;
  readonly actor: number;
  /** Each is of the kind of the action's slot, or 0. A topic is a text. */
  readonly noun: Value;
  readonly second: Value;
  /** The player asks the actor to do it. */
  readonly request: boolean;
}

/** A relation made during play, with "let R be a relation of texts to numbers". */
export interface DynamicRelation {
  readonly left: 'one' | 'various';
  readonly right: 'one' | 'various';
  readonly symmetric: boolean;
  readonly groups: boolean;
  pairs: [Value, Value][];
}

/**
 * Values carry no kind; the code that uses one knows it. A number stands for a number, real number, unit, time (in
 * minutes), truth state (0 or 1), character, object (its instance id), enumerated value (from 1), snippet (100 times its
 * first word, plus its length), or the id of any other symbol. A text is a string or a closure. A list is an array,
 * copied when it is stored, so that an intrinsic may change the one that it is given.
 */
export type Value = number | string | Closure | Value[] | StoredAction | DynamicRelation;
