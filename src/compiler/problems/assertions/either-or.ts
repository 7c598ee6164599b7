import { messages } from '../problem.js';

export const eitherOrProblems = messages({
  PM_KindAdjectiveClash: (name: string) =>
    `'${name}' is a kind, and 'can be' needs a new adjective. For a narrower kind, write 'is a kind of'.`,
  PM_MiscellaneousEOProblem: (name: string) =>
    `'${name}' already means something else, so it cannot be this either/or property.`,
  PM_PropertyNameUnsuitable: (name: string) =>
    `'${name}' cannot be an adjective, which must be plain words. Look for a missing full stop.`,
  PM_BrokenNegationPair: (name: string, opposite: string) =>
    `'${name}' already has the opposite '${opposite}', and cannot have another.`,
  PM_TransposedNegationPair: (name: string, usual: string) =>
    `this pair was first declared the other way round, which decides the default. Write '${usual} or ${name}'.`,
  PM_TransposedNegationPair2: (name: string, usual: string) =>
    `'${name}' is already the opposite of '${usual}', and is the default. Write '${usual} or ${name}'.`,
  PM_AnomalousProperty: (name: string) => `only objects can be '${name}'.`,
  PM_PropertyAlreadyKnown: (name: string) =>
    `'${name}' already means something else, so it cannot be one of these states.`,
  PM_EOClashesWithCondition: (name: string) =>
    `'${name}' is already a property, so it cannot be one of three or more states. Choose another word.`,
  PM_MixedExistingConstants: (name: string, kind: string) =>
    `'${name}' is already a value of '${kind}', but not all the other states here are. Use new words, or only ` +
    'values of that kind.',
  PM_QualifiedCanBe: (text: string) =>
    `'can be' applies to a whole kind or to one thing, but '${text}' is neither. Remove the adjectives.`,
  PM_NonObjectCanBe: (name: string) =>
    `'${name}' is not an object, a named value or a kind of either, so it cannot have properties. If it is new, make it first.`,
  PM_ValueCantHaveProperties: (name: string) =>
    `values such as '${name}' cannot have properties. Try a 'Definition:' instead.`,
  PM_PropertyOfPronoun: () => "a pronoun is too easily misread before 'can be'. Name the owner.",
  PM_PropertyOfKind1: () => "'a kind' does not say which kind has the property. Name it.",
  PM_OwnerTimeDependent: (text: string) =>
    `'${text}' says what its owners are not, so it does not settle who has the property. Name a kind.`,
  PM_EitherOnThree: () => "'either' goes with two states, and here are more. Remove it.",
  PM_ThisIsEitherOr: () => 'only a choice of three or more states can be given a name. Remove the brackets.',
});
