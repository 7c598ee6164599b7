import { KINDS, type Kind, type KindId } from '../../../image/kind.js';
import type { PropertyId, Subject } from '../../../image/symbols/world.js';
import { commonKind, isDefinite, isObjectKind, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { parseLiteral } from '../../language/quantities/index.js';
import { isQuoted, keyOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { definingTableProblems as problems } from '../../problems/assertions/defining-tables.js';
import { refuse } from '../../problems/problem.js';
import type { Declaration } from '../context.js';
import { readEntry, weakened } from '../declarations/tables/entries.js';
import { checkDefining } from '../declarations/tables/index.js';
import type { Cell, TableText } from '../declarations/tables/text.js';
import { describe, instanceFor } from './creation.js';
import { defineSubkind, parentDescription } from './kinds.js';
import { nameValues } from './named-values.js';
import { kindOfPhrase, parseNounPhrase } from './noun-phrases.js';
import type { DescriptionNoun } from './nouns.js';
import { addProperty, allow } from './properties.js';
import { assignProperty } from './property-values.js';
import { resolve } from './resolve.js';
import { infer, type WorldContext } from './state.js';

const DEFINED_BY = pattern('... is|are defined by ...');

type Row = readonly Cell[];

function rowsOf({ pieces }: TableText): Row[] {
  return pieces.flatMap((piece) => piece.rows);
}

function describedBy(words: Words, context: WorldContext): DescriptionNoun & { kind: Kind } {
  const [noun, ...others] = resolve(parseNounPhrase(words, 'none', context.verbs), 'complement', context);
  const text = rawText(words);
  if (noun.type === 'instance') refuse(problems.PM_TableDefiningObject(text));
  if (noun.type !== 'description' || !noun.kind || others.length > 0)
    return refuse(problems.PM_TableDefiningTheImpossible(text));
  if (typeof noun.quantifier === 'number' || noun.quantifier === 'vague') refuse(problems.PM_TableOfQuantifiedKind());
  const { form, name } = context.world.kinds[noun.kind.id];
  if (form === 'built-in' || form === 'unit') refuse(problems.PM_TableOfBuiltInKind(name));
  const own = context.world.instances.some(
    ({ kind, place }) => kind === noun.kind?.id && place?.file === words[0].file,
  );
  const fromLibrary = context.world.kinds[noun.kind.id].place?.file !== words[0].file;
  if (form === 'enumeration' && own && !fromLibrary && !context.world.kinds[noun.kind.id].tabulated) {
    refuse(problems.PM_TableOfExistingKind(name));
  }
  return { ...noun, kind: noun.kind };
}

function checkRowName(cell: Cell, title: Words, context: WorldContext): Words {
  const { sentence, verbs, world } = context;
  if (!cell) return refuse(problems.PM_TableWithBlankNames(), title);
  if (parseLiteral(cell, world) || (cell.length === 1 && isQuoted(cell[0]))) {
    refuse(problems.PM_TableCreatedClash(rawText(cell)), sentence, cell);
  }
  const phrase = parseNounPhrase(cell, 'subject', verbs);
  if (phrase.type === 'related' && !phrase.term)
    refuse(problems.PM_TableCreatedMapClash(rawText(cell)), sentence, cell);
  return cell;
}

function createRows(
  names: readonly Words[],
  description: DescriptionNoun & { kind: Kind },
  context: WorldContext,
): Subject[] {
  const { world } = context;
  const { id: kind } = description.kind;
  const isValue = !isObjectKind(kind, world);
  const closes = isValue && (world.kinds[kind].form === 'undecided' || world.kinds[kind].tabulated);
  if (closes) world.kinds[kind] = { ...world.kinds[kind], tabulated: false };
  const made = isValue
    ? nameValues(names, kind, context)
    : names.map((words) => instanceFor({ type: 'new', words }, kind, context));
  for (const instance of made) describe(instance, description, context);
  if (closes) world.kinds[kind] = { ...world.kinds[kind], tabulated: true };
  return made.map(({ id }) => ({ type: 'instance', id }));
}

/** A column's kind is in its heading, or else is what its entries have in common. */
function columnKind(text: TableText, at: number, cells: readonly Words[], context: WorldContext): Kind | undefined {
  const { world, lexicon } = context;
  const declared = text.kinds?.[at];
  const named = lexicon.find('kind', text.headings[at]);
  const stated = (declared && parseKind(declared, world, lexicon)) ?? world.columns[text.columns[at]].kind;
  if (isDefinite(stated)) return stated;
  if (named && !named.form) return { id: named.id };
  let kind: Kind | undefined;
  for (const cell of cells) {
    const sample = lexicon.find('instance', cell) ? undefined : parseKind(cell, world, lexicon);
    if (sample && sample.id !== KINDS.nothing.id) return sample;
    const found = isQuoted(cell[0]) ? KINDS.text : weakened(readEntry(cell, undefined, cell, context).kind, world);
    kind = kind ? (commonKind(kind, found, world) ?? kind) : found;
    if (isDefinite(kind) && kind.id !== KINDS.number.id) break;
  }
  return kind;
}

function giveColumn(
  text: TableText,
  at: number,
  owner: KindId,
  subjects: readonly Subject[],
  context: WorldContext,
): void {
  const { world, lexicon } = context;
  const cells = rowsOf(text).map((row) => row[at]);
  const name = withoutArticle(text.headings[at]);
  let property: PropertyId | undefined = lexicon.find('property', name)?.id;
  if (property === undefined) {
    const written = cells.filter((cell) => cell !== undefined);
    const kind = columnKind(text, at, written, context);
    if (!kind) return;
    property = addProperty(rawText(name), kind, context);
  }
  const id = property;
  allow(id, { type: 'kind', id: owner }, context);
  const column = text.columns[at];
  const { kind, eitherOr } = world.properties[id];
  if (!isDefinite(world.columns[column].kind) && !isObjectKind(kind, world))
    world.columns[column] = { ...world.columns[column], kind };
  const inverted = lexicon.find('property', name)?.form === 'opposite';
  context.later(() =>
    cells.forEach((cell, row) => {
      if (!cell || (!lexicon.find('instance', cell) && parseKind(cell, world, lexicon))) return;
      const subject = subjects[row];
      const certainty = subject.type === 'kind' ? 'likely' : 'certain';
      if (!eitherOr) return assignProperty(subject, id, cell, certainty, context);
      const truth = readEntry(cell, KINDS.truthState, cell, context).value === 1;
      infer(context, { type: 'property', subject, property: id, value: truth === inverted ? 0 : 1 }, certainty);
    }),
  );
}

/** Kinds are not values, so the table keeps no entries where it named them. */
function forgetNames(text: TableText, { world }: WorldContext): void {
  text.pieces = text.pieces.map((piece) => ({ ...piece, rows: piece.rows.map((row) => [undefined, ...row.slice(1)]) }));
  const [first] = text.columns;
  if (!isDefinite(world.columns[first].kind)) world.columns[first] = { ...world.columns[first], kind: KINDS.object };
}

function define(subject: Words, tableName: Words, context: WorldContext): void {
  const table = context.lexicon.find('table', tableName)?.id;
  const text = table === undefined ? undefined : context.tableTexts.get(table);
  if (!text) return refuse(problems.PM_TableUndefined(rawText(tableName)));
  text.defining = true;
  checkDefining(text, context);
  const parentWords = kindOfPhrase(subject);
  const description = parentWords ? parentDescription(parentWords, context) : describedBy(subject, context);
  const kind = description.kind ?? KINDS.object;
  const names = rowsOf(text).map(([cell]) => checkRowName(cell, text.pieces[0].title, context));
  const subjects: Subject[] = parentWords
    ? names.map((name) => ({ type: 'kind', id: defineSubkind(name, description, context) }))
    : createRows(names, { ...description, kind }, context);
  if (parentWords) forgetNames(text, context);
  text.headings.forEach((heading, at) => {
    if (at === 0) return;
    const give = (): void => giveColumn(text, at, kind.id, subjects, context);
    // A column named after a kind of value makes its values adjectives, which the next sentence may use.
    if (context.lexicon.find('kind', heading) ?? context.lexicon.find('property', heading)) return give();
    context.propertyNames.add(keyOf(withoutArticle(heading)));
    context.afterCreation(give);
  });
}

/** "Some jerseys in the Shop are defined by the Table of Jerseys." */
export function readTableDefinition(words: Words, context: WorldContext): Declaration | undefined {
  const [subject, table] = DEFINED_BY(words) ?? [];
  return subject && { create: () => define(subject, table, context) };
}
