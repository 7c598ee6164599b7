import type { Constant } from '../../image/constant.js';
import { NOTHING } from '../../image/symbols/world.js';
import type { Core } from '../core.js';

function needsCode(constant: Constant | null): boolean {
  if (typeof constant !== 'object' || constant === null) return false;
  return 'pending' in constant || constant.some(needsCode);
}

/** Gives variables and properties their first values. Those that need code come last, since it may read the others. */
export function setInitialValues(core: Core): void {
  const { symbols, initial } = core.data;
  const later: (() => void)[] = [];
  for (const [id, { kind }] of symbols.variables.entries()) {
    const constant = initial.variables[id] ?? null;
    const waits = needsCode(constant);
    core.variables[id] = constant === null || waits ? core.defaultValue(kind) : core.evaluate(constant);
    if (constant !== null && waits) later.push(() => (core.variables[id] = core.evaluate(constant)));
  }
  const holdsRelation = new Set(symbols.relations.map(({ form }) => (form.type === 'stored' ? form.property : -1)));
  for (const [owner, values] of initial.properties.entries()) {
    for (const [property, constant] of values) {
      if (constant === null) {
        const value = holdsRelation.has(property) ? NOTHING : core.defaultValue(symbols.properties[property].kind);
        core.properties.write(owner, property, value);
      } else if (typeof constant !== 'object') core.properties.write(owner, property, constant);
      else later.push(() => core.properties.write(owner, property, core.evaluate(constant)));
    }
  }
  for (const work of later) work();
}
