import type { Kind } from '../../image/kind.js';
import type { Place } from '../../image/place.js';
import type { RuleId } from '../../image/symbols/declarations.js';
import type { Beat } from './dialogue/script.js';
import type { Body } from '../2-syntax/tree.js';
import type { Words } from './words.js';

export type PhraseId = number;

/** What may stand in a phrase's token: `(X - …)`. */
export type TokenType =
  /** `description` is kept where the token says more than a kind, as "(D - an open door)" or "(N - 0)" does. */
  | { readonly type: 'value'; readonly kind: Kind; readonly description?: Words }
  /** "name of kind of value K". */
  | { readonly type: 'kind-name'; readonly kind: Kind }
  | { readonly type: 'condition' };

export type PhrasePart =
  /** Alternatives; an empty one, written `--`, makes the word optional. */
  | { readonly type: 'word'; readonly texts: readonly string[] }
  | { readonly type: 'token'; readonly name: Words; readonly token: TokenType };

export interface Phrase {
  /** A say phrase's parts leave out the word "say". */
  readonly form: 'do' | 'say' | 'value' | 'condition';
  readonly parts: readonly PhrasePart[];
  readonly result: Kind;
  readonly options: readonly string[];
  /** Only one option can be given at a time: they were joined by "or", not "and/or". */
  readonly exclusive?: boolean;
  /** A say phrase whose first word has a capital, and must be used with one. */
  readonly capital?: boolean;
  /** From "(this is doubling)". */
  readonly name?: string;
  /** From "-- running on". */
  readonly runsOn?: boolean;
  /** From a library body that is only `intrinsic "name"` or `intrinsic "name" assigned by "other"`. Any `constants` follow the arguments. */
  readonly intrinsic?: {
    readonly name: string;
    readonly setter?: string;
    readonly constants?: readonly (number | string)[];
  };
  /** Only for a phrase with kind variables, which is checked afresh for each set of kinds that it is used with. */
  readonly genericBody?: Body;
  readonly place: Place;
}

/** One "Definition:". The lexicon maps a name to every definition that has it. */
export interface Adjective {
  readonly name: string;
  /** From "rather than". */
  readonly opposite?: string;
  readonly domain: Kind;
  /** Where it is defined for one instance. */
  readonly instance?: number;
  /** "its weight is 10kg or more" also gives a comparative verb, and a superlative that the lexicon knows. */
  readonly measure?: {
    readonly property: number;
    readonly direction: 'more' | 'less' | 'exactly';
    readonly threshold: Words;
  };
  readonly place: Place;
}

/** How a use option was defined, and what has been asked of it. */
export interface OptionTerms {
  readonly numerical?: boolean;
  readonly minimum?: number;
  readonly exact?: number;
  /** Options that give one symbol different preset values exclude each other. */
  readonly symbol?: string;
  readonly preset?: number;
  readonly kit?: string;
  /** Defined in Inform 6. */
  readonly inline?: boolean;
  readonly place: Place;
  readonly setAt?: Place;
}

/** Source that waits for the check stage, when every name exists. */
export type Deferred =
  | { readonly type: 'phrase'; readonly phrase: PhraseId; readonly body: Body }
  /** `preamble` has lost its "(this is the … rule)", and is empty for "This is the … rule". */
  | { readonly type: 'rule'; readonly rule: RuleId; readonly preamble: Words; readonly body: Body }
  /** Either a condition, in which "it" or `called` is the value, or a body. */
  | {
      readonly type: 'adjective';
      readonly adjective: number;
      readonly called?: Words;
      readonly condition?: Words;
      readonly unless?: boolean;
      readonly body?: Body;
    }
  | {
      readonly type: 'relation';
      readonly relation: number;
      readonly left?: Words;
      readonly right?: Words;
      readonly condition: Words;
    }
  /** The value of the constant `{ pending }`. */
  | { readonly type: 'value'; readonly pending: number; readonly words: Words; readonly kind: Kind }
  | { readonly type: 'dialogue'; readonly beats: readonly Beat[] }
  /** Whole sentences that only the check stage reads. */
  | {
      readonly type: 'understand' | 'listing' | 'response' | 'named-action' | 'scene-anchor';
      readonly words: Words;
    };
