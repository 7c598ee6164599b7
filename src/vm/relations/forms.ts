import type { Kind } from '../../image/kind.js';
import {
  NOTHING,
  type InstanceId,
  type PropertyId,
  type Relation,
  type RelationId,
} from '../../image/symbols/world.js';
import { basicRelations } from '../basic/index.js';
import type { Core } from '../core.js';
import type { IntrinsicRelation, Machine, Slot } from '../machine.js';
import type { DynamicRelation, Value } from '../value.js';
import { mapRelation, worldRelations } from '../world/index.js';
import { addPair, emptyRelation, holds, keyOf, removePair } from './pairs.js';

type Stored = Extract<Relation['form'], { type: 'stored' }>;

/** By relation, for those that are not held in a property. */
export const STORED_PAIRS: Slot<Record<RelationId, DynamicRelation>> = {
  name: 'relations',
  create({ data }) {
    const forms = data.symbols.relations.map(({ form }, id) => [id, form] as const);
    return Object.fromEntries(
      forms.flatMap(([id, form]) =>
        form.type === 'stored' && form.property === undefined ? [[id, emptyRelation(form)]] : [],
      ),
    );
  },
};

export function inPairs(pairsOf: (machine: Machine) => DynamicRelation): IntrinsicRelation {
  return {
    test: (machine, left, right) => holds(pairsOf(machine), keyOf(machine, left), keyOf(machine, right)),
    set(machine, left, right, truth) {
      if (!truth && pairsOf(machine).groups && left === right) {
        return machine.problem('CantBreakEquivalence', 'Anything is always in the same group as itself.');
      }
      (truth ? addPair : removePair)(pairsOf(machine), keyOf(machine, left), keyOf(machine, right));
    },
  };
}

/** The right term is the value of the left term's property. */
function ofProperty(core: Core, property: PropertyId, ownerKind: Kind): Required<IntrinsicRelation> {
  const { kind } = core.data.symbols.properties[property];
  const ownerOf = (value: Value): InstanceId => core.instanceOf(value as number, ownerKind);
  const test = (_: Machine, left: Value, right: Value): boolean => {
    const value = core.properties.find(ownerOf(left), property);
    return value !== undefined && core.compare(value, right, kind) === 0;
  };
  return {
    test,
    set(_, left, right, truth) {
      if (truth) core.assignProperty(ownerOf(left), property, core.copy(right));
      else if (test(core, left, right)) {
        core.setProperty(ownerOf(left), property, core.kinds.isObjectKind(kind.id) ? NOTHING : core.defaultValue(kind));
      }
    },
  };
}

/** The property is on the side that has just one partner. */
function inProperty(core: Core, relation: Relation, form: Stored, property: PropertyId): IntrinsicRelation {
  const onRight = form.propertyOf === 'right' || form.right === 'various';
  const ownerKind = onRight ? relation.right : relation.left;
  const plain = ofProperty(core, property, ownerKind);
  const assign = (owner: Value, partner: Value, truth: boolean): void => {
    if (truth && form.left === 'one' && form.right === 'one') {
      for (const other of core.valuesOf(ownerKind)) {
        plain.set(core, other, partner, false);
        if (form.symmetric) plain.set(core, other, owner, false);
      }
    }
    plain.set(core, owner, partner, truth);
    if (form.symmetric && partner !== NOTHING) plain.set(core, partner, owner, truth);
  };
  return {
    test: (_, left, right) => (onRight ? plain.test(core, right, left) : plain.test(core, left, right)),
    set: (_, left, right, truth) => (onRight ? assign(right, left, truth) : assign(left, right, truth)),
  };
}

/** How a declared relation is tested and changed. */
export function implementationOf(core: Core, id: RelationId): IntrinsicRelation {
  const relation = core.data.symbols.relations[id];
  const { form } = relation;
  switch (form.type) {
    case 'stored':
      if (form.property !== undefined) return inProperty(core, relation, form, form.property);
      return inPairs((machine) => machine.slot(STORED_PAIRS)[id]);
    case 'property':
      return ofProperty(core, form.property, relation.left);
    case 'conditional':
      return { test: (machine, left, right) => machine.call(core.data.linkage.relationTests[id], [left, right]) !== 0 };
    case 'map':
      return mapRelation(form.direction);
    case 'intrinsic': {
      const found = worldRelations[form.name] ?? basicRelations[form.name];
      if (!found) throw new Error(`The VM has no relation "${form.name}".`);
      return found;
    }
  }
}
