import { KINDS, type Kind } from '../../../../image/kind.js';
import type { ColumnId } from '../../../../image/symbols/declarations.js';
import { kindName, matchKind, parseKind } from '../../../language/kinds/index.js';
import { pattern } from '../../../language/pattern.js';
import { isArticle, isQuoted, keyOf, rawText, withoutArticle, type Words } from '../../../language/words.js';
import { tableProblems } from '../../../problems/assertions/tables.js';
import { refuse } from '../../../problems/problem.js';
import type { AssertionContext } from '../../context.js';

const WITH_KIND = pattern('... ( ... )');

export interface ColumnHeading {
  readonly id: ColumnId;
  readonly name: Words;
  readonly kind?: Words;
}

/** A column has the kind `value` until something says more. */
export const isUnsettled = (kind: Kind): boolean => kind.id === KINDS.value.id;

export function readColumnHeading(words: Words, title: Words, { world, lexicon }: AssertionContext): ColumnHeading {
  if (words[0].text === '(') refuse(tableProblems.PM_TableColumnBracketed(), words, title);
  const [name, kind] = WITH_KIND(words) ?? [words];
  if (name.length === 1 && isArticle(name[0])) refuse(tableProblems.PM_TableColumnArticle(), words, title);
  const key = keyOf(withoutArticle(name));
  if (/^-?\d+$/.test(key) || name.some(isQuoted)) refuse(tableProblems.PM_TableColumnAlready(key), words, title);
  if (key === 'topic' && kind && keyOf(withoutArticle(kind)) !== 'topic') refuse(tableProblems.PM_TopicText());
  let id = lexicon.find('column', key)?.id;
  if (id === undefined) {
    id = world.columns.push({ name: key, kind: key === 'topic' ? KINDS.topic : KINDS.value }) - 1;
    lexicon.add({ key, type: 'column', id });
  }
  return { id, name, kind };
}

/** Takes note of a kind written in brackets after a column's name. */
export function declareColumnKind(
  { id, name, kind: words }: ColumnHeading,
  title: Words,
  context: AssertionContext,
): void {
  if (!words) return;
  const { world, lexicon } = context;
  const kind =
    parseKind(words, world, lexicon) ?? refuse(tableProblems.PM_TableColumnBrackets(rawText(words)), name, title);
  if (kind.id === KINDS.description.id) refuse(tableProblems.PM_TableColumnDescription(), title);
  const column = world.columns[id];
  if (isUnsettled(column.kind)) world.columns[id] = { ...column, kind };
  else if (matchKind(kind, column.kind, world) === 'never') {
    refuse(tableProblems.PM_TableColumnInconsistent(column.name, kindName(column.kind, world)), name, title);
  }
}
