import { messages } from '../problem.js';

export const identityProblems = messages({
  PM_VagueAboutSpecific: (adverb: string) =>
    `'${adverb}' is for kinds. One particular thing either is so or is not: remove that word.`,
  PM_EquatesSomethingToValue: () =>
    "what comes before 'called' is an object, so it cannot be a value. Use just the name.",
  PM_ThereIsVague: (text: string) =>
    `'there is' makes an object, and '${text}' is not one. Name the value or variable instead.`,
  PM_EveryEquated: () =>
    "this says that all of one kind are all of another. For a narrower kind, write 'is a kind of'.",
  PM_BadEvery: (text: string) =>
    `'${text}' can only be related to something, as in 'Every ship carries a flag'. For adjectives, write 'A ship is always …'.`,
  PM_BadEvery2: (text: string) => `one thing cannot be '${text}'. Use 'a' in place of 'every'.`,
  PM_AdjectiveIsValue: (one: string, other: string) => `'${one}' is an adjective, so it cannot be the value ${other}.`,
  PM_AdjectiveIsObject: (one: string, other: string) =>
    `'${one}' is an adjective, so it cannot be '${other}'. Put the adjective after the verb.`,
  PM_WithIsWith: () => 'both sides are descriptions with properties, so nothing is named. Put a name before the verb.',
  PM_SameKindEquated: (one: string) =>
    `'${one}' is read as a description of that same kind, not as a name. To use it as one, write 'called' before ` +
    'it.',
  PM_DescriptionsEquated: (one: string, other: string) =>
    `'${one}' and '${other}' are both descriptions, so nothing is named. Use 'called' for a name, or 'is a kind ` +
    "of' for a kind.",
  PM_DescriptionIsOther: (one: string, other: string) =>
    `'${one}' is a description, so it cannot be the property '${other}'.`,
  PM_CommonIsProper: (one: string, other: string) =>
    `'${one}' is a kind of object, so it cannot be the value ${other}.`,
  PM_IdentityUnclear: (one: string, other: string) =>
    `this does not say which of the things that fit '${one}' is '${other}'. Put the name first.`,
  PM_BadXofY: () => 'the property goes before the verb and its value after. Turn the sentence round.',
  PM_Sarcasm1: (one: string) => `${one} is that already, and cannot be a name. Leave the sentence out.`,
  PM_Sarcasm2: (one: string, other: string) => `${one} is a value of another kind, so it cannot be '${other}'.`,
  PM_Sarcasm3: (one: string, other: string) =>
    `${one} is a text, so it cannot be '${other}'. If it is a name, remove the quotation marks.`,
  PM_ObjectAndValueEquated: (one: string, other: string) => `'${one}' is already a value, so it cannot be '${other}'.`,
  PM_SimilarValuesEquated: (one: string, other: string) =>
    `${one} and ${other} are both fixed values, and one cannot be made the other.`,
  PM_DissimilarValuesEquated: (one: string, other: string) =>
    `${one} and ${other} are values of different kinds, and one cannot be made the other.`,
  PM_ObjectIsProperty: (one: string, other: string) =>
    `'${other}' is a property, so '${one}' cannot be it. Put the property before the verb.`,
  PM_ObjectIsValue: (one: string, other: string) =>
    `'${one}' is not a variable or property, so it cannot be ${other}. To make it one, write 'is initially' or ` +
    "'is always'.",
  PM_ObjectIsAction: (one: string, other: string) =>
    `to name a kind of action, put the action first: '${other} is ${one}'.`,
  PM_ProperIsItself: (one: string) =>
    `this says that '${one}' is itself. If two things are meant, make the second with 'called'.`,
  PM_ChalkCheese: (one: string, other: string, hint: string) =>
    `this reads as saying that two things, '${one}' and '${other}', are the same. After 'is' there should be a ` +
    `kind, adjectives or a position, using only words declared earlier.${hint}`,
});
