import { messages } from '../problem.js';

export const definingTableProblems = messages({
  PM_TableDefiningObject: (text: string) =>
    `'${text}' is one thing, and a table defines the instances of a kind. Name a kind.`,
  PM_TableDefiningTheImpossible: (text: string) => `'${text}' is not a kind, so a table cannot define its instances.`,
  PM_TableOfQuantifiedKind: () => "the table's rows decide how many there are. Write 'some' in place of the number.",
  PM_TableOfBuiltInKind: (kind: string) => `the values of the kind '${kind}' are fixed, so a table cannot define them.`,
  PM_TableOfExistingKind: (kind: string) =>
    `a table must list all the values of '${kind}', but some are made earlier. Move them into the table.`,
  PM_TableWithBlankNames: () => 'this table defines things, so each row needs a name in its first column.',
  PM_TableCreatedClash: (text: string) =>
    `the table's first column has ${text}, which is a value and cannot be a new name.`,
  PM_TableCreatedMapClash: (text: string) =>
    `the table's first column has '${text}', which is a way on the map and cannot be a new name.`,
  PM_TableUndefined: (text: string) => `'${text}' is not the name of a table.`,
});
