import { messages } from '../problem.js';

export const propertyProblems = messages({
  PM_SpecNotText: () => 'a specification is a note for the index, so it must be a quoted text.',
  PM_Unspecifiable: (text: string) => `only kinds and actions have specifications, and ${text} is neither.`,
  PM_OverspecifiedSpec: (text: string) =>
    `'${text}' says where the thing is as well as which it is. Give just its name.`,
  PM_NonValue: (name: string) => `saying what the ${name} is not leaves it open. Say what it is.`,
  PM_NonValue2: (name: string) => `this says only what a ${name} is not. Say what it is, and whose.`,
  PM_CantAssertAdjective: (adjective: string) =>
    `'${adjective}' can be tested, but does not say what to make true. Set the property that it depends on.`,
  PM_PropertyNonConstant: (name: string) =>
    `'${name}' varies, and a property must start with a fixed value. Set it with 'now' when play begins.`,
  PM_XofYisZofW: () =>
    "one property cannot start as a copy of another. Write the value out, or name it with 'is always'.",
  PM_PropertiesEquated: () => "this says that one property is another. Give a value after 'is'.",
  PM_PeculiarPropertyValue: (property: string, text: string) =>
    `'${text}' is not a value, so it cannot be the ${property}.`,
  PM_NonAdjectivalProperty: (property: string, text: string) =>
    `'${text}' is an adjective, but the ${property} needs a value.`,
  PM_PeculiarProperty: (property: string) =>
    `this gives an action as the ${property}, which holds another kind of value.`,
  PM_PropertyInstance: (property: string, text: string) =>
    `'${text}' is not one plain value, as the ${property} must be. Put any position in another sentence.`,
  PM_PropertyObj2: (property: string, text: string) =>
    `'${text}' describes values in general. Say exactly which one the ${property} is.`,
  PM_PropertyValueUnknown: (property: string, text: string, hint: string) =>
    `the ${property} is given as '${text}', which is not a value that I know.${hint}`,
  PM_PropertyType: (property: string, wanted: string, given: string) =>
    `the ${property} holds values of the kind '${wanted}', but this one is of the kind '${given}'.`,
  PM_WithValuelessValue: (name: string) => `the property '${name}' needs a value after it.`,
  PM_WithEitherOrValue: (text: string) =>
    `in '${text}', an either/or property is given a value. Use it as an adjective instead.`,
  PM_BadPropertyList: (text: string, owner: string, hint: string) =>
    `'${text}' is not a property followed by a value, so it cannot be given to this ${owner}. To declare a ` +
    `property, write 'has a number called …'.${hint}`,
  PM_BareObjectProperty: (text: string) =>
    `this would make a property named after a kind of object. Write 'has ${text} called …' for a property, or 'carries' for a possession.`,
  PM_BadProvides: () =>
    "'provides' can only be tested. To give something a property, write 'has a number called …' or 'can be …'.",
  PM_PropForBadKOV: (name: string) => `'${name}' is a value of a kind that has no properties.`,
  PM_BadImplicationDomain: (adjective: string) =>
    `'${adjective}' is not a property, so an implication cannot use it. Use either/or properties on both sides.`,
  PM_ImplicationCertain: () =>
    "a description with adjectives can only imply something 'usually' or 'seldom', since its adjectives may " +
    'change in play.',
  PM_ImplicationValueProperty: () =>
    'an implication can lead only to either/or properties, not to one of three or more values.',
  PM_PropertyCalledArticle: () => "an article alone cannot be a property's name. Add a name after it.",
  PM_PropertyCalledPresence: () =>
    "a property called 'presence' would be confused with 'in the presence of'. Choose another name.",
  PM_PropertyNameTooLong: (most: number) => `a property's name can have at most ${most} words.`,
  PM_PropertyNameForbidden: (name: string) =>
    `${name} cannot be a property's name, which must have no quoted text, commas or brackets. Give the value in ` +
    'another sentence.',
  PM_PropertyNameClash: (name: string) =>
    `'${name}' already means something else, so it cannot be this property's name.`,
  PM_KindAsProperty: (name: string) =>
    `'${name}' is a kind, so only a property that holds that kind can have its name. Choose another.`,
  PM_PropertyKindClashes: (name: string, kind: string) =>
    `the property '${name}' already holds the kind '${kind}', and must do so for all its owners. Choose another ` +
    'name.',
  PM_RedundantThatVaries: () => "every property can vary. Remove 'that varies'.",
  PM_PropertyTooSpecific: (text: string) =>
    `a property holds a kind, and '${text}' says more than that. Remove the adjectives or clause.`,
  PM_PropertyKindUnknown: (text: string, hint: string) =>
    `'${text}' is not a kind, so a property cannot hold it.${hint}`,
  PM_PropertyKindVague: () => "'value' does not say what the property holds. Name a kind, such as number or text.",
  PM_PropertyIndefinite: (text: string) => `'${text}' covers many kinds, and a property must hold just one.`,
  PM_SuperfluousCalled: (name: string) => `a property named after its kind needs no 'called'. Write 'has a ${name}'.`,
  PM_VariableCantHaveProperties: (name: string) =>
    `'${name}' is a variable, and properties belong to kinds or to particular things. Name one of those.`,
  PM_BadInferenceSubject: (name: string) =>
    `'${name}' cannot have properties. Only objects, named values and their kinds can.`,
  PM_GeneralitySpec: (text: string) =>
    `a property can be given to a whole kind or to one thing, but '${text}' is neither.`,
  PM_HasNoVariables: (name: string) => `'${name}' is a value that cannot have properties or variables.`,
  PM_ValueCantHaveVProperties: (kind: string) =>
    `values of the kind '${kind}' cannot have properties. Use a table or a relation instead.`,
  PM_ValueCantHaveVProperties2: (kind: string) =>
    `the kind '${kind}' has no room for properties. Use a table or a relation instead.`,
  PM_PropWithNegativeCertainty: () =>
    'saying what a property never or seldom is leaves its value open. Say what it is.',
  PM_TooVagueForVariables: () => "'a kind' does not say which kind has the property. Name it.",
  PM_HasBareAdjective: (text: string) => `'${text}' is an adjective, so it goes with 'is' and not with 'has'.`,
  PM_EOOwnerMutable: (text: string) =>
    `'${text}' may fit different things at different times, so it cannot be given a property. Name a kind or one ` +
    'thing.',
  PM_NothingDiscussed: (name: string) =>
    `this does not say whose ${name} it is, and nothing with one has just been mentioned. Write 'The ${name} of … ` +
    "is'.",
});
