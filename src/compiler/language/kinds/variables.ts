import { KINDS, type Kind } from '../../../image/kind.js';

/** What each kind variable stands for, by capital letter. */
export type Bindings = Record<string, Kind>;

/** Every occurrence of a kind variable. One that declares its letter has its bound as an argument. */
export function variablesIn(kind: Kind): Kind[] {
  return kind.letter ? [kind] : (kind.args ?? []).flatMap(variablesIn);
}

/** Whether it holds "… of kind K". Match such tokens first, so that K is bound for the rest. */
export function declaresVariable(kind: Kind): boolean {
  return kind.letter ? kind.args !== undefined : (kind.args?.some(declaresVariable) ?? false);
}

/** Unbound variables are left as they are. */
export function substitute(kind: Kind, bindings: Readonly<Bindings>): Kind {
  if (kind.letter) return bindings[kind.letter] ?? kind;
  return kind.args ? { id: kind.id, args: kind.args.map((arg) => substitute(arg, bindings)) } : kind;
}

/** Whether a value could be of exactly this kind, as it could not of "value" or "list of arithmetic values". */
export function isDefinite(kind: Kind): boolean {
  return kind.id > KINDS.variable.id && (kind.args?.every(isDefinite) ?? true);
}
