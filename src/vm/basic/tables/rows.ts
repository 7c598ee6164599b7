import type { ColumnId, TableId } from '../../../image/symbols/declarations.js';
import type { Intrinsic, Intrinsics, Machine } from '../../machine.js';
import type { Closure, Value } from '../../value.js';
import { shuffle } from '../chance.js';
import { columnKind, isBlank, requireColumn, rowsOf, rowsToChange, tableName } from './store.js';

/** Numbered from 1. */
function filledRows(machine: Machine, table: TableId): number[] {
  return rowsOf(machine, table).flatMap((row, i) => (isBlank(row) ? [] : [i + 1]));
}

/** The rows that have an entry in the column, in a stable order of those entries. */
function rowsBy(machine: Machine, table: TableId, column: ColumnId, direction: 1 | -1): number[] {
  const [index, kind] = [requireColumn(machine, table, column), columnKind(machine, column)];
  const keys = rowsOf(machine, table).map((row) => row[index] ?? null);
  return filledRows(machine, table)
    .filter((row) => keys[row - 1] !== null)
    .sort((a, b) => direction * machine.compare(keys[a - 1] as Value, keys[b - 1] as Value, kind));
}

/** Puts these rows first, then the other filled ones, then the blank ones. */
function rearrange(machine: Machine, table: TableId, first: readonly number[]): void {
  const rows = rowsToChange(machine, table);
  const order = new Set([...first, ...filledRows(machine, table), ...rows.map((_, i) => i + 1)]);
  [...order].map((row) => rows[row - 1]).forEach((row, i) => (rows[i] = row));
}

function sorting(direction: 1 | -1): Intrinsic {
  return (machine, args) => {
    const [table, column] = args as number[];
    rearrange(machine, table, rowsBy(machine, table, column, direction));
  };
}

function showRow(machine: Machine, table: TableId, row: number): void {
  const { columns } = machine.data.symbols.tables[table];
  machine.out.write(`(row ${row})  |`);
  rowsOf(machine, table)[row - 1]?.forEach((entry, i) => {
    machine.out.write(entry === null ? ' -- ' : ' ');
    if (entry === null) return;
    machine.say(entry, columnKind(machine, columns[i]));
    machine.out.write(' |');
  });
}

function showColumn(machine: Machine, column: ColumnId, table: TableId): void {
  const index = requireColumn(machine, table, column);
  rowsOf(machine, table).forEach((row, i) => {
    const entry = row[index] ?? null;
    if (i > 0) machine.out.write(', ');
    if (entry === null) machine.out.write('--');
    else machine.say(entry, columnKind(machine, column));
  });
}

export const rowIntrinsics: Intrinsics = {
  'table-rows': (machine, [table]) => rowsOf(machine, table as TableId).length,
  'table-blank-rows': (machine, [table]) => rowsOf(machine, table as TableId).filter(isBlank).length,
  'table-filled-rows': (machine, [table]) => filledRows(machine, table as TableId).length,
  'table-row-order': (machine, args) => {
    const [table, column, reverse] = args as number[];
    const order = column < 0 ? filledRows(machine, table) : rowsBy(machine, table, column, 1);
    return reverse ? order.reverse() : order;
  },

  'blank-row': (machine) => void rowsToChange(machine, machine.frame.table)[machine.frame.row - 1]?.fill(null),
  'blank-table': (machine, [table]) => rowsToChange(machine, table as TableId).forEach((row) => row.fill(null)),
  'blank-column': (machine, args) => {
    const [column, table] = args as number[];
    const index = requireColumn(machine, table, column);
    if (index >= 0) for (const row of rowsToChange(machine, table)) row[index] = null;
  },

  'table-sort': sorting(1),
  'table-sort-reverse': sorting(-1),
  'table-sort-with': (machine, [table, phrase]) => {
    const order = (a: number, b: number): number => machine.call(phrase as Closure, [table, a, b]) as number;
    rearrange(machine, table as TableId, filledRows(machine, table as TableId).sort(order));
  },
  'table-shuffle': (machine, [table]) => {
    const order = filledRows(machine, table as TableId);
    shuffle(machine, order);
    rearrange(machine, table as TableId, order);
  },

  'show-table': (machine, args) => {
    const [table] = args as number[];
    machine.out.write(`${tableName(machine, table)}\n`);
    rowsOf(machine, table).forEach((_, i) => {
      showRow(machine, table, i + 1);
      machine.out.write('\n');
    });
    machine.out.owed = true;
  },
  'show-row': (machine, [row, table]) => showRow(machine, table as TableId, row as number),
  'show-chosen-row': (machine) => showRow(machine, machine.frame.table, machine.frame.row),
  'show-column': (machine, [column, table]) => showColumn(machine, column as ColumnId, table as TableId),
};
