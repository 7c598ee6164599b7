import { messages } from '../problem.js';

export const conditionProblems = messages({
  PM_CompoundConditionFailed: (clauses: readonly string[]) =>
    `each part joined by 'and' or 'or' must be a whole condition, with its own subject and verb, and I cannot read ` +
    `${clauses.map((clause) => `'${clause}'`).join(' or ')} as one.`,
  PM_DefinitionBadCondition: (words: string) =>
    `the adjective is defined by '${words}', which I cannot read as a condition. Check the names in it.`,
  PM_BadRelationCondition: (words: string) =>
    `the relation is to hold when '${words}', which I cannot read as a condition. Check the names in it.`,
  PM_AdjectiveMisapplied: (name: string, kind: string) =>
    `'${name}' has no meaning for ${kind}. Check what it is applied to, or add a 'Definition:' for that kind.`,
  PM_NowhereMisapplied: (kind: string) => `only an object can be nowhere, and this is ${kind}.`,
  PM_EverywhereMisapplied: (kind: string) => `only a backdrop can be everywhere, and this is ${kind}.`,
  PM_TypeCheckKind: (given: string, wanted: string) =>
    `${given} can never be ${wanted}, so there is nothing to decide.`,
  PM_ComparisonFailed: (left: string, right: string) =>
    `this treats ${left} and ${right} as though they could be the same, and values of those kinds never are.`,
  PM_InequalityFailed: (left: string, right: string) =>
    `${left} is neither more nor less than ${right}. Only values of the same kind can be put in order.`,
  PM_ComparativeMisapplied: (measure: string, given: string) =>
    `this comparison is of ${measure}, and ${given} neither is one nor has one.`,
  PM_NonPropertyCompared: (owner: string, value: string) =>
    `${owner} cannot itself be ${value}. To use such values as adjectives, first say that it has ${value}.`,
  PM_ResponseComparisonUnsafe: () =>
    `a response is the name of some wording, and cannot be compared with a text. Compare "[text of …]" instead.`,
  PM_TypeCheckBP2: (relation: string, wanted: string, given: string) =>
    `the verb here means the ${relation} relation, which needs ${wanted} where this has ${given}.`,
  PM_TypeCheckBP2a: (relation: string, wanted: string, given: string) =>
    `the ${relation} relation was defined for ${wanted} on that side, and is given ${given}.`,
  PM_BadProvides: (words: string) => `only a property can be provided, and '${words}' is not the name of one.`,
  PM_BadProvidesEO: (name: string) =>
    `'${name}' reads as an adjective here. To ask about the property itself, write 'provides the property ${name}'.`,
  PM_BadUniversal1: (words: string, kind: string) =>
    `only a relation can relate two values, and '${words}' is ${kind}.`,
  PM_NoMoreRonNewcombMoment: () =>
    `once something has been done it stays done, so that is never true for a second time. To count, write a rule ` +
    `such as 'After jumping for the second time'.`,
  PM_PastCallings: () =>
    `a condition about the past cannot give a name with '(called …)', since it may have been true of many things.`,
  PM_PastTableEntries: () =>
    `a condition about the past cannot use a table entry, since some other row, or none, was chosen then.`,
  PM_ActionVarsPastTense: () =>
    `in the past, the noun, the second noun and the person asked belonged to other actions, so this would not ask ` +
    `about the present ones. Name the object, or record the fact in a property.`,
  PM_DescLocalPast: () =>
    `a condition about the past cannot use a temporary name, which did not exist then. Use a variable or a constant.`,
});
