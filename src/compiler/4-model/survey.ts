import type { Constant } from '../../image/constant.js';
import type { InstanceId, PropertyId } from '../../image/symbols/world.js';
import type { Inference } from '../3-assertions/facts.js';
import type { Assertions } from '../3-assertions/index.js';
import { isSubkind } from '../language/kinds/index.js';
import type { Name, NameType } from '../language/lexicon.js';
import { keyOf, type Words } from '../language/words.js';
import type { World } from '../language/world.js';
import type { Problems } from '../problems/problem.js';

export type FactOf<Type extends Inference['type']> = Extract<Inference, { readonly type: Type }>;

/** What the steps of this stage share: the assertions, and the library's names for what the model depends on. */
export class Survey {
  world: World;
  private readonly names = new Map<string, Name>();

  constructor(
    readonly assertions: Assertions,
    readonly problems: Problems,
  ) {
    this.world = assertions.world;
    for (const name of this.world.names) {
      if (name.type === 'kind' || name.type === 'property') this.names.set(`${name.type} ${name.key}`, name);
    }
  }

  find(type: NameType, key: Words | string): Name | undefined {
    return this.names.get(`${type} ${typeof key === 'string' ? key : keyOf(key)}`);
  }

  property(name: string): PropertyId | undefined {
    return this.find('property', name)?.id;
  }

  isA(instance: InstanceId, kind: string): boolean {
    const id = this.find('kind', kind)?.id;
    return id !== undefined && isSubkind(this.world.instances[instance].kind, id, this.world);
  }

  facts<Type extends Inference['type']>(...types: Type[]): FactOf<Type>[] {
    return this.assertions.inferences.filter((fact): fact is FactOf<Type> => types.includes(fact.type as Type));
  }

  nameOf(instance: InstanceId): string {
    const { name } = this.world.instances[instance];
    return name === '' ? `a nameless ${this.kindOf(instance)}` : `'${name}'`;
  }

  kindOf(instance: InstanceId): string {
    return this.world.kinds[this.world.instances[instance].kind].name;
  }

  /** Texts with substitutions are the same if they are written alike. */
  same(a: Constant, b: Constant): boolean {
    const written = (_: string, value: unknown): unknown => {
      if (typeof value !== 'object' || value === null || !('pending' in value)) return value;
      const source = this.assertions.deferred.find((item) => item.type === 'value' && item.pending === value.pending);
      return source?.type === 'value' ? [keyOf(source.words)] : value;
    };
    return a === b || (typeof a === 'object' && JSON.stringify(a, written) === JSON.stringify(b, written));
  }
}
