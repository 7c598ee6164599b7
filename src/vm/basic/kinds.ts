import { KINDS, type Kind } from '../../image/kind.js';

/** What a constructed kind is made of: the entries of a list, or one side of a relation. */
export function argumentOf(kind: Kind, index = 0): Kind {
  return kind.args?.[index] ?? KINDS.value;
}
