import type { Constant } from '../../../../image/constant.js';
import { KINDS, type Kind } from '../../../../image/kind.js';
import type { ColumnId, TableId } from '../../../../image/symbols/declarations.js';
import { commonKind, isDefinite, isSubkind, kindName, matchKind, parseKind } from '../../../language/kinds/index.js';
import { rawText, type Words } from '../../../language/words.js';
import { tableProblems } from '../../../problems/assertions/tables.js';
import { refuse } from '../../../problems/problem.js';
import type { AssertionContext } from '../../context.js';
import { isUnsettled } from './columns.js';
import { readEntry, weakened } from './entries.js';
import type { TablePiece, TableText } from './text.js';

type Row = readonly (Constant | null)[];

const MOST_BLANK_ROWS = 100_000;

/** Reads one column of a table from top to bottom, and settles its kind. */
class ColumnReader {
  private kindCell?: Words;
  private valueCell?: Words;
  /** Whether the kind comes only from the entries so far, and so can widen. */
  private readonly inferred: boolean;

  constructor(
    private readonly id: ColumnId,
    private readonly heading: Words,
    private readonly context: AssertionContext,
  ) {
    this.inferred = !isDefinite(this.kind);
  }

  private get kind(): Kind {
    return this.context.world.columns[this.id].kind;
  }

  private set kind(kind: Kind) {
    const { columns } = this.context.world;
    columns[this.id] = { ...columns[this.id], kind };
  }

  read(cell: Words, title: Words): Constant | null {
    const { world, lexicon } = this.context;
    const named = lexicon.find('instance', cell) ? undefined : parseKind(cell, world, lexicon);
    if (named && named.id !== KINDS.nothing.id) return this.readKind(named, cell, title);
    const entry = readEntry(cell, isUnsettled(this.kind) ? undefined : this.kind, title, this.context);
    if (this.kindCell) refuse(tableProblems.PM_TableValueBelowKind(), cell, title, this.kindCell);
    this.valueCell ??= cell;
    const found = weakened(entry.kind, world);
    const widened = isUnsettled(this.kind) ? found : this.inferred && commonKind(this.kind, found, world);
    if (widened && (!isDefinite(this.kind) || widened.id !== KINDS.realNumber.id)) this.kind = widened;
    if (matchKind(entry.kind, this.kind, world) === 'never') {
      const fault = this.inferred ? tableProblems.PM_TableIncompatibleEntry : tableProblems.PM_TableIncompatibleEntry2;
      refuse(fault(kindName(entry.kind, world), kindName(this.kind, world)), cell, title);
    }
    return entry.value;
  }

  private readKind(kind: Kind, cell: Words, title: Words): null {
    const { world } = this.context;
    if (this.kindCell) refuse(tableProblems.PM_TableKindTwice(), cell, title, this.kindCell);
    if (this.valueCell) refuse(tableProblems.PM_TableKindBelowValue(), cell, title, this.valueCell);
    this.kindCell = cell;
    if (!isDefinite(this.kind)) this.kind = kind;
    else if (
      matchKind(kind, this.kind, world) === 'never' &&
      !(kind.id === KINDS.text.id && this.kind.id === KINDS.topic.id)
    ) {
      refuse(tableProblems.PM_TableColumnIncompatible(kindName(this.kind, world)), cell, title);
    }
    return null;
  }

  /** A continuation may start again with a kind or with values. */
  startPiece(): void {
    this.kindCell = this.valueCell = undefined;
  }

  checkSettled(title: Words): void {
    const name = rawText(this.heading);
    if (isUnsettled(this.kind)) refuse(tableProblems.PM_TableKindlessColumn(name), title);
    if (!isDefinite(this.kind)) refuse(tableProblems.PM_TableColumnEmptyLists(name), this.heading, title);
  }
}

function countBlanks({ title, blanks, blanksForEach }: TablePiece, context: AssertionContext): number {
  const { world, lexicon } = context;
  if (blanksForEach) {
    const kind =
      parseKind(blanksForEach, world, lexicon) ??
      refuse(tableProblems.PM_TableKindlessBlanks(rawText(blanksForEach)), title);
    return world.instances.filter((instance, id) => id > 0 && isSubkind(instance.kind, kind, world)).length;
  }
  if (!blanks) return 0;
  const { kind, value } = context.constant(blanks, KINDS.number) ?? {};
  if (kind?.id === KINDS.number.id && typeof value === 'number' && value >= 0 && value <= MOST_BLANK_ROWS) return value;
  refuse(tableProblems.PM_TableUnknownBlanks(rawText(blanks), MOST_BLANK_ROWS), title);
}

/** Each amendment replaces the one row that its leftmost entries single out. */
function amend(rows: Row[], amendment: Row, citations: Words[]): void {
  let candidates = rows.map((_, i) => i);
  for (const [column, entry] of amendment.entries()) {
    if (entry === null) continue;
    const wanted = JSON.stringify(entry);
    candidates = candidates.filter((i) => JSON.stringify(rows[i][column]) === wanted);
    if (candidates.length <= 1) break;
  }
  if (candidates.length !== 1) refuse(tableProblems.PM_TableAmendmentMismatch(candidates.length), ...citations);
  rows[candidates[0]] = amendment;
}

/** Turns what this layer wrote of a table into its rows. Gives a check to make once every table is read. */
export function fillTable(id: TableId, text: TableText, context: AssertionContext): () => void {
  const { tables } = context.world;
  const readers = text.columns.map((column, i) => new ColumnReader(column, text.headings[i], context));
  const read = ({ rows, title }: TablePiece): Row[] => {
    for (const reader of readers) reader.startPiece();
    return rows.map((row) => readers.map((reader, i) => (row[i] ? reader.read(row[i], title) : null)));
  };
  const blankRow = readers.map(() => null);
  const rows = [...tables[id].rows.map((row) => [...row, ...blankRow.slice(row.length)]), ...text.pieces.flatMap(read)];
  for (const piece of text.amendments) {
    read(piece).forEach((row, i) => amend(rows, row, [piece.rows[i][0] ?? [], piece.title]));
  }
  const blanks = text.pieces.reduce((total, piece) => total + countBlanks(piece, context), 0);
  tables[id] = { ...tables[id], columns: text.columns, rows: [...rows, ...Array<Row>(blanks).fill(blankRow)] };
  return () => readers.forEach((reader) => reader.checkSettled(text.pieces[0]?.title ?? []));
}
