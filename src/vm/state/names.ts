import type { Symbols } from '../../image/symbols/index.js';
import type { PropertyId } from '../../image/symbols/world.js';
import type { LibraryNames } from '../machine.js';

/** Looks up the first symbol with a name, which is the library's if it has one. Few names are ever asked for. */
function finder<T>(symbols: readonly T[], nameOf: (symbol: T) => string | undefined): (name: string) => number {
  const known = new Map<string, number>();
  return (name) => {
    let id = known.get(name);
    if (id !== undefined) return id;
    id = symbols.findIndex((symbol) => {
      const own = nameOf(symbol);
      return own?.length === name.length && own.toLowerCase() === name;
    });
    known.set(name, id);
    return id;
  };
}

export interface Names extends LibraryNames {
  /** The either/or property whose absence has this name. */
  opposite(name: string): PropertyId;
}

export function libraryNames(symbols: Symbols): Names {
  const byName = (table: readonly { readonly name: string }[]): ((name: string) => number) =>
    finder(table, ({ name }) => name);
  return {
    kind: byName(symbols.kinds),
    instance: byName(symbols.instances),
    property: byName(symbols.properties),
    opposite: finder(symbols.properties, ({ opposite }) => opposite),
    variable: byName(symbols.variables),
    rule: byName(symbols.rules),
    action: byName(symbols.actions),
    activity: byName(symbols.activities),
    relation: byName(symbols.relations),
    useOption: byName(symbols.useOptions),
  };
}
