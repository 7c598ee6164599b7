import type { Constant } from '../../image/constant.js';
import type { Kind } from '../../image/kind.js';
import type { Item } from '../2-syntax/tree.js';
import type { Deferred } from '../language/declared.js';
import type { Lexicon } from '../language/lexicon.js';
import type { Words } from '../language/words.js';
import type { WorldDraft } from '../language/world.js';
import type { Problems } from '../problems/problem.js';
import type { Settings } from '../source.js';

export interface TypedConstant {
  readonly kind: Kind;
  readonly value: Constant;
}

/** What a sentence's reader may use. */
export interface AssertionContext {
  readonly settings: Settings;
  readonly world: WorldDraft;
  readonly lexicon: Lexicon;
  readonly problems: Problems;
  /** This layer's work for the check stage, in source order. */
  readonly deferred: Deferred[];
  /** Reads a literal, a list, a text or the name of any symbol. With `expected`, also an action or a topic. */
  constant(words: Words, expected?: Kind): TypedConstant | undefined;
  /** Reads words as an assertion made by the item in hand, as far as the current pass goes. */
  assert(words: Words): void;
}

/** What an item does in each pass. Every pass goes through the layer in source order. */
export interface Declaration {
  /** Makes kinds, instances, properties and variables. */
  create?(): void;
  /** Gives values and draws inferences. */
  relate?(): void;
  /** Runs last, when every name exists and every kind of value is decided. */
  finish?(): void;
}

/**
 * Claims an item, or gives undefined. It runs in the first pass, and may there record names that the whole source can
 * use (verbs, tables, rules, actions). An item that no reader claims is an ordinary assertion.
 */
export type Reader = (item: Item, context: AssertionContext) => Declaration | undefined;
