import { messages } from '../problem.js';

export const modelValueProblems = messages({
  PM_EmptyDataType: (name: string, kind: string) =>
    `'${name}' needs a value to start with, but the kind '${kind}' has none. Name one, or give a notation.`,
  PM_IndefiniteTextMeaningless: (owner: string) =>
    `a text on its own is a description, which ${owner} cannot have. Declare that property, or remove the text.`,
  PM_PropertyContradiction: (name: string) =>
    `two sentences disagree about the property '${name}' of the same thing. If two things are meant, give them ` +
    'different names.',
  PM_PropertyNotPermitted: (owner: string, name: string) =>
    `${owner} cannot have the property '${name}'. Give it a kind that can, or allow it with 'can be' or 'has'.`,
  PM_LateInferenceProblem: (name: string, wanted: string, value: string, kind: string) =>
    `the ${name} must be of the kind '${wanted}', but ${value} turns out to be of the kind '${kind}'. Say what it ` +
    'is.',
  PM_InstanceContradiction: (name: string) =>
    `this goes against what is always so of the kind, for the property '${name}'. Change 'always' or 'never' to ` +
    "'usually' or 'seldom'.",
  PM_TwoAppearances: () => 'two texts on their own describe the same thing. Join them, or say which property each is.',
  PM_SceneryDoublyDescribed: () =>
    'for scenery, a text on its own is the description, and this has one already. Remove one of them.',
  PM_PropertyUninitialisable: (name: string, kind: string) =>
    `the property '${name}' needs a value to start with, but the kind '${kind}' has none. Name one, or give a ` +
    'notation.',
  PM_VariableContradiction: (name: string) =>
    `'${name}' is given two different starting values. Keep one, or change it with 'now' when play begins.`,
  PM_EmptyKind2: (name: string, kind: string) =>
    `'${name}' needs a value to start with, but there is nothing of the kind '${kind}'. Make one.`,
  PM_RelationContradiction: (relation: string) =>
    `the ${relation} relation is one-to-one, but two things are related to the same one.`,
  PM_Relation1to1Right: (relation: string) =>
    `the ${relation} relation is one-to-one, but one thing is related to two.`,
  PM_RelationOtoVContradiction: (relation: string) =>
    `the ${relation} relation allows one thing on its left, but two are related to the same one.`,
  PM_RelationVtoOContradiction: (relation: string) =>
    `the ${relation} relation allows one thing on its right, but the same one is related to two.`,
});
