import { KINDS, type Kind } from '../../../image/kind.js';
import type { ColumnId, TableId } from '../../../image/symbols/declarations.js';
import type { CallSite, Intrinsic, Intrinsics, Machine } from '../../machine.js';
import { topicMatches } from '../../parser/topics.js';
import type { Value } from '../../value.js';
import { columnIndex, columnKind, isBlank, requireColumn, rowsOf, rowsToChange, tableName } from './store.js';

interface Cell {
  readonly table: TableId;
  /** From 1. */
  readonly row: number;
  readonly column: ColumnId;
  /** The row was searched for by this column. */
  readonly key?: ColumnId;
}

type Locate = (machine: Machine, args: Value[], site: CallSite) => Cell;

/** The first row, from 1, that has the value in the column, or 0. */
function rowWith(machine: Machine, table: TableId, column: ColumnId, value: Value, given: Kind): number {
  const [index, kind] = [columnIndex(machine, table, column), columnKind(machine, column)];
  if (index < 0) return 0;
  const wanted = given.id === KINDS.text.id ? machine.text(value) : value;
  const fits = (entry: Value): boolean =>
    kind.id === KINDS.topic.id && given.id !== kind.id
      ? topicMatches(machine, wanted, entry as number)
      : machine.compare(entry, wanted, kind) === 0;
  return rowsOf(machine, table).findIndex((row) => row[index] !== null && fits(row[index])) + 1;
}

function reportNoRow(machine: Machine, { table, row, key }: Omit<Cell, 'column'>): void {
  const name = tableName(machine, table);
  if (key === undefined) return machine.misuse('TableNoRow', `The ${name} has no row ${row}.`);
  const column = machine.data.symbols.columns[key].name;
  machine.misuse('TableNoCorrespondence', `No row of the ${name} has that value in its "${column}" column.`);
}

/** The cell's place in its row, or -1 after a run-time problem. */
function requireCell(machine: Machine, cell: Cell): number {
  if (rowsOf(machine, cell.table)[cell.row - 1]) return requireColumn(machine, cell.table, cell.column);
  reportNoRow(machine, cell);
  return -1;
}

function read(machine: Machine, cell: Cell): Value {
  const { table, row, column } = cell;
  const index = requireCell(machine, cell);
  const kind = columnKind(machine, column);
  if (index < 0) return machine.defaultValue(kind);
  // Whoever is given a list may change it.
  const entry = (kind.id === KINDS.list.id ? rowsToChange : rowsOf)(machine, table)[row - 1][index];
  if (entry !== null) return entry;
  const { name } = machine.data.symbols.columns[column];
  machine.misuse('TableBlankEntry', `The "${name}" entry in row ${row} of the ${tableName(machine, table)} is blank.`);
  return machine.defaultValue(kind);
}

function write(machine: Machine, cell: Cell, value: Value | null): void {
  const index = requireCell(machine, cell);
  if (index >= 0) rowsToChange(machine, cell.table)[cell.row - 1][index] = value;
}

function exists(machine: Machine, { table, row, column }: Cell): boolean {
  return (rowsOf(machine, table)[row - 1]?.[columnIndex(machine, table, column)] ?? null) !== null;
}

function accessors(name: string, locate: Locate): Intrinsics {
  return {
    [name]: (machine, args, site) => read(machine, locate(machine, args, site)),
    [`has-${name}`]: (machine, args, site) => exists(machine, locate(machine, args, site)),
    [`set-${name}`]: (machine, args, site) => write(machine, locate(machine, args, site), args[args.length - 1]),
    [`blank-${name}`]: (machine, args, site) => write(machine, locate(machine, args, site), null),
  };
}

function choose(machine: Machine, table: Value, row: number): boolean {
  machine.frame.table = table as TableId;
  machine.frame.row = row;
  return row > 0;
}

const chooseRandomRow: Intrinsic = (machine, [table]) => {
  const rows = rowsOf(machine, table as TableId);
  const filled = rows.flatMap((row, i) => (isBlank(row) ? [] : [i + 1]));
  if (filled.length === 0) {
    choose(machine, table, 0);
    return machine.misuse('TableEmpty', `The ${tableName(machine, table as TableId)} has no row to choose.`);
  }
  choose(machine, table, filled[machine.random(filled.length) - 1]);
};

export const entryIntrinsics: Intrinsics = {
  ...accessors('table-entry', ({ frame }, [column]) => ({
    table: frame.table,
    row: frame.row,
    column: column as ColumnId,
  })),
  ...accessors('table-cell', (_, args) => {
    const [column, row, table] = args as number[];
    return { table, row, column };
  }),
  ...accessors('corresponding-entry', (machine, args, site) => {
    const [column, key, value, table] = args as [ColumnId, ColumnId, Value, TableId];
    return { table, row: rowWith(machine, table, key, value, site.args[2]), column, key };
  }),

  'choose-row': (machine, [row, table]) => void choose(machine, table, row as number),
  'choose-listed': (machine, [value, column, table], site) =>
    choose(machine, table, rowWith(machine, table as TableId, column as ColumnId, value, site.args[0])),
  'choose-row-with': (machine, args, site) => {
    const [key, value, table] = args as [ColumnId, Value, TableId];
    const row = rowWith(machine, table, key, value, site.args[1]);
    if (!choose(machine, table, row)) reportNoRow(machine, { table, row, key });
  },
  'choose-blank-row': (machine, [table]) => {
    if (choose(machine, table, rowsOf(machine, table as TableId).findIndex(isBlank) + 1)) return;
    machine.misuse('TableFull', `The ${tableName(machine, table as TableId)} has no blank row left.`);
  },
  'choose-random-row': chooseRandomRow,
};
