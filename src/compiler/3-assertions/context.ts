import type { Constant } from '../../image/constant.js';
import type { Kind, KindId } from '../../image/kind.js';
import type { TableId } from '../../image/symbols/declarations.js';
import type { InstanceId, PropertyId, Subject, Variable, VariableId } from '../../image/symbols/world.js';
import type { Heading, Item } from '../2-syntax/tree.js';
import type { TypedConstant } from '../language/constants.js';
import type { Deferred } from '../language/declared.js';
import type { Lexicon } from '../language/lexicon.js';
import type { VerbIndex } from '../language/verbs/index.js';
import type { Words } from '../language/words.js';
import type { WorldDraft } from '../language/world.js';
import type { Problems } from '../problems/problem.js';
import type { Settings } from '../source.js';
import type { TableText } from './declarations/tables/text.js';

export type { TypedConstant };

/** What a sentence's reader may use. */
export interface AssertionContext {
  readonly settings: Settings;
  readonly headings: readonly Heading[];
  /** Call its `update` after adding a verb or preposition. */
  readonly verbs: VerbIndex;
  readonly world: WorldDraft;
  readonly lexicon: Lexicon;
  readonly problems: Problems;
  /** This layer's work for the check stage, in source order. */
  readonly deferred: Deferred[];
  /** What this layer wrote of each table. */
  readonly tableTexts: Map<TableId, TableText>;
  /** Reads a literal, a list, a text or the name of any symbol. With `expected`, also an action or a topic. */
  constant(words: Words, expected?: Kind): TypedConstant | undefined;
  /** Reads words as an assertion made by the item in hand. Call it once, while creating. */
  assert(words: Words): void;
  /** A constant whose value the check stage works out from the words. */
  pending(words: Words, kind: Kind): Constant;
  /** An object or a named value. The name's article, or lack of one, counts as it does in a sentence. */
  createInstance(name: Words, kind: KindId): InstanceId;
  /** It is named in the lexicon, even if it has an owner. */
  createVariable(name: Words, kind: Kind, details?: Pick<Variable, 'owner' | 'matchedAs'>): VariableId;
  /** Gives the initial value, which is 1 or 0 for an either/or property. */
  setProperty(subject: Subject, property: PropertyId, value: Constant): void;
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
