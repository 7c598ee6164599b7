import { messages } from '../problem.js';

export const tableProblems = messages({
  PM_TableMisnamed: () => "a table's title reads 'Table 3', 'Table of Tides' or 'Table 3 - Tides'.",
  PM_TableNameTooLong: () => 'this title is too long. Check that the column names start on a new line.',
  PM_TableNameDuplicate: () =>
    "two tables have this name or number. To add rows to the first, write '(continued)' after the second.",
  PM_TableNameAmbiguous: (name: string) => `'${name}' is a value, so the title could be misread. Choose another.`,
  PM_TableCoincidesWithKind: (name: string) => `'${name}' is a kind, so the title could be misread. Choose another.`,
  PM_TableWithoutRows: () => "a table needs a line of column names and at least one row, if only 'with 1 blank row'.",
  PM_TableTooManyColumns: (limit: number) => `a table can have at most ${limit} columns.`,
  PM_DuplicateColumnName: (name: string) => `two of its columns are called '${name}'. Rename one.`,
  PM_TableColumnBracketed: () => 'a column needs a name before the brackets that give its kind. Look for a stray tab.',
  PM_TopicText: () => "a column called 'topic' always holds topics, so it can be given no other kind.",
  PM_TableCantDefineAndAmend: () => 'a table that defines things cannot also be amended. Change the original rows.',
  PM_TableColumnLocation: () => "'location' is where the player is, so it cannot be a property of what this table defines. Rename the column.",
  PM_TableEntryGeneric: (name: string) => `'${name}' is a kind, so the table cannot define something new of that name.`,
  PM_TableColumnArticle: () => 'an article alone cannot be the name of a column.',
  PM_TableColumnAlready: (name: string) =>
    `${name} is a value, so it cannot be the name of a column. Perhaps the line of names is missing.`,
  PM_TableColumnBrackets: (words: string) => `brackets after a column's name give its kind, and '${words}' is not one.`,
  PM_TableColumnDescription: () => 'a column holds values, and cannot hold descriptions.',
  PM_TableColumnInconsistent: (name: string, kind: string) =>
    `columns of one name have one kind, and elsewhere '${name}' has the kind '${kind}'. Rename this one.`,
  PM_TableColumnIncompatible: (kind: string) =>
    `columns of one name have one kind, and elsewhere this one has the kind '${kind}'. Rename it.`,
  PM_TableRowFull: (columns: number) =>
    `this row has more entries than the table's ${columns} columns. Look for a stray tab.`,
  PM_TableNotContinuation: () => 'no table of this name comes before it. The original must be first.',
  PM_TableContinuationAddsCols: (name: string) =>
    `the original has no column '${name}', and a continuation cannot add one.`,
  PM_TableContinuationContradicts: () => "only one part of a table can ask for 'blank rows for each' of a kind.",
  PM_TableReplacementMissesCols: () => 'a replacement must have every column of the original.',
  PM_TableAmendmentMisfit: () => "an amendment must have the original's columns, in the same order.",
  PM_TableAmendmentMismatch: (found: number) =>
    `an amended row must match one row of the original, reading from the left, but this matches ${found}.`,
  PM_TableKindlessBlanks: (words: string) => `'for each' must be followed by a kind, and '${words}' is not one.`,
  PM_TableUnknownBlanks: (words: string, limit: number) =>
    `'${words}' should be a fixed number of blank rows, from 0 to ${limit}.`,
  PM_TableKindlessColumn: (name: string) =>
    `nothing shows what the column '${name}' holds. Give it an entry, or a kind, as in '${name} (a number)'.`,
  PM_TableColumnEmptyLists: (name: string) =>
    `the column '${name}' has only empty lists. Give its kind, as in '${name} (list of texts)'.`,
  PM_TableKindTwice: () => 'a column can name its kind in only one entry. Make the others blank.',
  PM_TableKindBelowValue: () =>
    "a kind stands below a value. To give a column's kind, put it in brackets after the column's name.",
  PM_TableValueBelowKind: () =>
    "a column that names its kind in an entry must otherwise be blank. Put the kind in brackets after the column's name.",
  PM_TableIncompatibleEntry: (found: string, wanted: string) =>
    `this entry has the kind '${found}', but those above it have the kind '${wanted}'.`,
  PM_TableIncompatibleEntry2: (found: string, wanted: string) =>
    `this entry has the kind '${found}', but columns of this name have the kind '${wanted}'.`,
  PM_TablePlayerEntry: () => "who the player is can change, so it cannot be an entry. Write 'yourself'.",
  PM_TableVariableEntry: (name: string) =>
    `'${name}' can change, so it cannot be an entry. Fill it in when play begins.`,
  PM_TableDescriptionEntry: (words: string) => `an entry is one value, but '${words}' could describe many.`,
  PM_NonconstantActionInTable: (name: string) => `an action in a table must be fixed, but '${name}' can change.`,
  PM_TableUnknownEntry: (words: string, hint: string) =>
    `'${words}' is neither a value nor '--' for a blank. Entries are divided by tabs.${hint}`,
});
