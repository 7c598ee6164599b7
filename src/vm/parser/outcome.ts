import type { NounRole } from '../../image/grammar.js';
import type { Kind } from '../../image/kind.js';
import type { InstanceId } from '../../image/symbols/world.js';
import type { Value } from '../value.js';

/** One token's share of a command, for saying the command back to the player. */
export type Piece =
  | { readonly type: 'word'; readonly word: string }
  | { readonly type: 'object'; readonly object: InstanceId }
  | { readonly type: 'several' | 'value' | 'unsaid' };

/** Values of the library's kind "command parser error". Of two lines' errors, the later in this list is reported. */
export const ERRORS = [
  "didn't understand",
  'only understood as far as',
  "didn't understand that number",
  'can only do that to something animate',
  "can't see any such thing",
  "can't use multiple objects",
  'not sure what it refers to',
  'not a verb I recognise',
  "can't see it at the moment",
  'not enough of those available',
  'nothing to do',
  'referred to a determination of scope',
  'noun did not make sense in that context',
  'I beg your pardon',
  "can't again the addressee",
  "comma can't begin",
  "can't see whom to talk to",
  "can't talk to inanimate things",
  "didn't understand addressee's last name",
] as const;

export interface Failure {
  readonly type: 'failure';
  readonly error: (typeof ERRORS)[number];
  /** The word that OOPS would correct. */
  readonly at?: number;
  readonly pronoun?: string;
  /** Who was addressed, or what things were to be taken from. */
  readonly object?: InstanceId;
  /** How many were available. */
  readonly count?: number;
  /** As much as made sense. */
  readonly pieces?: readonly Piece[];
}

/** The parser needs more from the player. */
export type Question =
  | {
      readonly type: 'which';
      readonly role: NounRole;
      /** Where the ambiguous words start. */
      readonly at: number;
      readonly end: number;
      /** Objects that the player could not tell apart are in one group. */
      readonly groups: readonly (readonly InstanceId[])[];
    }
  | { readonly type: 'what'; readonly role: NounRole };

export interface Match {
  readonly type: 'match';
  /** The position after its last word. */
  readonly end: number;
  readonly piece: Piece;
  readonly value?: Value;
  readonly kind?: Kind;
  /** In place of a value, for "all", plurals and lists. */
  readonly several?: readonly InstanceId[];
  /** The parser chose or supplied this, and should say so. */
  readonly guessed?: boolean;
  /** The command had run out before it. */
  readonly supplied?: boolean;
}

/** What comes of trying one token. */
export type Outcome = Match | Failure | Question;

export function failure(error: Failure['error'], details: Omit<Failure, 'type' | 'error'> = {}): Failure {
  return { type: 'failure', error, ...details };
}

export function rankOf({ error }: Failure): number {
  return ERRORS.indexOf(error);
}
