import { messages, type Message } from '../problem.js';

const quoted = (options: readonly string[]): string => options.map((option) => `'${option}'`).join(', ');

/** Adds the phrase that an argument's fault was found in, unless the fault lies in a phrase within that. */
export function whileTrying({ sigil, text }: Message, phrase: string): Message {
  return { sigil, text: text.includes('The phrase tried was') ? text : `${text} The phrase tried was '${phrase}'.` };
}

export const phraseProblems = messages({
  PM_AllInvsFailed: (attempts: readonly (readonly [phrase: string, reason: string])[]) =>
    `this has the wording of several phrases, and suits none of them. ` +
    attempts.map(([phrase, reason], i) => `(${i + 1}) In '${phrase}', ${reason}`).join(' '),
  PM_BadArithmetic: (operands: readonly string[]) =>
    `this arithmetic cannot be done on ${operands.join(' and ')}. Only quantities can take part, and those added ` +
    `or subtracted must measure the same thing.`,
  PM_NameOfKindIsnt: (words: string) => `'${words}' is a value, where the name of a kind is needed, such as 'number'.`,
  PM_NameOfKindMismatch: (words: string, wanted: string) =>
    `'${words}' is the name of a kind, but this phrase needs a kind whose every value is ${wanted}.`,
  PM_RelationDomainWrongKind: (found: string, named: string) =>
    `what this finds is ${found}, which need not be ${named}. Ask for that kind, or a wider one.`,
  PM_NotExactValueWanted: (words: string, wanted: string) =>
    `this phrase is defined only for '${wanted}', and is given '${words}'. Add a more general definition.`,
  PM_NothingForSomething: (wanted: string) =>
    `this phrase needs ${wanted}, and 'nothing' is not one. To allow nothing, define the phrase for an object.`,
  PM_CantCheckListContents: (words: string, wanted: string) =>
    `'${words}' might hold entries that do not belong in ${wanted}, and a list is not checked during play. Give it ` +
    `that kind from the start, or widen the phrase.`,
  PM_EntryOfNonList: (words: string) => `only a list has numbered entries, and '${words}' is not a list.`,
  PM_NonNumericListEntry: (words: string) => `a list's entries are numbered from 1, and '${words}' is not a number.`,
  PM_NotAPhraseOption: (name: string, options: readonly string[]) =>
    `'${name}' is not one of this phrase's options, which are ${quoted(options)}.`,
  PM_NotTheOnlyPhraseOption: (name: string, option: string) =>
    `this phrase has just one option, '${option}', and '${name}' is not it.`,
  PM_PhraseOptionsExclusive: (options: readonly string[]) =>
    `only one of the options ${quoted(options)} can be given at a time. To allow several, join them with 'and/or' ` +
    `where the phrase is defined.`,
  PM_NonconstantEvent: (words: string) =>
    `'${words}' is not the name of a timed event. Define one with 'At the time when …:', and use that name.`,
  PM_EmptyQuotationBox: () => `a boxed quotation needs some text to show.`,
  PM_Misboxed: () => `a boxed quotation must be written out here, in quotation marks.`,
  PM_LocalInDescription: (words: string) =>
    `'${words}' uses a temporary name, which means nothing in the phrase that it is passed to. Keep that value in a ` +
    `variable, or pass 'the list of ${words}'.`,
  PM_UnequalValueAmbiguity: (...phrases: string[]) =>
    `this could be either of the phrases ${quoted(phrases)}. Only play could tell which, and they take different ` +
    `values. Reword one of them.`,
  PM_EmptyKind: (kind: string) =>
    `if this phrase ends without deciding it must still give ${kind}, and the story has none. Create one.`,
  PM_UndeterminedKind: (phrase: string) =>
    `the phrase '${phrase}' works on many kinds, and I cannot tell which is meant here. An empty list has no kind of ` +
    `entry: put it in a variable that says what it is a list of.`,
});
