import type { Constant } from '../constant.js';
import type { Kind, KindId } from '../kind.js';
import type { Place } from '../place.js';

/** A number within a notation: "$1.99" has two. */
export interface NotationPart {
  readonly name?: string;
  readonly least: number;
  /** Only the first part may be unlimited. */
  readonly most?: number;
  readonly base: number;
  /** Leading zeros pad it to this many digits. */
  readonly width: number;
  readonly digits?: string;
  /** Words that stand for 1, 2, 3… */
  readonly values?: readonly string[];
  readonly optional?: boolean;
  readonly preambleOptional?: boolean;
  readonly kind?: Kind;
}

/** Fundamental kinds with their powers, in order of kind. */
export type Dimensions = readonly (readonly [KindId, number])[];

/** A way to write a unit's values: "10kg specifies a weight". */
export interface Notation {
  readonly kind: KindId;
  /** The fixed text before each part, and lastly that after them all. */
  readonly texts: readonly string[];
  readonly parts: readonly NotationPart[];
  readonly real: boolean;
  readonly signed: boolean;
  /** Writing n in this notation stores n * scale + offset. */
  readonly scale: number;
  readonly offset: number;
  /** Equivalents, and all but the first of alternatives joined by "or", are printed only when asked for by name. */
  readonly printed: boolean;
  readonly number?: 'singular' | 'plural';
  /** Such as "in tonnes". */
  readonly groups: readonly string[];
  /** On a kind's first notation, if the kind is derived from others by multiplication. */
  readonly dimensions?: Dimensions;
  /** On a kind's first notation: the kinds that the source says it can be multiplied by. */
  readonly multipliers?: readonly KindId[];
  /** On a kind's first notation: the kind that subtracting two of its values gives, if not itself. */
  readonly difference?: KindId;
}

export type Formula =
  | { readonly type: 'symbol'; readonly name: string }
  | { readonly type: 'number'; readonly value: number; readonly real: boolean }
  | { readonly type: 'negate'; readonly operand: Formula }
  | { readonly type: 'apply'; readonly name: string; readonly operand: Formula }
  | {
      readonly type: 'binary';
      readonly operator: '=' | '+' | '-' | '*' | '/' | '^';
      readonly left: Formula;
      readonly right: Formula;
    };

export interface EquationSymbol {
  readonly name: string;
  readonly kind: Kind;
  /** Where the equation fixes its value. */
  readonly constant?: Constant;
  readonly variable?: number;
}

export interface Equation {
  readonly name: string;
  readonly symbols: readonly EquationSymbol[];
  /** Absent until the names that it uses exist. */
  readonly formula?: Formula;
  readonly place: Place;
}
