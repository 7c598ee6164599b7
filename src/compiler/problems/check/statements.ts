import { messages } from '../problem.js';

export const statementProblems = messages({
  PM_UnknownPhrase: (words: string, hint: string) =>
    `no phrase is worded like '${words}'. Check the wording, and that the rule before it ends with a full stop or a ` +
    `blank line.${hint}`,
  PM_UnpairedBrackets: () =>
    `the brackets or braces in this phrase do not pair up. Each '(' needs a ')', and each '{' a '}'.`,
  PM_WrongContinue: () =>
    `there is no phrase 'continue'. To go round a loop again write 'next'; in a rule, 'continue the action'.`,
  PM_CantUseOutsideLoop: (word: string) =>
    `'${word}' belongs inside a 'repeat' or 'while' loop, and there is none here.`,
  PM_CalledInRepeat: () =>
    `what a loop runs through cannot use '(called …)'. The loop's own name stands for each value.`,
  PM_ChangeToWrongValue: (wanted: string, given: string) => `this holds ${wanted}, and ${given} cannot be put in it.`,
  PM_CantChangeConstants: (name: string) =>
    `'${name}' is fixed for the whole story. For something that can change, make a variable.`,
  PM_CantChangeScore: () => `this story keeps no score. To have one, add the sentence 'Use scoring.'`,
  PM_ValueAsStorageItem: (words: string) =>
    `'${words}' is a value, but not a place where one is kept. Only a variable, a property or an entry can be changed.`,
  PM_ValueAsTableReference: (words: string) => `'${words}' is not an entry in a table, as 'the price entry' would be.`,
  PM_NotAnLvalue: (words: string) =>
    `this would alter '${words}', which is constant. Copy it with 'let', and alter the copy.`,
  PM_CantIncrementKind: (kind: string) => `this holds ${kind}, which is not a quantity that can go up or down.`,
  PM_BadLocalKOV: (words: string) => `'${words}' could be many kinds, and a temporary value needs exactly one.`,
  PM_NoNaturalDefault: (kind: string) => `${kind} has no default value to start from. Give the value itself.`,
  PM_CantLetEmptyList: () =>
    `an empty list does not show what it is a list of. Write, say, 'let L be a list of numbers'.`,
  PM_DimensionallyImpossibleLetVariable: () =>
    `the result of this arithmetic has dimensions that match no kind, so it cannot be stored. Say what such a product ` +
    `is, with a sentence of the form 'A … times a … specifies a …'.`,
  PM_ProtectedFromLet: (name: string) =>
    `'${name}' is counting a loop, and cannot be changed inside it. Use another name.`,
  PM_LetCreatedInIf: () =>
    `a name made in the one phrase after 'if …,' or 'otherwise' is gone before it can be used. Make it before the 'if'.`,
  PM_CaseValueUnknown: (words: string) =>
    `the case '${words}' means nothing to me. Each '--' needs a constant after it.`,
  PM_CaseValueMismatch: (given: string, wanted: string) =>
    `this case is ${given}, but the value being tested is ${wanted}.`,
  PM_CaseValueNonConstant: (words: string) =>
    `a case must be a constant, and '${words}' can vary. Test it with 'if' and 'otherwise if' instead.`,
  PM_CaseValueDuplicated: (words: string) =>
    `there is already a case for '${words}', so this one could never be reached.`,
  PM_WrongEndToPhrase: (duty: string) => `this is no way to end a phrase that has to ${duty}.`,
  PM_ReturnWrongKind: (given: string, wanted: string) =>
    `this decides on ${given}, but the phrase has to decide on ${wanted}.`,
  PM_RedundantReturnKOV: () =>
    `'decide on' belongs in a phrase that begins 'To decide which …', and this is not in one.`,
  PM_RuleNotAllowedOutcome: () =>
    `this rule's rulebook produces no value, so it can have no result. Write just 'rule succeeds'.`,
  PM_RuleOutcomeWrongKind: (given: string, wanted: string) =>
    `this result is ${given}, but the rulebook produces ${wanted}.`,
  PM_MisplacedRulebookOutcome: (name: string, rulebook: string) =>
    `'${name}' is an outcome of some other rulebook, and means nothing in the ${rulebook}.`,
  PM_MisplacedRulebookOutcome2: (name: string) =>
    `'${name}' is a rulebook's outcome, so it can end a rule but not a phrase.`,
});
