import type { Constant } from './constant.js';
import type { InstanceId, PropertyId, RelationId } from './symbols/world.js';

/** The world as play begins. */
export interface InitialState {
  /** Every object, in the order that loops visit them: the object tree from the top down, siblings eldest first. */
  readonly objectOrder: readonly InstanceId[];
  /**
   * By instance: what holds it, or 0. A part's parent is its whole and a worn thing's its wearer, told apart by
   * `attachment`. A region's parent is the region around it; a room's region is its `map region` property.
   */
  readonly parents: readonly InstanceId[];
  readonly attachment: readonly ('held' | 'part' | 'worn')[];
  /** By instance: every property that it provides, inherited ones included. Null is the default of the kind. */
  readonly properties: readonly (readonly (readonly [PropertyId, Constant | null])[])[];
  /** By variable. Null is the default of the kind. */
  readonly variables: readonly (Constant | null)[];
  /** Pairs in stored relations, other than those held in a property. */
  readonly pairs: readonly (readonly [RelationId, Constant, Constant])[];
  /** From a room, in a direction, to a room or door. */
  readonly exits: readonly (readonly [InstanceId, InstanceId, InstanceId])[];
  /** A door with the one or two rooms that it is in, front first; a backdrop with its rooms and regions. */
  readonly presences: readonly {
    readonly object: InstanceId;
    readonly places: readonly InstanceId[] | 'everywhere';
  }[];
}
