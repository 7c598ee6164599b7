import { messages } from '../problem.js';

export const adjectiveProblems = messages({
  PM_DefinitionWithoutCondition: () =>
    "a definition reads 'Definition: a … is … if …', or has a second colon with phrases after it.",
  PM_ArticleAsAdjective: () => 'an article cannot be made into an adjective. Choose another word.',
  PM_BracketedAdjective: () => "'rather than' and the opposite adjective are written without brackets.",
  PM_AdjectivePunctuated: () => "an adjective's name can hold only words, with no brackets, commas or quoted text.",
  PM_AdjDomainUnknown: (words: string, hint: string) =>
    `an adjective applies to a kind or to one named thing, and '${words}' is neither.${hint}`,
  PM_AdjDomainSlippery: () =>
    'what this applies to can change in play. Define it for a whole kind, and move the rest into the condition.',
  PM_AdjDomainSurreal: () =>
    'an adjective cannot be defined for one literal value. Define it for the kind of that value.',
  PM_AdjDomainTopic: () => 'adjectives cannot apply to topics. Try a snippet or a text.',
  PM_AdjDomainVague: () => 'this covers a whole family of kinds. Define the adjective for each kind that needs it.',
  PM_AdjDomainDuplicated: () => 'the adjective is defined twice for the same things. Merge the two conditions.',
  PM_AdjectiveCircular: () => 'the adjective is used to say what it applies to. Leave it out there.',
  PM_GradingCalled: () => "a definition with 'or more' or 'or less' cannot use '(called …)'. Remove the brackets.",
  PM_GradingUnless: () => "a definition with 'or more' or 'or less' must use 'if'. Turn the comparison round.",
  PM_MultiwordGrading: () =>
    "an adjective defined with 'or more' or 'or less' must be one word, so that it can take '-er' and '-est'.",
  PM_GradingMisphrased: () => "'not' cannot be used with 'or more' or 'or less'. Turn the comparison round.",
  PM_GradingUnknownProperty: (name: string) => `'${name}' should be the name of a property, but is not.`,
  PM_GradingNonLiteral: (words: string) =>
    `the threshold must be a fixed value, which '${words}' is not. Use 'at least' or 'at most' instead.`,
  PM_GradingWrongKOV: (value: string, property: string) => `'${value}' is not of the kind that '${property}' holds.`,
  PM_GradingNonarithmeticKOV: () => "this property's values have no order, so none is more or less than another.",
});
