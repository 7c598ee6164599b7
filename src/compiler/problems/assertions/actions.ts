import { messages } from '../problem.js';

export const actionNameProblems = messages({
  PM_BadActionDeclaration: () => "say what the action applies to, as in 'an action applying to nothing'.",
  PM_ActionAlreadyExists: (name: string) =>
    `there is already an action called '${name}'. Write rules for that one, or choose another name.`,
  PM_ActionClauseUnknown: () =>
    "an action can be 'out of world', 'applying to …', 'requiring light' or 'with past participle …'. Part of this is none of those.",
  PM_ActionClauseRepeated: (clause: string) => `'${clause}' is said twice. Keep one.`,
  PM_MultiwordPastParticiple: () => "give the past participle of the action's first word only.",
  PM_ActionMisapplied: (words: string) =>
    `an action applies to 'nothing' or to kinds, such as 'one thing', and '${words}' is not one.`,
  PM_ActionAppliedToSubkind: () =>
    "an action applies to 'things', not to one kind of thing. Narrow it in its Understand sentence or with a check rule.",
  PM_ActionAppliedAccessToNonThing: () =>
    "only things can be 'visible', 'touchable' or 'carried'. Leave that word out.",
  PM_ActionBothValues: () => 'of the two that an action applies to, at least one must be an object.',
  PM_NamedAPIsArticle: () => 'an article alone cannot be the name of a kind of action.',
  PM_ActionsEquated: () => "two actions cannot be made the same. Use 'Instead of …, try …' to turn one into the other.",
  PM_ActionEquated: (name: string) =>
    `this would make '${name}' a kind of action, but it is already an object or a value.`,
  PM_ActionEquated2: (name: string) => `this would make '${name}' a kind of action, but it is already a variable.`,
  PM_ActionAdjective: (name: string) => `this would make '${name}' a kind of action, but it is already a property.`,
  PM_ActivityNoteUnknown: () =>
    "the brackets after an activity's name can say 'future action' or 'hidden in RULES command', and nothing else.",
  PM_BadActivityName: (name: string) => `'${name}' already has a meaning. Choose another name for the activity.`,
  PM_ActivityKindUnknown: (words: string) => `an activity works on a kind, and '${words}' is not one.`,
  PM_ActivityIndefinite: (words: string) => `'${words}' covers many kinds. Name the one that this activity works on.`,
  PM_ActivityMisnamed: () => "the name of an activity that works on a value must end with 'something'.",
});
