import type { RoutineId } from '../../image/constant.js';
import type { InitialState } from '../../image/initial-state.js';
import type { Kind } from '../../image/kind.js';
import type { Place } from '../../image/place.js';
import type { Body } from '../2-syntax/tree.js';
import type { Lexicon } from '../language/lexicon.js';
import type { Words } from '../language/words.js';
import type { World } from '../language/world.js';
import type { Message, Problems } from '../problems/problem.js';
import type { Settings } from '../source.js';
import type { Block, Condition, Expression, LocalId, Routine } from './tree.js';

/** The locals of the routine being checked. */
export interface Scope {
  /** Without a name, it is a temporary. */
  declare(kind: Kind, name?: Words): LocalId;
  /** The local that has this name at this point. */
  find(name: Words): Expression | undefined;
  /** Notes that the code so far has chosen a table row, so that entries can be named. */
  chooseRow(): void;
}

export interface RoutineHeading {
  readonly name: string;
  readonly role: Routine['role'];
  readonly parameters: readonly { readonly kind: Kind; readonly name?: Words }[];
  readonly result: Kind;
  readonly place: Place;
  /** The rule whose responses these are, and the rulebook whose outcomes it may name. */
  readonly rule?: number;
  readonly rulebook?: number;
  /** The actions whose variables are in scope. */
  readonly actions?: readonly number[];
}

/** A noun phrase read as a test: "an open door (called the way)", "the lamp", "something carried by Jo". */
export interface Description {
  readonly kind: Kind;
  /** Where it names one value, with or without adjectives. */
  readonly exact?: Expression;
  /** For sorting rules. */
  readonly adjectives: number;
  readonly complex: boolean;
  readonly atoms: number;
  /** Holds if `value` fits. It includes the test of kind, and it is this call that declares any callings. */
  test(value: Expression): Condition;
}

/**
 * The mutually recursive parts of the stage. A `try…` method gives undefined and reports nothing when the words do not
 * read that way; the others refuse.
 */
export interface Checker {
  readonly settings: Settings;
  readonly world: World;
  readonly initial: InitialState;
  readonly lexicon: Lexicon;
  readonly problems: Problems;
  routine(heading: RoutineHeading, build: (scope: Scope) => Block): RoutineId;
  block(body: Body, scope: Scope): Block;
  tryValue(words: Words, expected: Kind | undefined, scope: Scope): Expression | undefined;
  value(words: Words, expected: Kind | undefined, scope: Scope): Expression;
  tryDescription(words: Words, expected: Kind | undefined, scope: Scope): Description | undefined;
  tryCondition(words: Words, scope: Scope): Condition | undefined;
  condition(words: Words, scope: Scope): Condition;
  /** Adds to a message why these words could not be read, or what they may be a misspelling of. */
  explained(message: Message, words: Words, scope: Scope): Message;
}
