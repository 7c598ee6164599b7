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
  /** For the text of a response, which response it is. */
  readonly response?: number;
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

export interface Valency {
  left: 'one' | 'various';
  right: 'one' | 'various';
  symmetric: boolean;
  groups: boolean;
}

export type RelationKey = number | string;

/** The pairs of a relation, indexed both ways. "let R be a relation of texts to numbers" makes one as a value. */
export interface DynamicRelation extends Valency {
  /** By left term. */
  readonly rights: Map<RelationKey, Set<RelationKey>>;
  readonly lefts: Map<RelationKey, Set<RelationKey>>;
}

/**
 * Values carry no kind; the code that uses one knows it. A number stands for a number, real number, unit, time (in
 * minutes), truth state (0 or 1), character, object (its instance id), enumerated value (from 1), snippet (100 times its
 * first word, plus its length), or the id of any other symbol. The topic of an action that was tried, not typed, is a
 * snippet held as a string. A text is a string or a closure. A list is an array,
 * copied when it is stored, so that an intrinsic may change the one that it is given.
 */
export type Value = number | string | Closure | Value[] | StoredAction | DynamicRelation;
