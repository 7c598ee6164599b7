import { messages } from '../problem.js';

export const verbProblems = messages({
  PM_DuplicateVerbs1: (verb: string) =>
    `the verb 'to ${verb}' has a meaning already, and cannot have two. Choose another verb for one of them.`,
  PM_PrepositionConjugated: () =>
    "a verb made from 'to be' always conjugates as 'to be' does, so its parts cannot be listed. Remove the brackets.",
  PM_PrepositionLong: (most: number) => `a preposition can have at most ${most} words. Try a shorter one.`,
  PM_PresentPluralTwice: () =>
    "the brackets give the present plural twice. Only one part may begin with 'they'; write the past with 'he' or 'it'.",
  PM_VerbMalformed: (part: string) =>
    `'${part}' is not a part of a verb. Begin each with a pronoun, as in '(he sports, they sport, he sported, it is sported)'.`,
  PM_VerbRelationUnknown: (name: string) =>
    `there is no '${name}'. Declare it first, with a sentence such as 'Loving relates various people to one person'.`,
  PM_VerbRelationVague: () => "this does not say which relation is meant. Name it, as in 'means the wearing relation'.",
  PM_VerbUnknownMeaning: () =>
    "a verb can mean a relation ('means the wearing relation') or a property ('means the weight property'), and this is neither.",
  PM_RelationWithBadProperty: (name: string) =>
    `the verb is said to mean the property '${name}', but nothing has such a property. Declare it, as in 'A thing has a number called ${name}'.`,
  PM_RelationWithEitherOrProperty: (name: string) =>
    `'${name}' is an either/or property, so it has no value that could be the verb's object. Use a property with a value.`,
});
