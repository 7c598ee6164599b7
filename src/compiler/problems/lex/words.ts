import { messages } from '../problem.js';

export const lexProblems = messages({
  PM_UnendingQuote: () =>
    'this quoted text is still open when the source ends. The missing quotation mark may be well before this ' +
    'point, since each one after it is then read the wrong way round.',
  PM_UnendingComment: () =>
    "this comment is still open when the source ends. Comments nest, so every '[' inside one needs its own ']'.",
  PM_UnendingI6: () => "this passage of Inform 6 is still open when the source ends. Close it with '-)'.",
  PM_WordTooLong: (limit: number) => `a word outside quotation marks can have at most ${limit} characters.`,
  PM_TooMuchQuotedText: (limit: number) =>
    `one quoted text can have at most ${limit} characters. Check for a missing quotation mark, or divide the text.`,
});
