import type { Constant, RoutineId } from './constant.js';
import type { Kind, KindId } from './kind.js';
import type { ActionId } from './symbols/declarations.js';
import type { PropertyId, RelationId, Subject } from './symbols/world.js';

/** Which objects a noun token prefers, and whether it takes several. */
export type NounRole = 'thing' | 'held' | 'person' | 'things' | 'things-held' | 'things-inside' | 'other-things';

export interface NounToken {
  readonly type: 'noun';
  readonly role: NounRole;
  /** Takes an object and gives a truth state. */
  readonly filter?: RoutineId;
  /** "[any …]": every object that passes the filter can be named, wherever it is. */
  readonly anywhere?: boolean;
}

export interface WordToken {
  readonly type: 'word';
  /** Alternatives, in lower case and at full length. */
  readonly words: readonly string[];
  readonly optional?: boolean;
}

export type Token =
  | WordToken
  | NounToken
  | { readonly type: 'text' }
  | { readonly type: 'value'; readonly kind: Kind; readonly filter?: RoutineId }
  /** Indexes `Grammar.tokens`. */
  | { readonly type: 'named'; readonly token: number }
  /** The name of any object to which the one being named stands in the relation. */
  | { readonly type: 'related'; readonly relation: RelationId; readonly reversed: boolean };

/** What decides a line's place among its rivals. */
export interface Precedence {
  /** Compared in turn; the higher goes first. */
  readonly scores: readonly number[];
  /** For each value that the line gives, its kind and how much more the token says about it. */
  readonly terms: readonly { readonly kind: KindId; readonly detail: number }[];
}

export interface Line {
  readonly tokens: readonly Token[];
  /** Takes nothing and gives a truth state. In a name, the object is the `item described`. */
  readonly when?: RoutineId;
  readonly precedence: Precedence;
}

/** Its tokens are those that follow the verb. */
export interface CommandLine extends Line {
  readonly meaning:
    | { readonly type: 'action'; readonly action: ActionId; readonly reversed: boolean }
    /** The routine gives the text of the reply. */
    | { readonly type: 'mistake'; readonly reply?: RoutineId };
}

/** A verb with its synonyms. The empty word stands for commands that start with a token. */
export interface CommandVerb {
  readonly words: readonly string[];
  readonly lines: readonly CommandLine[];
}

export interface NamedToken {
  readonly name: string;
  /** Of the value that it gives, if any. */
  readonly kind?: Kind;
  readonly lines: readonly Line[];
}

/** Further wording for an object, or for every object of a kind. */
export interface NameLine extends Line {
  readonly subject: Subject;
  readonly plural: boolean;
}

/** Further wording for a value that is not an object. */
export interface ValueLine extends Line {
  readonly kind: KindId;
  readonly value: Constant;
}

/** Further wording for having, or not having, an either/or property. */
export interface AdjectiveLine extends Line {
  readonly property: PropertyId;
  readonly truth: boolean;
}

/** A property whose present value can be part of a name. If it `describes`, it can be the whole name. */
export interface VisibleProperty {
  readonly subject: Subject;
  readonly property: PropertyId;
  readonly describes: boolean;
  readonly when?: RoutineId;
}

/** What the command parser understands. Cumulative over layers. Lines are in the order in which they are tried. */
export interface Grammar {
  readonly verbs: readonly CommandVerb[];
  readonly tokens: readonly NamedToken[];
  /** A value of the kind `topic` indexes this. Topic 0 matches nothing. */
  readonly topics: readonly (readonly Line[])[];
  readonly names: readonly NameLine[];
  readonly values: readonly ValueLine[];
  readonly adjectives: readonly AdjectiveLine[];
  readonly properties: readonly VisibleProperty[];
}

export const EMPTY_GRAMMAR: Grammar = {
  verbs: [],
  tokens: [],
  topics: [[]],
  names: [],
  values: [],
  adjectives: [],
  properties: [],
};

export function takesSeveral(token: Token): boolean {
  return token.type === 'noun' && token.role.includes('things');
}
