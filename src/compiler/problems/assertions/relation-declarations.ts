import { messages } from '../problem.js';

export const relationDeclarationProblems = messages({
  PM_RelNotStoredInProperty: (name: string) =>
    `'${name}' would be a property of values that cannot have any. Remove '(called …)'.`,
  PM_OneOrVariousWithWhen: () =>
    "the condition decides how many things are related, so 'one' and 'various' cannot be used with 'when'.",
  PM_BothOneAndMany: () => "'each other' goes with various things and 'another' with one, so the two sides disagree.",
  PM_FRFUnavailable: () => 'fast route-finding is only for relations of various things to various things. Remove it.',
  PM_CantCallBoth: () => "only one side of a relation can have a name. Remove one '(called …)'.",
  PM_CantCallLeft: () => "there can be various things on the left, so no one of them can be named with '(called …)'.",
  PM_CantCallRight: () => "there can be various things on the right, so no one of them can be named with '(called …)'.",
  PM_OneToOneMiscalled: () => "in a one-to-one relation, '(called …)' goes on the left. Swap the sides.",
  PM_BadKOVForRelationProperty: (name: string) =>
    `'${name}' is already a property that holds another kind. Choose another name.`,
  PM_RelationNameTooLong: (most: number) => `a relation's name can have at most ${most} words.`,
  PM_RelationExists: (name: string) => `there is already a ${name} relation. Choose another name.`,
  PM_RelatedKindsUnknown: (text: string) => `a relation is between kinds, and '${text}' is not one.`,
});
