import type { Kind } from '../../image/kind.js';
import { NOTHING, type InstanceId, type PropertyId, type Relation, type RelationId } from '../../image/symbols/world.js';
import type { Core } from '../core.js';
import type { IntrinsicRelation } from '../machine.js';
import type { DynamicRelation, Value } from '../value.js';
import { implementationOf, inPairs } from './forms.js';

/** Tests and changes relations of every form. */
export class Relations {
  private readonly implementations: (IntrinsicRelation | undefined)[];
  /** By property: the one-to-one relation that it holds, which an assignment must keep one-to-one. */
  private readonly pairings = new Map<PropertyId, RelationId>();

  constructor(private readonly core: Core) {
    const { relations } = core.data.symbols;
    this.implementations = relations.map(() => undefined);
    for (const [id, { form }] of relations.entries()) {
      if (form.type !== 'stored' || form.property === undefined) continue;
      if (form.symmetric) this.pairings.set(form.property, id);
    }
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
    const symbol: Relation | undefined = typeof relation === 'number' ? core.data.symbols.relations[relation] : undefined;
    if (!implementation.set) {
      return core.problem('RelationCannotBeChanged', `The ${symbol?.name} relation is worked out, and cannot be changed.`);
    }
    if (symbol?.form.type === 'stored' && !(this.fits(left, symbol.left) && this.fits(right, symbol.right))) {
      if (truth) core.problem('RelationKindViolated', `The ${symbol.name} relation does not relate things of those kinds.`);
      return;
    }
    implementation.set(core, left, right, truth);
  }

  /** Carries out an assignment to a property that holds a symmetric relation. Gives false for any other property. */
  assignPartner(owner: InstanceId, property: PropertyId, partner: Value): boolean {
    const relation = this.pairings.get(property);
    if (relation === undefined) return false;
    const { value } = this.core.data.symbols.instances[owner];
    if (partner === NOTHING) this.change(relation, value, this.core.property(owner, property), false);
    else this.change(relation, value, partner, true);
    return true;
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
