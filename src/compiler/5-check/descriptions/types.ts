import type { Kind } from '../../../image/kind.js';
import type { Words } from '../../language/words.js';
import type { Condition, Expression, Quantifier } from '../tree.js';

/** One meaning of an adjective. `opposite` reverses it. */
export type Sense = { readonly opposite: boolean } & (
  | { readonly type: 'either-or'; readonly property: number }
  | { readonly type: 'value'; readonly property: number; readonly value: Expression }
  | { readonly type: 'defined'; readonly adjective: number }
);

export interface AdjectiveUse {
  readonly name: string;
  readonly negated: boolean;
  readonly senses: readonly Sense[];
}

/** What a relative clause asks of a value. */
export type Clause = (value: Expression) => Condition;

/** A noun phrase. Reading one changes nothing; testing it declares its callings. */
export interface Noun {
  readonly kind: Kind;
  /** It has only adjectives, and `kind` is a guess from them. */
  readonly nounless?: boolean;
  readonly exact?: Expression;
  readonly quantifier?: Quantifier;
  readonly adjectives: readonly AdjectiveUse[];
  readonly clauses: readonly Clause[];
  readonly calling?: Words;
  /** It is "a … listed in" a table, which can be tested but not searched. */
  readonly listed?: boolean;
  /** The kind that a word such as "somewhere" or "nobody" speaks of. */
  readonly composite?: Kind;
}
