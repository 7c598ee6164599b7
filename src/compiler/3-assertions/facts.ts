import type { Constant } from '../../image/constant.js';
import type { KindId } from '../../image/kind.js';
import type { Place } from '../../image/place.js';
import type { InstanceId, PropertyId, RelationId, Subject, VariableId } from '../../image/symbols/world.js';

/** `likely` is "usually", and what a plain sentence about a kind means. */
export type Certainty = 'likely' | 'certain';

export type Holding = 'in' | 'on' | 'part' | 'carried' | 'worn';

export type Fact =
  /** An either/or property has the value 1 or 0. */
  | { readonly type: 'property'; readonly subject: Subject; readonly property: PropertyId; readonly value: Constant }
  | { readonly type: 'variable'; readonly variable: VariableId; readonly value: Constant }
  | { readonly type: 'pair'; readonly relation: RelationId; readonly left: Constant; readonly right: Constant }
  | { readonly type: 'held'; readonly object: InstanceId; readonly holder: InstanceId; readonly how: Holding }
  /** `topics` is how many objects had been discussed by then. */
  | { readonly type: 'here'; readonly object: InstanceId; readonly topics: number }
  | { readonly type: 'nowhere'; readonly object: InstanceId }
  | { readonly type: 'everywhere'; readonly object: InstanceId }
  /** `to` is `nothing` where the way leads nowhere. If it is `twoWay`, the opposite way probably leads back. */
  | {
      readonly type: 'exit';
      readonly from: InstanceId;
      readonly direction: InstanceId;
      readonly to: InstanceId;
      readonly twoWay: boolean;
    }
  /** "Jo's nose" is a proper name if "Jo" is. */
  | { readonly type: 'named-after'; readonly object: InstanceId; readonly owner: InstanceId }
  /** Quoted text standing alone: a room's description or a thing's initial appearance. */
  | { readonly type: 'appearance'; readonly subject: Subject; readonly value: Constant };

export type Inference = Fact & { readonly certainty: Certainty; readonly place: Place };

/** A value of an either/or property or of a condition, used as an adjective. */
export interface Quality {
  readonly property: PropertyId;
  readonly value: number;
}

/** "Something locked is usually lockable." */
export interface Implication {
  /** Absent where only adjectives are given. */
  readonly kind?: KindId;
  readonly given: readonly Quality[];
  readonly then: readonly Quality[];
  readonly place: Place;
}
