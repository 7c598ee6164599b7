import { KINDS, sameKind, type Kind } from './kind.js';
import type { Symbols } from './symbols/index.js';

/** A kind as source text writes it, with no article. */
export function kindName(kind: Kind, world: Pick<Symbols, 'kinds'> & Partial<Symbols>, plural = false): string {
  const one = (arg: Kind): string => kindName(arg, world);
  const many = (arg: Kind): string => kindName(arg, world, true);
  if (kind.letter) return kind.args ? `${kindName(kind.args[0], world, plural)} of kind ${kind.letter}` : kind.letter;
  const symbol = world.kinds[kind.id];
  const name = plural ? symbol.plural : symbol.name;
  if (!kind.args?.length) return name;
  const [first, second] = kind.args;
  switch (kind.id) {
    case KINDS.relation.id:
      return sameKind(first, second) ? `${name} of ${many(first)}` : `${name} of ${many(first)} to ${many(second)}`;
    case KINDS.phrase.id: {
      const inputs = kind.args.slice(0, -1).map(one);
      const from = inputs.length > 1 ? `(${inputs.join(', ')})` : (inputs[0] ?? 'nothing');
      const result = kind.args[inputs.length];
      return `${name} ${from} -> ${result.id === KINDS.phrase.id ? `(${one(result)})` : one(result)}`;
    }
    case KINDS.rule.id:
    case KINDS.rulebook.id: {
      // Without actions, as in Basic Inform, a plain rule is based on nothing.
      const on = first.id === KINDS.action.id && world.actions?.length === 0 ? KINDS.nothing : first;
      const basis = on.id === KINDS.action.id ? '' : `${on.id === KINDS.nothing.id ? one(on) : many(on)} based `;
      return `${basis}${name}${second.id === KINDS.nothing.id ? '' : ` producing ${many(second)}`}`;
    }
    case KINDS.activity.id:
      return first.id === KINDS.nothing.id ? name : `${name} on ${many(first)}`;
    case KINDS.tableColumn.id:
      return `${many(first)} valued ${name}`;
    case KINDS.valuedProperty.id:
      return `${many(first)} ${name}`;
    default:
      return `${name} of ${many(first)}`;
  }
}
