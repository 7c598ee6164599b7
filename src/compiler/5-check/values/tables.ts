import { construct, KINDS, type Kind } from '../../../image/kind.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { positionsOf, rawText, type Words } from '../../language/words.js';
import { valueProblems } from '../../problems/check/values.js';
import { constant, intrinsic } from '../build.js';
import type { Frame } from '../frame.js';
import type { Condition, Expression } from '../tree.js';
import { aKind, represent } from './convert.js';

const ENTRY = pattern('... entry');
const CELL = pattern('... in row ...');
const CORRESPONDING = pattern('... corresponding to ...');
const REFERENCES: ReadonlySet<string> = new Set(['table-entry', 'table-cell', 'corresponding-entry']);

export function columnNamed(words: Words, frame: Frame): Expression | undefined {
  const id = frame.lexicon.find('column', words)?.id;
  return id === undefined ? undefined : constant(construct(KINDS.tableColumn, frame.world.columns[id].kind), id);
}

export function entryKind(column: Expression): Kind {
  return column.kind.args?.[0] ?? KINDS.value;
}

function reference(name: string, column: Expression, ...args: Expression[]): Expression {
  return { type: 'intrinsic', name, setter: `set-${name}`, kind: entryKind(column), args: [column, ...args] };
}

export function isTableReference(value: Expression): value is Extract<Expression, { type: 'intrinsic' }> {
  return value.type === 'intrinsic' && REFERENCES.has(value.name);
}

/** A value to look for in a column. Topics are searched with words. */
function keyFor(words: Words, column: Expression, frame: Frame): Expression | undefined {
  const kind = entryKind(column);
  if (kind.id === KINDS.topic.id) return frame.value(words, KINDS.text);
  const key = frame.value(words, isObjectKind(kind, frame.world) ? KINDS.object : kind);
  return key && represent(key, kind);
}

/** Reads "a price of 3 in the Table of Goods" as its column, key and table. */
export function readLookup(words: Words, whole: Words, frame: Frame): Expression[] | undefined {
  for (const of of positionsOf(words, 'of')) {
    const column = columnNamed(words.slice(0, of), frame);
    if (!column) continue;
    for (const at of positionsOf(words, 'in', 'from').filter((at) => at > of + 1)) {
      const table = frame.value(words.slice(at + 1), KINDS.tableName);
      if (!table) continue;
      const keyWords = words.slice(of + 1, at);
      const key = keyFor(keyWords, column, frame);
      if (key && (words !== whole || key.type !== 'cast' || key.kind.id !== KINDS.text.id)) return [column, key, table];
      frame.fail(whole, () => {
        const other = frame.value(keyWords);
        if (!other) return undefined;
        const kinds = [aKind(other.kind, frame.world), aKind(entryKind(column), frame.world)] as const;
        return words === whole
          ? valueProblems.PM_TableCorrFruitless2(rawText(keyWords), ...kinds)
          : valueProblems.PM_TableCorrFruitless(rawText(keyWords), ...kinds);
      });
    }
  }
  return undefined;
}

function readCell(column: Expression, rest: Words, frame: Frame): Expression | undefined {
  for (const at of positionsOf(rest, 'of', 'in', 'from')) {
    const table = frame.value(rest.slice(at + 1), KINDS.tableName);
    const row = table && frame.value(rest.slice(0, at), KINDS.number);
    if (table && row) return reference('table-cell', column, row, table);
  }
  return undefined;
}

export function tableReference(words: Words, frame: Frame): Expression | undefined {
  if (words.length < 2 || frame.world.columns.length === 0) return undefined;
  const [entryName] = words[words.length - 1].text === 'entry' ? (ENTRY(words) ?? []) : [];
  const chosen = entryName && columnNamed(entryName, frame);
  if (chosen && frame.rowChosen) return reference('table-entry', chosen);
  if (chosen) return frame.fail(words, () => valueProblems.PM_NoRowSelected(rawText(words)));

  const [resultName, lookup] = CORRESPONDING(words) ?? [];
  const result = resultName && columnNamed(resultName, frame);
  const args = result && readLookup(lookup, words, frame);
  if (result && args) return reference('corresponding-entry', result, ...args);

  const [cellName, rest] = CELL(words) ?? [];
  const column = cellName && columnNamed(cellName, frame);
  return column && readCell(column, rest, frame);
}

/** True if the value is in the column, in which case its row becomes the chosen one. */
export function chooseListed(value: Expression, column: Expression, table: Expression, frame: Frame): Condition {
  frame.chooseRow();
  const key = represent(value, entryKind(column));
  return { type: 'test', value: intrinsic('choose-listed', KINDS.truthState, key, column, table) };
}
