import type { Kind } from '../../image/kind.js';
import { NOTHING, type InstanceId, type Relation } from '../../image/symbols/world.js';
import type { Core } from '../core.js';
import type { IntrinsicRelation } from '../machine.js';
import type { DynamicRelation, Value } from '../value.js';
import { implementationOf, inPairs } from './forms.js';

/** Tests and changes relations of every form. */
export class Relations {
  private readonly implementations: (IntrinsicRelation | undefined)[];

  constructor(private readonly core: Core) {
    this.implementations = core.data.symbols.relations.map(() => undefined);
  }

  addInitialPairs(): void {
    const { core } = this;
    for (const [relation, left, right] of core.data.initial.pairs) {
      this.change(relation, core.evaluate(left), core.evaluate(right), true);
    }
  }

  test(relation: Value, left: Value, right: Value): boolean {
    return this.implementation(relation).test(this.core, left, right);
  }

  change(relation: Value, left: Value, right: Value, truth: boolean): void {
    const { core } = this;
    const implementation = this.implementation(relation);
    const symbol: Relation | undefined =
      typeof relation === 'number' ? core.data.symbols.relations[relation] : undefined;
    if (!implementation.set) {
      return core.problem(
        'RelationCannotBeChanged',
        `The ${symbol?.name} relation is worked out, and cannot be changed.`,
      );
    }
    if (symbol?.form.type === 'stored' && !(this.fits(left, symbol.left) && this.fits(right, symbol.right))) {
      if (truth)
        core.problem('RelationKindViolated', `The ${symbol.name} relation does not relate things of those kinds.`);
      return;
    }
    implementation.set(core, left, right, truth);
  }

  private fits(value: Value, kind: Kind): boolean {
    const { kinds } = this.core;
    return value === NOTHING || !kinds.isObjectKind(kind.id) || kinds.isKind(value as InstanceId, kind.id);
  }

  private implementation(relation: Value): IntrinsicRelation {
    if (typeof relation !== 'number') return inPairs(() => relation as DynamicRelation);
    return (this.implementations[relation] ??= implementationOf(this.core, relation));
  }
}
