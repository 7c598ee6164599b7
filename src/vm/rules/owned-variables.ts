import type { Variable, VariableId } from '../../image/symbols/world.js';
import type { Machine } from '../machine.js';
import type { Value } from '../value.js';

type OwnerType = NonNullable<Variable['owner']>['type'];

/** The variables of actions, activities or rulebooks. Each run of the owner has its own values. */
export class OwnedVariables {
  private readonly byOwner = new Map<number, VariableId[]>();

  constructor(
    private readonly machine: Machine,
    type: OwnerType,
  ) {
    for (const [id, { owner }] of machine.data.symbols.variables.entries()) {
      if (owner?.type === type) this.byOwner.set(owner.id, [...(this.byOwner.get(owner.id) ?? []), id]);
    }
  }

  /** Resets them, and gives their former values for `close`. */
  open(owner: number): Value[] | undefined {
    const { machine } = this;
    return this.byOwner.get(owner)?.map((id) => {
      const former = machine.variables[id];
      machine.variables[id] = machine.defaultValue(machine.data.symbols.variables[id].kind);
      return former;
    });
  }

  close(owner: number, former: readonly Value[] | undefined): void {
    if (former) this.byOwner.get(owner)?.forEach((id, i) => (this.machine.variables[id] = former[i]));
  }
}
