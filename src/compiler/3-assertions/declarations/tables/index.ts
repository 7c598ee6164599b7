import type { TableId } from '../../../../image/symbols/declarations.js';
import { parseKind } from '../../../language/kinds/index.js';
import { pattern } from '../../../language/pattern.js';
import { parseLiteral } from '../../../language/quantities/index.js';
import { scanWords } from '../../../language/quoted-text.js';
import { keyOf, placeOf, rawText, type Words } from '../../../language/words.js';
import { tableProblems } from '../../../problems/assertions/tables.js';
import { refuse, type Message } from '../../../problems/problem.js';
import type { AssertionContext, Reader } from '../../context.js';
import { declareColumnKind, readColumnHeading, type ColumnHeading } from './columns.js';
import { fillTable } from './contents.js';
import type { TablePiece, TableText } from './text.js';
import { readTitle, type TableTitle } from './title.js';

const MOST_COLUMNS = 99;

const BLANK_ROWS = pattern('with ... blank row|rows');
const BLANK_ROWS_FOR_EACH = pattern('with a| blank row|rows for each|every ...');

type Lines = readonly (readonly Words[])[];

function readHeadings(line: readonly Words[], title: Words, context: AssertionContext): ColumnHeading[] {
  if (line.length > MOST_COLUMNS) refuse(tableProblems.PM_TableTooManyColumns(MOST_COLUMNS));
  const headings = line.map((words) => readColumnHeading(words, title, context));
  const repeated = headings.find(({ id }, i) => headings.findIndex((other) => other.id === id) < i);
  return repeated ? refuse(tableProblems.PM_DuplicateColumnName(rawText(repeated.name))) : headings;
}

function readPiece(title: Words, lines: Lines, headings: readonly ColumnHeading[], { columns }: TableText): TablePiece {
  const footer = lines.at(-1)?.flat() ?? [];
  const [blanksForEach] = BLANK_ROWS_FOR_EACH(footer) ?? [];
  const [blanks] = BLANK_ROWS(footer) ?? [];
  const positions = columns.map((column) => headings.findIndex(({ id }) => id === column));
  const rows = (blanks || blanksForEach ? lines.slice(0, -1) : lines).map((cells) => {
    if (cells.length > headings.length)
      refuse(tableProblems.PM_TableRowFull(headings.length), cells[headings.length], title);
    return positions.map((at) => (cells[at] && keyOf(cells[at]) !== '--' ? cells[at] : undefined));
  });
  return { title, rows, blanks, blanksForEach };
}

function declareTable({ text, keys }: TableTitle, title: Words, { world, lexicon }: AssertionContext): TableId {
  const earlier = keys.map((key) => lexicon.find('table', key)).find(Boolean);
  if (earlier) refuse(tableProblems.PM_TableNameDuplicate(), title, world.tables[earlier.id].place);
  const id = world.tables.push({ name: text, columns: [], rows: [], place: placeOf(title) }) - 1;
  for (const key of keys) lexicon.add({ key, type: 'table', id });
  return id;
}

function textOf(id: TableId, title: Words, { world, tableTexts }: AssertionContext): TableText {
  const columns = [...world.tables[id].columns];
  const headings = (): Words[] => columns.map((column) => scanWords(world.columns[column].name, title[0]));
  const text = tableTexts.get(id) ?? { columns, headings: headings(), pieces: [], amendments: [] };
  tableTexts.set(id, text);
  return text;
}

function fitColumns(
  { connection }: TableTitle,
  text: TableText,
  headings: readonly ColumnHeading[],
  fail: (message: Message) => never,
): void {
  const added = headings.filter(({ id }) => !text.columns.includes(id));
  const lacksSome = headings.length - added.length < text.columns.length;
  if (connection === 'amended' && (lacksSome || headings.some(({ id }, i) => id !== text.columns[i]))) {
    fail(tableProblems.PM_TableAmendmentMisfit());
  }
  if (connection === 'continued' && added.length > 0)
    fail(tableProblems.PM_TableContinuationAddsCols(rawText(added[0].name)));
  if (connection === 'replaced' && lacksSome) fail(tableProblems.PM_TableReplacementMissesCols());
  text.columns.push(...added.map(({ id }) => id));
  text.headings.push(...added.map(({ name }) => name));
}

/** The name alone must not mean something else, unless the table defines that kind. */
function checkName(name: Words, text: TableText, { world, lexicon }: AssertionContext): void {
  if (parseLiteral(name, world)) refuse(tableProblems.PM_TableNameAmbiguous(rawText(name)));
  const kind = parseKind(name, world, lexicon);
  if (kind && !text.defining && world.kinds[kind.id].form === 'object')
    refuse(tableProblems.PM_TableCoincidesWithKind(rawText(name)));
}

export const readTable: Reader = (item, context) => {
  if (item.type !== 'table') return undefined;
  const { world, lexicon } = context;
  const { words, rows } = item;
  const title = readTitle(words);
  const { connection } = title;
  const original = title.keys.map((key) => lexicon.find('table', key)).find(Boolean)?.id;
  const headings = readHeadings(rows[0] ?? [], words, context);
  if (rows.length < (connection === 'new' ? 2 : 1)) refuse(tableProblems.PM_TableWithoutRows());
  const id =
    connection === 'new'
      ? declareTable(title, words, context)
      : (original ?? refuse(tableProblems.PM_TableNotContinuation()));
  const text = textOf(id, words, context);
  const fail = (message: Message): never => refuse(message, words, world.tables[id].place);
  fitColumns(title, text, headings, fail);
  text.kinds ??= headings.map(({ kind }) => kind);
  const piece = readPiece(words, rows.slice(1), headings, text);
  if (connection === 'replaced') [text.pieces, world.tables[id]] = [[], { ...world.tables[id], rows: [] }];
  if (piece.blanksForEach && text.pieces.some((other) => other.blanksForEach))
    fail(tableProblems.PM_TableContinuationContradicts());
  (connection === 'amended' ? text.amendments : text.pieces).push(piece);
  world.tables[id] = { ...world.tables[id], columns: text.columns };
  const relate = (): void => {
    if (title.name && connection === 'new') checkName(title.name, text, context);
    for (const heading of headings) declareColumnKind(heading, words, context);
  };
  return { relate };
};

/** What a table may not do if it defines things. */
export function checkDefining({ headings, pieces, amendments }: TableText, { world, lexicon }: AssertionContext): void {
  if (amendments.length > 0) refuse(tableProblems.PM_TableCantDefineAndAmend());
  const location = headings.slice(1).find((heading) => keyOf(heading) === 'location');
  if (location) refuse(tableProblems.PM_TableColumnLocation(), location, pieces[0]?.title);
  for (const [name] of pieces.flatMap((piece) => piece.rows)) {
    const kind = name && parseKind(name, world, lexicon);
    const isBuiltIn = kind && world.kinds[kind.id].place === undefined;
    if (name && isBuiltIn) refuse(tableProblems.PM_TableEntryGeneric(rawText(name)), name);
  }
}

/** Reads every table's entries, when every name exists. */
export function completeTables(context: AssertionContext): void {
  const { problems, world } = context;
  const checks = [...context.tableTexts].map(([id, text]) =>
    problems.attempt(world.tables[id].place, () => fillTable(id, text, context)),
  );
  if (!problems.failed) for (const check of checks) problems.attempt(undefined, () => check?.());
}
