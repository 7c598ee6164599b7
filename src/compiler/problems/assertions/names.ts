import { messages } from '../problem.js';

export const nameProblems = messages({
  PM_EnigmaticPronoun: (word: string) =>
    `nothing has been mentioned under this heading that '${word}' could mean. Use a name.`,
  PM_EnigmaticThey: () =>
    "'they' can stand for one thing with a plural name, but not for several things. List them by name.",
  PM_TextWithoutSubject: () =>
    "a text on its own describes whatever was last mentioned, and nothing has been under this heading. Write 'The " +
    "description of … is' before it.",
  PM_NameIsArticle: (name: string) => `'${name}' is an article, so it cannot be a whole name. Choose another.`,
  PM_TooLongName: (most: number) =>
    `a name can have at most ${most} words. Shorten it, or look for a missing full stop.`,
  PM_NameWithText: (name: string) =>
    `this would make something called '${name}', but a name cannot hold quoted text. Look for a missing full ` +
    'stop, or use a printed name.',
  PM_NameWithBrackets: (name: string) =>
    `this would make something called '${name}', but a name cannot hold brackets. Use a printed name for those.`,
  PM_CommaInName: (name: string) =>
    `this would make something called '${name}', but a name cannot hold a comma. Use a printed name for that.`,
  PM_NameIsBackticked: (name: string) => `'${name}' has a backtick in it, which no name may. Remove it.`,
  PM_NameReserved: (name: string) => `the language keeps the word '${name}' for itself. Choose another name.`,
  PM_NameBestAvoided: (name: string) =>
    `other sentences would divide the name '${name}' at 'with' or 'having'. Join its words with hyphens, or ` +
    'choose another.',
  PM_ObjectIncWhen: (name: string) =>
    `this would make something called '${name}', and a name with 'when' or 'while' in it is nearly always a ` +
    "mistake. If it is meant, write 'There is a thing called …'.",
  PM_CalledWithoutKind: (what: string) =>
    `'called' must follow a kind, and '${what}' is not one. Declare it first, as in 'A fish is a kind of animal'.`,
  PM_MultipleCalled: () =>
    "'called' names one thing, not several. List the names instead, as in 'Ann and Bo are women'.",
  PM_CalledArticle: () => 'an article alone cannot be what something is called. Add a name after it.',
});
