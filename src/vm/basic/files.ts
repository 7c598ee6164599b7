import type { TableId } from '../../image/symbols/declarations.js';
import type { Intrinsic, Intrinsics, Machine, Slot } from '../machine.js';
import type { Value } from '../value.js';
import { isBlank, rowsOf, rowsToChange, tableName, type Row } from './tables/store.js';

interface ExternalFile {
  text: string;
  /** If a table was written to it. */
  readonly rows?: readonly Readonly<Row>[];
  ready: boolean;
}

/** Undo does not take back what was written to a file. */
const FILES: Slot<Record<number, ExternalFile | undefined>> = { name: 'files', lasting: true, create: () => ({}) };

function requireFile(machine: Machine, id: Value): ExternalFile | undefined {
  const file = machine.slot(FILES)[id as number];
  if (!file) machine.problem('FileMissing', 'That file has not been written, so it cannot be used.');
  return file;
}

function copyOf(machine: Machine, row: Readonly<Row>): Row {
  return row.map((entry) => (entry === null ? null : machine.copy(entry)));
}

function readTable(machine: Machine, file: ExternalFile, table: TableId): void {
  const rows = rowsToChange(machine, table);
  const saved = file.rows;
  if (!saved || saved.length > rows.length || saved.some((row) => row.length !== rows[0].length)) {
    return machine.problem(
      'TableWontFit',
      `That file does not hold a table that fits the ${tableName(machine, table)}.`,
    );
  }
  rows.forEach((row, i) => (rows[i] = i < saved.length ? copyOf(machine, saved[i]) : row.fill(null)));
}

function marking(ready: boolean): Intrinsic {
  return (machine, [id]) => {
    const file = requireFile(machine, id);
    if (file) file.ready = ready;
  };
}

export const fileIntrinsics: Intrinsics = {
  'write-text': (machine, [text, id]) => {
    machine.slot(FILES)[id as number] = { text: machine.text(text), ready: true };
  },
  'append-text': (machine, [text, id]) => {
    const addition = machine.text(text);
    const files = machine.slot(FILES);
    files[id as number] = { text: (files[id as number]?.text ?? '') + addition, ready: true };
  },
  'say-file': (machine, [id]) => machine.out.write(requireFile(machine, id)?.text ?? ''),
  'write-table': (machine, [id, table]) => {
    const filled = rowsOf(machine, table as TableId).filter((row) => !isBlank(row));
    machine.slot(FILES)[id as number] = { text: '', rows: filled.map((row) => copyOf(machine, row)), ready: true };
  },
  'read-table': (machine, [id, table]) => {
    const file = requireFile(machine, id);
    if (file) readTable(machine, file, table as TableId);
  },
  'file-exists': (machine, [id]) => machine.slot(FILES)[id as number] !== undefined,
  'file-ready': (machine, [id]) => machine.slot(FILES)[id as number]?.ready === true,
  'mark-file-ready': marking(true),
  'mark-file-unready': marking(false),
};
