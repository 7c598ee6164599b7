import { messages } from '../problem.js';

export const phraseProblems = messages({
  PM_BareTo: () => "'To' must be followed by the wording of the new phrase, as in 'To ring the bell: …'.",
  PM_DontCallPhrasesWithCalled: () => "a phrase gets a name from '(this is …)', not from '(called …)'.",
  PM_RedefinedNow: () =>
    "no new phrase can start with 'now'. Define a relation for 'now' to change, or pick another word.",
  PM_SaySlashed: () =>
    "'say' marks a text substitution, so it cannot be one of several first words. Define two phrases.",
  PM_SayWithPhraseOptions: () => 'the comma starts a list of options, which a text substitution cannot have.',
  PM_TooManyPhraseOptions: (limit: number) => `a phrase can have at most ${limit} options. Divide it into several.`,
  PM_TooManyTokens: (limit: number) => `a phrase can take at most ${limit} values. Divide it into several.`,
  PM_PhraseTooLong: (limit: number) => `a phrase's wording can have at most ${limit} words and values. Shorten it.`,
  PM_MustBeOneWord: () => 'a phrase needs at least one fixed word outside the brackets, for it to be recognised by.',
  PM_AdjacentTokens: () =>
    'two bracketed values stand side by side, so nothing shows where one ends. Put a word between.',
  PM_MustNotBeBackticked: () => "a phrase's wording cannot hold a backtick, which has its own meaning in texts.",
  PM_ConflictedReturnKinds: () => 'two phrases with the same wording decide different kinds of value. Reword one.',
  PM_QuotedInPhrase: () => "a phrase's fixed words cannot be quoted. To take a text, write '(T - a text)'.",
  PM_TokenWithEmptyBrackets: () => "the brackets are empty. Remove them, or fill them in as in '(N - a number)'.",
  PM_TokenWithNestedBrackets: () => 'the name before the hyphen cannot have brackets of its own.',
  PM_TokenWithoutOpenBracket: () => "there is a ')' with no '(' before it.",
  PM_TokenWithoutCloseBracket: () => "there is a '(' with no ')' after it.",
  PM_TokenMisunderstood: (words: string) =>
    `'(${words})' should be a name, a hyphen with a space each side, and a kind, as in '(N - a number)'.`,
  PM_BadTypeIndication: (words: string, hint: string) =>
    `after the hyphen comes a kind or a description, and '${words}' is neither.${hint}`,
  PM_NoninlineUsesNonvalues: (words: string) =>
    `only a phrase written in Inform 6 can take '${words}'. Give a kind of value here.`,
  PM_PhraseTokenQuantified: (words: string) =>
    `the brackets stand for one value, but '${words}' speaks of several. Write 'a' or 'an' instead.`,
  PM_UnknownValueToDecide: (words: string) =>
    `'${words}' should be the kind of the result, such as 'number' or 'room', but is no kind.`,
  PM_TruthStateToDecide: () => "a phrase that answers yes or no is written 'To decide whether …'.",
  PM_ReturnKindVague: () =>
    "'value' does not say enough about the result. Name its kind, as in 'To decide which number is …'.",
  PM_ReturnKindUndetermined: (letter: string) =>
    `the result is of kind ${letter}, but none of the phrase's values says what ${letter} is.`,
  PM_UndeclaredKindVariable: (letter: string) =>
    `nothing says what kind ${letter} stands for. Write one of the values as 'value of kind ${letter}'.`,
  PM_DoublyDeclaredKindVariable: () =>
    "each letter is introduced by 'of kind' only once. Elsewhere write the letter alone.",
  PM_MasksRelation: (words: string) =>
    `'is ${words}' already tests a relation, so this phrase would never be used. Reword it.`,
  PM_PhraseNameDuplicated: (name: string) => `'${name}' is already the name of something. Choose another.`,
  PM_NamedGeneric: (name: string) =>
    `this phrase works on values of many kinds, so '${name}' would have no one kind. Narrow it, or drop the name.`,
});
