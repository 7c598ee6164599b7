import { KINDS } from '../../image/kind.js';
import type { Symbols } from '../../image/symbols/index.js';
import type { InstanceId, PropertyId } from '../../image/symbols/world.js';
import type { Value } from '../value.js';
import { clone } from './clone.js';

/** One property's values by instance, undefined where the instance lacks it. */
type Column = (Value | undefined)[];

export type SavedProperties = readonly Column[];

/** Every property of every instance. A column is shared with saved states until it is next changed. */
export class Properties {
  private columns: Column[];
  private readonly shared: Uint8Array;
  /** Those whose values can change in place, without an assignment. */
  private readonly mutable: readonly boolean[];

  constructor(
    { properties, instances }: Symbols,
    private readonly missing: (owner: InstanceId, property: PropertyId) => Value,
  ) {
    const blank: Column = instances.map(() => undefined);
    this.columns = properties.map(() => blank);
    this.shared = new Uint8Array(properties.length).fill(1);
    this.mutable = properties.map(({ kind }) => kind.id === KINDS.list.id || kind.id === KINDS.relation.id);
  }

  find(owner: InstanceId, property: PropertyId): Value | undefined {
    return this.columns[property][owner];
  }

  read(owner: InstanceId, property: PropertyId): Value {
    return this.columns[property][owner] ?? this.missing(owner, property);
  }

  write(owner: InstanceId, property: PropertyId, value: Value): void {
    if (this.columns[property][owner] === value) return;
    const isText = typeof value === 'object' && 'routine' in value;
    if (this.shared[property] === 1) {
      this.columns[property] = this.columns[property].slice();
      this.shared[property] = 0;
    }
    this.columns[property][owner] = isText ? { ...value, self: owner } : value;
  }

  save(): SavedProperties {
    return this.share(this.columns);
  }

  restore(saved: SavedProperties): void {
    this.columns = this.share(saved);
  }

  private share(columns: SavedProperties): Column[] {
    this.shared.fill(1);
    return columns.map((column, property) => (this.mutable[property] ? clone(column) : column));
  }
}
