import type { Kind, KindId } from '../kind.js';
import type { Place } from '../place.js';

export type InstanceId = number;
export type PropertyId = number;
export type VariableId = number;
export type RelationId = number;

/** Instance 0 is `nothing`. */
export const NOTHING: InstanceId = 0;

/** What can have properties. */
export interface Subject {
  readonly type: 'kind' | 'instance';
  readonly id: number;
}

export interface KindSymbol {
  readonly name: string;
  readonly plural: string;
  /** Kinds of object descend from `object`; other kinds have no parent. */
  readonly parent?: KindId;
  /** A new kind of value is `undecided` until it gets its first named value or notation. */
  readonly form: 'built-in' | 'object' | 'enumeration' | 'unit' | 'undecided';
  /** A table lists all its values. */
  readonly tabulated?: boolean;
  readonly place?: Place;
}

/** An object, or a named value of an enumeration. */
export interface Instance {
  /** As written, without its article. Empty for a nameless duplicate. */
  readonly name: string;
  /** Narrows as the source says more; the model stage settles it. */
  readonly kind: KindId;
  /** Its run-time value: its own id for an object, its position from 1 in an enumeration. */
  readonly value: number;
  readonly place?: Place;
}

export interface Property {
  readonly name: string;
  /** Truth state for an either/or property. */
  readonly kind: Kind;
  readonly eitherOr: boolean;
  /** The name for not having an either/or property: `closed` for `open`. */
  readonly opposite?: string;
  /** Its values serve as adjectives: a property named after its enumeration, or a condition ("can be a, b or c"). */
  readonly adjectival?: boolean;
  /** The kinds and instances allowed to have it. */
  readonly owners: readonly Subject[];
  readonly place?: Place;
}

export interface Variable {
  readonly name: string;
  readonly kind: Kind;
  /** Defined with "is always". */
  readonly constant?: boolean;
  /** An action's, activity's or rulebook's variable: saved and reset when its owner starts, and restored after. */
  readonly owner?: { readonly type: 'action' | 'activity' | 'rulebook'; readonly id: number };
  /** The word that names an action variable in a pattern, from `(matched as "through")`. */
  readonly matchedAs?: string;
  readonly place?: Place;
}

export type RelationForm =
  | {
      readonly type: 'stored';
      readonly left: 'one' | 'various';
      readonly right: 'one' | 'various';
      readonly symmetric?: boolean;
      readonly groups?: boolean;
      /** The property that holds a "one" side, on the other side's value: `(called the spouse)`. */
      readonly property?: PropertyId;
      /** In a one-to-one relation, the side that has that property. It is the left unless this says so. */
      readonly propertyOf?: 'left' | 'right';
    }
  /** Tested by `Linkage.relationTests`. */
  | {
      readonly type: 'conditional';
      /** For a comparative such as "taller than": the adjective that it comes from. */
      readonly adjective?: number;
    }
  /** The right term is the left term's property: "the verb to weigh means the weight property". */
  | { readonly type: 'property'; readonly property: PropertyId }
  /** The left term is mapped that way from the right. */
  | { readonly type: 'map'; readonly direction: InstanceId }
  /** Kept by the VM: `Containment relates an object to an object by intrinsic "containment".` */
  | { readonly type: 'intrinsic'; readonly name: string };

export interface Relation {
  /** Without the word "relation". */
  readonly name: string;
  readonly left: Kind;
  readonly right: Kind;
  readonly form: RelationForm;
  /** The sentence that made it. */
  readonly declaration?: string;
  readonly place?: Place;
}
