import { messages } from '../problem.js';

export const sentenceProblems = messages({
  PM_ParaEndsInColon: () =>
    'a colon promises phrases to follow, but the paragraph ends there. Remove any blank line after the colon.',
  PM_SentenceEndsInColon: () => 'a full stop comes straight after a colon. Keep one of them.',
  PM_SentenceEndsInSemicolon: () => 'a full stop comes straight after a semicolon. Keep one of them.',
  PM_SemicolonAfterColon: () => 'a semicolon comes straight after a colon. Keep one of them.',
  PM_SemicolonAfterStop: () => 'a semicolon comes straight after a full stop. Keep one of them.',
  PM_UnexpectedSemicolon: () =>
    'a semicolon follows this, but it is not inside a rule or phrase. Use a full stop; or, if it should be in a ' +
    'rule, look above it for a missing colon, a stray full stop or a blank line.',
  PM_Undefined: () => 'no phrases follow the colon, since the next words start another rule. To have it do nothing, say so.',
  PM_TooManyWords: (limit: number) =>
    `one phrase, preamble, substitution or table entry can have at most ${limit} words. Look for a missing semicolon, or divide it.`,
  PM_BracketsTooDeep: (limit: number) => `brackets and braces can be nested at most ${limit} deep.`,
});
