import { messages } from '../problem.js';

export const understandProblems = messages({
  PM_NontextualUnderstand: (words: string) =>
    `what the player types goes in quotation marks, and '${words}' has none. Write, for example, 'Understand "lamp" ` +
    `as the lantern'.`,
  PM_OldVerbUsage: () => `write 'Understand the command …' rather than 'Understand the verb …'.`,
  PM_UnderstandCommandWhen: () =>
    `one command cannot be a synonym of another only some of the time. Put 'when' on single lines of grammar instead.`,
  PM_NotNewCommand: (command: string) =>
    `"${command}" already has a meaning. To discard that, first write 'Understand the command "${command}" as ` +
    `something new'.`,
  PM_NotOldCommand: (words: string, hint: string) =>
    `a command can be understood as 'something new' or as a command that already exists, and ${words} is neither.${hint}`,
  PM_SpacyCommand: (command: string) => `a command is a single word, which "${command}" is not.`,
  PM_TooManyAliases: (limit: number) => `a command can have at most ${limit} synonyms.`,
  PM_TooManyGrammarLines: (command: string, limit: number) =>
    `at most ${limit} lines of grammar can start with "${command}". Join some with slashes or with a token of your own.`,
  PM_UnderstandNothingNonAction: () =>
    `'Understand nothing as …' removes the commands for an action, so it must be followed by the name of one.`,
  PM_UnderstandNothingWhen: () => `'Understand nothing as …' removes commands for good, so it cannot have a condition.`,
  PM_TextlessMistake: () =>
    `'as a mistake' can be followed only by a text in brackets, as in 'as a mistake ("Not now.")', or by a condition.`,
  PM_UnderstandVague: (words: string, hint: string) =>
    `'${words}' is not one particular meaning. After 'as' comes an action, a thing, a kind of thing, a named value, ` +
    `a token such as "[colour]", or 'a mistake'.${hint}`,
  PM_UnderstandVariable: (name: string) =>
    `'${name}' is a variable, and words can only be attached to something fixed. Try 'as a thing when the item ` +
    `described is ${name}'.`,
  PM_UnderstandAsActivity: (name: string) => `'${name}' is an activity, and a command can only lead to an action.`,
  PM_UnderstandAsBadValue: (kind: string) => `the player has no way to type ${kind}, so words cannot stand for one.`,
  PM_UnderstandAsQualified: (words: string) =>
    `'${words}' is a description, and words can only be attached to an object or a kind. Move the rest into a ` +
    `condition: '… when the item described is …'.`,
  PM_UnderstandActionPattern: (words: string) =>
    `'${words}' says what the action applies to, but the nouns come from the command. Give only the action's name.`,
  PM_UnderstandAsCompoundText: () =>
    `a text after 'as' must be the name of one token and nothing else, as in "[colour]". One command cannot be ` +
    `rewritten as another in this way.`,
  PM_UnderstandPluralValue: () => `only things and kinds of thing have plurals that the player can type.`,
  PM_BadWhen: (condition: string) => `the words apply only when '${condition}', which I cannot read as a condition.`,
  PM_WhenAction: () =>
    `the condition asks about the current action, but there is none until the command has been understood.`,
  PM_UnderstandMismatch: () => `its square brackets do not pair up. Each token has one '[' and one ']'.`,
  PM_UnderstandEmptyText: () => `the text is empty. It needs at least one word or token.`,
  PM_EmptyUnderstandLine: () => `'--' makes every word optional, so this would match even if nothing were typed.`,
  PM_UnderstandCommaCommand: () => `a token cannot be empty or have a comma in it.`,
  PM_LiteralPunctuation: (mark: string) =>
    `'${mark}' cannot be part of the grammar, because the parser divides commands at punctuation.`,
  PM_SlashedCommand: () =>
    `the first word of a command cannot have alternatives. Write a text for each, joined by 'or', or use ` +
    `'Understand the command … as …'.`,
  PM_OverAmbitiousSlash: () =>
    `a slash can only stand between single words. To offer a token, use 'or' and a new text.`,
  PM_SlashCutsDigits: (word: string) =>
    `the slash in '${word}' cuts off a number, which cannot be one of a choice of words. Use 'or' instead.`,
  PM_UnknownToken: (token: string, hint: string) =>
    `'[${token}]' is not a token, a kind or a description of things.${hint}`,
  PM_BizarreToken: (token: string) =>
    `'[${token}]' is a single value, and a token must describe what could be typed, as '[a number]' does.`,
  PM_OverComplexToken: (token: string) =>
    `'[${token}]' says too much for a token, which can have only adjectives and a kind. Define an adjective for it.`,
  PM_FilterQuantified: (token: string) => `in '[${token}]', 'any' should be followed by a kind, as in '[any door]'.`,
  PM_UnparsableKind: (kind: string) => `the player has no way to type ${kind}, so it cannot be a token.`,
  PM_UseTextNotTopic: () => `the token that matches any words is '[text]', even for an action that applies to a topic.`,
  PM_UseThingNotObject: () => `'[object]' is not a token. Write '[something]', '[thing]' or '[any room]'.`,
  PM_ObsoleteHeldTokens: () => `write '[something preferably held]' or '[things preferably held]'.`,
  PM_TextTokenRestricted: () =>
    `'[text]' cannot be used in a topic, since it would match anything. Try 'includes' with the other words.`,
  PM_TextFollowedBy: () => `'[text]' must come last or be followed by a fixed word, which shows where it stops.`,
  PM_MultipleMultiples: () => `only one token in a command can stand for several things.`,
  PM_ThreeValuedLine: () => `an action applies to at most two values, and this grammar gives more.`,
  PM_CantReverseOne: () => `'with nouns reversed' exchanges two values, and this grammar gives fewer.`,
  PM_GrammarMismatchesAction: (action: string, wanted: string, given: string) =>
    `${action} applies to ${wanted}, but this grammar gives ${given}.`,
  PM_TwoValuedToken: () => `a token can give only one value, and this grammar gives more.`,
  PM_MixedOutcome: (token: string) =>
    `the ways of typing '[${token}]' disagree. All must give a value of the same kind, or none must give a value.`,
  PM_GrammarIllFounded: (token: string) => `'[${token}]' is defined in terms of itself, so it could never be matched.`,
  PM_GrammarBadRelation: (name: string, hint: string) => `there is no relation called '${name}'.${hint}`,
  PM_GrammarObjectlessRelation: () =>
    `'[something related by …]' can only be part of the name of an object, since it needs something to be related to.`,
  PM_GrammarValueRelation: (name: string) =>
    `the ${name} relation must lead from what is being named to other objects, and does not.`,
  PM_GrammarValueRelation2: (name: string) =>
    `the ${name} relation leads to values, and a name can only borrow from objects. Try a property instead.`,
  PM_GrammarTokenCowardice: (name: string) => `the ${name} relation cannot be followed in that direction in a name.`,
  PM_RelatedByEquality: () => `everything is equal only to itself, so this would define a name in terms of itself.`,
  PM_UnknownUnderstandProperty: (name: string, hint: string) => `there is no property called '${name}'.${hint}`,
  PM_BadUnderstandProperty: () => `a property is understood 'as describing' or 'as referring to' something.`,
  PM_BadUnderstandPropertyAs: (words: string) => `'${words}' is not the name of a thing or of a kind of thing.`,
  PM_UnderstandPropertyAsNonObjectKind: (words: string) =>
    `'${words}' is not an object, and only objects can be named by their properties.`,
  PM_UnknownUnpermittedProperty: (property: string, owner: string) =>
    `${owner} cannot have the property '${property}'.`,
  PM_BadReferringProperty: (kind: string) =>
    `the property holds ${kind}, which the player has no way to type, so it cannot be part of a name.`,
  PM_ThingReferringProperty: () =>
    `the property holds an object. To use one object's name in another's, relate them and write '[something ` +
    `related by …]'.`,
  PM_BadVisibilityWhen: (condition: string) =>
    `the property is part of the name only when '${condition}', which I cannot read as a condition.`,
});
