import { messages } from '../problem.js';

export const valueProblems = messages({
  PM_Unknown: (words: string, wanted: string, hint: string) =>
    `I was expecting ${wanted}, and '${words}' means nothing to me. Check its spelling, and that it has been defined.${hint}`,
  PM_UnknownCondition: (words: string) =>
    `'${words}' means nothing to me. A name ending in 'condition' exists only for something that can be in three or ` +
    `more states; with just two, test the adjectives themselves.`,
  PM_MidTextUnicode: (words: string) =>
    `'${words}' is not a character that I know. Give its exact Unicode name, or its number, as in 'unicode 955'.`,
  PM_OutOfPlay: () => `there is no adjective 'out of play'. Something that is in no room is 'off-stage'.`,
  PM_ActivityOf: (words: string) => `'${words}' is not an activity. An activity's name leaves off its final 'of'.`,
  PM_ActivityWithFor: (words: string) =>
    `'${words}' is not an activity. An activity's name leaves off its final 'for'.`,
  PM_OptionlessOption: (words: string) => `as a value, a use option's name ends in 'option'. Try '${words} option'.`,
  PM_NonInstanceVerbForm: (words: string) =>
    `'${words}' is a verb with a preposition, and only a verb by itself is a value, as 'the verb carry' is.`,
  PM_NoNaturalDefault2: (kind: string) => `${kind} has no default value. Name the one that is meant.`,
  PM_NumberOfTurns: () => `turns are not things that can be counted with 'number of'. Try 'turn count'.`,
  PM_TypeMismatch: (words: string, given: string, wanted: string) =>
    `'${words}' is ${given}, where ${wanted} is needed.`,
  PM_LocalMismatch: (name: string, given: string, wanted: string) =>
    `'${name}' is a temporary name for ${given}, where ${wanted} is needed.`,
  PM_BadIntermediateKind: (words: string, given: string, wanted: string) =>
    `'${words}' works out to ${given}, where ${wanted} is needed.`,
  PM_TextIsNotTopic: () =>
    `this is a text, where a topic is needed. They look alike, but a topic is a pattern of words, fixed before play. ` +
    `Take one from a table's topic column.`,
  PM_GenericDescription: (words: string, wanted: string) =>
    `'${words}' could describe many things, and I need ${wanted} in particular. Name one, or choose one with 'a random'.`,
  PM_LiteralDescriptionAsValue: (words: string) =>
    `'${words}' describes values, and is not itself one. Name a single value, or write 'the list of ${words}'.`,
  PM_EitherOrAsValue: (name: string) =>
    `'${name}' is something that an object is or is not, so it has no value to look up. Test it with 'is ${name}'.`,
  PM_LookedUpForbiddenProperty: (name: string, kind: string) =>
    `'${name}' is not a property that ${kind} can have. Check the owner, or give that kind the property.`,
  PM_PropertyOfKind2: (words: string, owner: string) =>
    `'${words}' does not say whose property is meant, because '${owner}' could be any of many. Name one of them.`,
  PM_NoRowSelected: (words: string) =>
    `'${words}' needs a table row, and none has been chosen here. First 'choose' one, or 'repeat through' the table.`,
  PM_InexplicitTableEntryAsValue: (words: string) =>
    `'${words}' could be any entry in that column, and I need one. Go through the table with 'repeat through'.`,
  PM_TableCorrFruitless: (key: string, given: string, wanted: string) =>
    `no entry can correspond to '${key}', which is ${given}, because each entry in that column is ${wanted}.`,
  PM_TableCorrFruitless2: (key: string, given: string, wanted: string) =>
    `there can never be such a row, because '${key}' is ${given} and each entry in that column is ${wanted}.`,
  PM_BadConstantListEntry: (entry: string) =>
    `the list has an entry, '${entry}', that means nothing to me. Check its spelling, and put a space after each comma.`,
  PM_NonconstantConstantListEntry: (entry: string) =>
    `a list in braces can hold only constants, and '${entry}' can vary. Start with the constants and 'add' the rest.`,
  PM_IncompatibleConstantListEntry: (entry: string, given: string, earlier: string) =>
    `a list's entries must be of one kind, but '${entry}' is ${given} and each before it is ${earlier}.`,
  PM_BadRepeatDomain: (kind: string) =>
    `this would mean going through everything that is ${kind}, and there are too many. Use a list, or a range.`,
  PM_RandomImpossible: (kind: string) =>
    `there are too many possibilities for ${kind} to be chosen at random. Give a range: 'a random … between … and …'.`,
  PM_TotalEitherOr: (name: string) =>
    `'${name}' is an either/or property, which has no amount to add up. To count, write 'the number of …'.`,
  PM_TotalTableColumn: (name: string) =>
    `'total' adds up a property, and '${name}' is a table column. Add its entries up with 'repeat through'.`,
});
