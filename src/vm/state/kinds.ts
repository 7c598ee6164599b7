import { KINDS, type KindId } from '../../image/kind.js';
import { isCountable, valueCountOf } from '../../image/units/parts.js';
import { benchmarkOf } from '../../image/units/scale.js';
import type { StoryData } from '../../image/story-image.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import { MINUTES_IN_DAY } from '../world/events.js';

function numbers(count: number, first = 0): number[] {
  return Array.from({ length: count }, (_, i) => first + i);
}

/** Which values belong to which kinds. None of this changes in play, and each table is made on first use. */
export class KindTable {
  private readonly membership: (Uint8Array | undefined)[];
  private readonly values: (readonly number[] | undefined)[];
  private readonly enumerations = new Map<KindId, InstanceId[]>();

  constructor(private readonly data: StoryData) {
    this.membership = data.symbols.kinds.map(() => undefined);
    this.values = data.symbols.kinds.map(() => undefined);
  }

  isObjectKind(kind: KindId): boolean {
    return kind === KINDS.object.id || this.data.symbols.kinds[kind].form === 'object';
  }

  isKind(object: InstanceId, kind: KindId): boolean {
    return kind >= 0 && (this.membership[kind] ?? this.findMembers(kind))[object] === 1;
  }

  /** In loop order. Empty for a kind with too many values to go through. */
  valuesOf(kind: KindId): readonly number[] {
    return kind < 0 ? [] : (this.values[kind] ??= this.findValues(kind));
  }

  instanceOf(value: number, kind: KindId): InstanceId {
    if (this.data.symbols.kinds[kind].form !== 'enumeration') return value;
    return this.instancesOf(kind)[value - 1] ?? NOTHING;
  }

  /** The one that was created first. */
  firstOf(kind: KindId): InstanceId {
    return Math.max(NOTHING, (this.membership[kind] ?? this.findMembers(kind)).indexOf(1));
  }

  private instancesOf(kind: KindId): readonly InstanceId[] {
    let found = this.enumerations.get(kind);
    if (found) return found;
    this.enumerations.set(kind, (found = []));
    for (const [id, instance] of this.data.symbols.instances.entries()) {
      if (instance.kind === kind) found[instance.value - 1] = id;
    }
    return found;
  }

  private findMembers(kind: KindId): Uint8Array {
    const { instances, kinds } = this.data.symbols;
    const members = new Uint8Array(instances.length);
    for (let id = 1; id < instances.length; id++) {
      let ancestor: KindId | undefined = instances[id].kind;
      while (ancestor !== undefined && ancestor !== kind) ancestor = kinds[ancestor].parent;
      if (ancestor === kind) members[id] = 1;
    }
    return (this.membership[kind] = members);
  }

  private findValues(kind: KindId): readonly number[] {
    const { symbols, initial, linkage } = this.data;
    if (this.isObjectKind(kind)) return initial.objectOrder.filter((object) => this.isKind(object, kind));
    switch (kind) {
      case KINDS.truthState.id:
        return [0, 1];
      case KINDS.time.id:
        return numbers(MINUTES_IN_DAY);
      case KINDS.actionName.id:
        return numbers(symbols.actions.length);
      case KINDS.tableName.id:
        return numbers(symbols.tables.length);
      case KINDS.equationName.id:
        return numbers(symbols.equations.length);
      case KINDS.useOption.id:
        return numbers(symbols.useOptions.length);
      case KINDS.verb.id:
        return numbers(symbols.verbs.length);
      case KINDS.activity.id:
        return numbers(symbols.activities.length);
      case KINDS.rulebookOutcome.id:
        return numbers(symbols.outcomes.length);
      case KINDS.response.id:
        return numbers(linkage.responses.length);
      default: {
        const notation = benchmarkOf(symbols, { id: kind });
        if (!notation) return numbers(this.instancesOf(kind).length, 1);
        return isCountable(notation) ? numbers(valueCountOf(notation)) : [];
      }
    }
  }
}
