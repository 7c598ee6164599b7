import { messages } from '../problem.js';

export const descriptionProblems = messages({
  PM_CalledThe: (name: string) => `'${name}' is only an article, and cannot be a name. Put a noun after 'called'.`,
  PM_CalledWithDash: (name: string) =>
    `'(called ${name})' has a dash, as though it gave a kind. The description says the kind; give only the name.`,
  PM_CalledOverloaded: (name: string) => `'${name}' already names a kind, so nothing else can be called that.`,
  PM_SpecificCalling: () => `'(called …)' names whatever a description finds, and this is one thing that has a name.`,
  PM_AmbiguitiesTooDeep: () =>
    `this has too many clauses inside one another to be sure which belongs where. Define an adjective for some.`,
  PM_BareKindVariable: (letter: string) =>
    `'${letter}' stands for a kind, and is not a value to ask about. To speak of its values, write 'a ${letter}'.`,
  PM_PastSubordinate: () =>
    `a clause that starts with 'which', 'who' or 'that' must be in the present tense. Only the main verb can look back.`,
  PM_BadQuantifierInDescription: (words: string) =>
    `'${words}' says how many, but not which, so it is no test of a single value. Leave the quantity out.`,
  PM_CantLookUpTableInDeferred: () =>
    `'listed in' can test one particular value, but cannot be part of a search. Try 'repeat through' the table.`,
  PM_UnsearchableKind: (kind: string) =>
    `to decide this I would have to try everything that is ${kind}, and there are too many. Name the value meant.`,
});
