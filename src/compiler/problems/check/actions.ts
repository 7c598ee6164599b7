import { messages } from '../problem.js';

export const actionProblems = messages({
  PM_APUnknown: (action: string, hint: string) =>
    `'${action}' does not describe any action that I know. Check the name of the action, and that each noun exists ` +
    `and is of a kind that the action applies to.${hint}`,
  PM_APWithNoParticiple: (action: string, hint: string) =>
    `'${action}' should describe an action, but has no word ending in -ing, as 'taking the lamp' has.${hint}`,
  PM_APWithBadWhen: (condition: string) =>
    `the rule is to apply only when '${condition}', which I cannot read as a condition. Check the names in it.`,
  PM_APWithDisjunction: () =>
    `each of the actions joined by 'or' has nouns of its own. A list of actions shares the nouns at its end, as in ` +
    `'pushing or pulling the lever'; otherwise write a rule for each.`,
  PM_APWithImmiscible: () =>
    `the actions joined by 'or' cannot share their nouns. Only the last in the list may be followed by nouns, and ` +
    `all of them must apply to that many. Write a rule for each.`,
  PM_APClauseIndefinite: (words: string) =>
    `'${words}' does not say what kind of value the action applies to. Name the kind, as in 'a number'.`,
  PM_NonActionIn: () =>
    `'in …' says where an action happens, and no action is named. Try a condition: 'when the location is …'.`,
  PM_NonActionInPresenceOf: () =>
    `'in the presence of …' qualifies an action, and no action is named. Try a condition: 'when the player can see …'.`,
  PM_GoingWithoutObject: (word: string, value: string) =>
    `'${value}' is not an object, so nobody can be going ${word} it.`,
  PM_GoingWrongKind: (word: string, value: string) =>
    `'${value}' is the wrong kind of object for 'going ${word}'. Rooms and regions follow 'from' and 'to'; things ` +
    `follow 'by', 'through' and 'with'.`,
  PM_NamedAPWithActor: () =>
    `a named kind of action says what is done, and cannot say who does it. Leave the actor out here, and name them ` +
    `in the rules that use it.`,
  PM_PTAPMakesCallings: () =>
    `an action that is counted in times or turns cannot also give a name with '(called …)', because the name would ` +
    `mean something different on each occasion. Use 'the noun' in the rule instead.`,
  PM_PastTableLookup: () =>
    `an action that is counted in times or turns cannot also choose a table row, because the count might be for ` +
    `that row or for all of them. Keep a count in the table instead.`,
  PM_PastActionCalled: () =>
    `an action in the past cannot give a name with '(called …)', because it may have happened to many things.`,
  PM_PTAPTooComplex: () =>
    `the story remembers only whether one action has been done to one particular thing, as in 'we have taken the ` +
    `lamp'. For anything more, set a property or variable when the action happens.`,
  PM_ActionNotSpecific: (action: string) =>
    `'${action}' could be any of many actions, and I need exactly one. Name a single action and each of its nouns.`,
  PM_ActionTooSpecific: (action: string) =>
    `'${action}' says where or how the action happens, which is not ours to choose. Give only the actor, the action ` +
    `and its nouns.`,
  PM_UnknownTryAction1: (action: string) => `'${action}' gives the action a value of a kind that it does not apply to.`,
  PM_UnknownTryAction2: (action: string) =>
    `'${action}' is not an action that I know. Check its name, which should end in -ing, and the names of its nouns.`,
});
