import { messages } from '../problem.js';

export const valueProblems = messages({
  PM_NonconstantConstantListEntry: (text: string) =>
    `'${text}' varies, and a list in braces holds only constants. Add it in play instead.`,
  PM_BadConstantListEntry: (text: string) => `the list holds '${text}', which is not a value that I know.`,
  PM_IncompatibleConstantListEntry: () => 'the entries of a list must all be of one kind.',
  PM_VagueVariable: () => "this does not say what the variable holds. Write, for example, 'a number variable'.",
  PM_TypeUnmaintainable: (text: string) =>
    `a variable holds a kind, and '${text}' says more than that. Remove the adjectives or clause.`,
  PM_TypeCantVary: (text: string, hint: string) => `'${text}' is not a kind, so there can be no variable of it.${hint}`,
  PM_NoTopicsThatVary: () => 'a topic cannot be kept in a variable. Use a text.',
  PM_IndefiniteVariable: (text: string) => `'${text}' covers many kinds, and a variable must hold just one.`,
  PM_IndefiniteVariable2: (name: string) =>
    `the value does not show exactly what kind '${name}' should be. Declare it first with 'that varies'.`,
  PM_VariablesEquated: (name: string) => `'${name}' reads as a kind of variable, not as a name. Choose another.`,
  PM_VarKOVClash: (name: string) => `'${name}' is a kind, so it cannot be a variable too. Choose another name.`,
  PM_GlobalRedeclared: (name: string, kind: string) =>
    `'${name}' is already a variable of the kind '${kind}'. Choose another name.`,
  PM_InitialiseQ1: (name: string) =>
    `'${name}' must start with a constant, not with another variable. Copy it with 'now' when play begins.`,
  PM_InitialiseQ2: (name: string) => `'${name}' cannot start as itself. Give a constant.`,
  PM_GlobalKindWrong: (name: string, kind: string, text: string) =>
    `'${name}' holds the kind '${kind}', and '${text}' is not a value of that kind.`,
  PM_CantQualifyVariableValues: (adverb: string) =>
    `a variable can be given a starting value, but '${adverb}' cannot be promised of it. Remove that word.`,
  PM_QuantityKindNothing: (name: string, kind: string) =>
    `'${name}' must always hold some ${kind}. To allow nothing, make it 'an object that varies'.`,
  PM_ObjectIsAction2: (name: string) => `to start '${name}' as an action, first declare it as 'an action that varies'.`,
});
