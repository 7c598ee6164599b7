import { messages } from '../problem.js';

export const sentenceProblems = messages({
  PM_TextNotClosing: () =>
    'a text ends a sentence only if it ends in a full stop, or a question or exclamation mark. Put a full stop after this one.',
  PM_NoSuchVerb: () =>
    "this has no verb that I know. Check the spelling and the full stops, or define the verb earlier, as in 'The " +
    "verb to love means the loving relation'.",
  PM_NoSuchVerbComma: () =>
    'this has no verb that I know. The comma suggests a rule, but only some rules can do without a colon: try one ' +
    'in place of the comma.',
  PM_NoSuchVerbNumberedColon: () =>
    'this has no verb that I know. A colon between figures is read as part of a value, so if it should begin a ' +
    'rule, put a line break after it.',
  PM_RuleWithoutColon: () =>
    'this opens like a rule, but no colon and phrases follow. Write, for example, \'Before jumping: say "Ready."\'.',
  PM_IfOutsidePhrase: () =>
    "'if' works only inside a rule or phrase. Look above it for a full stop that should be a semicolon.",
  PM_IfInAssertion: () =>
    "an assertion is true from the start, so it cannot depend on 'if'. If this belongs to a rule, look above it " +
    'for a full stop that should be a semicolon.',
  PM_NonPresentTense: () => 'assertions describe the world as play begins, so they must be in the present tense.',
  PM_NegatedVerb1: () => "an assertion must say what is so, not what isn't. Leave it out, or say what holds instead.",
  PM_TwoLikelihoods: () => "this says how certain it is twice. Keep one word such as 'usually' or 'never'.",
  PM_StartsWithComma: () => 'a sentence cannot begin with a comma. Remove it, or the full stop before it.',
  PM_EndsWithComma: () => 'a sentence cannot end with a comma. Use a full stop.',
});
