import type { RoutineId } from './constant.js';
import type { Dialogue } from './dialogue.js';
import type { RuleId } from './symbols/declarations.js';

/** A lettered text in a rule. */
export interface Response {
  readonly rule: RuleId;
  readonly letter: string;
  /** Says it. Its captures are the rule's locals at that point, so that a replacement can use them too. */
  readonly routine: RoutineId;
  /** The wording, as the RESPONSES command lists it. */
  readonly wording: string;
}

/** Ties symbols to the routines that the check stage made for them. Cumulative over layers. */
export interface Linkage {
  /** What runs: the library's `To run the story`, or else `To begin`. */
  readonly main?: RoutineId;
  /** By pending constant: a routine of no arguments that gives the value. The VM calls these as play starts. */
  readonly pendingValues: readonly RoutineId[];
  /** By relation, for the conditional ones: takes both terms. */
  readonly relationTests: Readonly<Record<number, RoutineId>>;
  readonly responses: readonly Response[];
  readonly dialogue?: Dialogue;
}
