import { KINDS, type Kind } from '../../../image/kind.js';
import { isIntermediate } from '../../../image/units/scale.js';
import { isObjectKind, kindName, matchKind } from '../../language/kinds/index.js';
import type { World } from '../../language/world.js';
import type { Expression } from '../tree.js';

export function isNothing(value: Expression): boolean {
  return value.type === 'constant' && value.value === 0 && value.kind.id === KINDS.object.id;
}

export function isEmptyList({ kind }: Expression): boolean {
  return kind.id === KINDS.list.id && kind.args?.[0].id === KINDS.value.id;
}

export function couldBe(kind: Kind, expected: Kind, world: World): boolean {
  return !isIntermediate(kind) && matchKind(kind, expected, world) !== 'never';
}

/** Changes only the representation: a number to a real number, or a snippet to a text. */
export function represent(value: Expression, kind: Kind): Expression {
  const from = value.kind.id;
  if (from === KINDS.number.id && kind.id === KINDS.realNumber.id) return { type: 'cast', kind, value };
  if (from === KINDS.snippet.id && kind.id === KINDS.text.id) return { type: 'cast', kind, value };
  return value;
}

/** Makes a value fit a kind that it could be of, with a check at run time where that is in doubt. */
export function convert(value: Expression, kind: Kind, world: World): Expression {
  if (isEmptyList(value) && kind.id === KINDS.list.id) return { ...value, kind };
  if (!isObjectKind(kind, world)) return represent(value, kind);
  return isNothing(value) || matchKind(value.kind, kind, world) === 'always' ? value : { type: 'cast', kind, value };
}

export function isStorage(value: Expression): boolean {
  if (value.type === 'intrinsic') return value.setter !== undefined;
  if (value.type === 'cast') return isStorage(value.value);
  return value.type === 'local' || value.type === 'variable' || value.type === 'property';
}

/** Whether a search can go through every value of the kind. */
export function isSearchable(kind: Kind, world: World): boolean {
  const { form } = world.kinds[kind.id];
  if (form === 'object' || form === 'enumeration' || form === 'undecided') return true;
  if (form === 'unit') return world.notations.some((each) => each.kind === kind.id && each.parts[0].most !== undefined);
  return [KINDS.truthState, KINDS.time, KINDS.verb, KINDS.tableName, KINDS.actionName, KINDS.response, KINDS.useOption]
    .concat(KINDS.equationName, KINDS.rulebookOutcome)
    .some(({ id }) => id === kind.id);
}

/** A kind's name with its article, for messages. */
export function aKind(kind: Kind, world: World): string {
  if (isIntermediate(kind)) return 'a quantity whose dimensions match no kind';
  const name = kindName(kind, world).replace(/\p{Lu}(?=\p{Ll})/gu, (letter) => letter.toLowerCase());
  return `${/^(?!uni|use)[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;
}
