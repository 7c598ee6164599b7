import type { NounToken } from '../../image/grammar.js';
import type { InstanceId } from '../../image/symbols/world.js';
import type { Machine } from '../machine.js';
import type { Outcome } from './outcome.js';
import type { Typed } from './typed.js';

/** What is known of the command around a noun. */
export interface Setting {
  /** The second noun, where it was read ahead of the first. */
  readonly other?: InstanceId;
  /** The player typed "all" as an answer to a question about the words at this position. */
  readonly allAt?: number;
  /** From the "does the player mean" rules: 0 is very unlikely and 4 very likely. */
  likelihood?(object: InstanceId, end: number): number;
  /** Things that the actor holds are less likely, and are left out of "all". */
  readonly taking?: boolean;
  /** No token follows this one. */
  readonly last?: boolean;
  /** The action is one of speech, so the parser may supply who is spoken to after a text. */
  readonly speaking?: boolean;
}

/** One reading of some typed words. */
export interface Context {
  readonly machine: Machine;
  readonly typed: Typed;
  readonly actor: InstanceId;
  /** Names can have noun tokens in them, so this is passed down rather than imported. */
  noun(token: NounToken, at: number, context: Context, setting: Setting): Outcome;
  /** How far each object's name reaches from each position. An entry is made before the work, to stop any circle. */
  readonly reaches: Map<string, NameMatch>;
  /** Once any of a verb's lines has allowed several objects, the player is not told that it allows only one. */
  readonly met: { several: boolean };
}

export interface NameMatch {
  readonly end: number;
  readonly plural: boolean;
}
