import type { Kind } from '../../../image/kind.js';
import type { ColumnId, TableId } from '../../../image/symbols/declarations.js';
import type { Machine, Slot } from '../../machine.js';
import type { Value } from '../../value.js';

/** Null is a blank entry. */
export type Row = (Value | null)[];

/** Only the tables that have been written to, since this is saved every turn. */
const CHANGED: Slot<Record<TableId, Row[]>> = { name: 'changed tables', create: () => ({}) };
const ORIGINAL: Slot<Record<TableId, Row[]>> = { name: 'original tables', derived: true, create: () => ({}) };

function initialRows(machine: Machine, table: TableId): Row[] {
  const rows = machine.data.symbols.tables[table]?.rows ?? [];
  return rows.map((row) => row.map((entry) => (entry === null ? null : machine.evaluate(entry))));
}

export function rowsOf(machine: Machine, table: TableId): readonly Readonly<Row>[] {
  return machine.slot(CHANGED)[table] ?? (machine.slot(ORIGINAL)[table] ??= initialRows(machine, table));
}

export function rowsToChange(machine: Machine, table: TableId): Row[] {
  return (machine.slot(CHANGED)[table] ??= initialRows(machine, table));
}

export function isBlank(row: Readonly<Row>): boolean {
  return row.every((entry) => entry === null);
}

export function tableName(machine: Machine, table: TableId): string {
  return machine.data.symbols.tables[table]?.name ?? 'empty table';
}

export function columnKind(machine: Machine, column: ColumnId): Kind {
  return machine.data.symbols.columns[column].kind;
}

/** -1 if the table has no such column. */
export function columnIndex(machine: Machine, table: TableId, column: ColumnId): number {
  return machine.data.symbols.tables[table]?.columns.indexOf(column) ?? -1;
}

/** As `columnIndex`, with a run-time problem for a missing column. */
export function requireColumn(machine: Machine, table: TableId, column: ColumnId): number {
  const index = columnIndex(machine, table, column);
  const { name } = machine.data.symbols.columns[column];
  if (index < 0) machine.misuse('TableNoColumn', `The ${tableName(machine, table)} has no column "${name}".`);
  return index;
}
