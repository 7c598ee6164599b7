import { messages } from '../problem.js';

export const testProblems = messages({
  PM_TestMultiWord: () => "a test's name is typed as one word. Shorten it, or join its words with hyphens.",
  PM_TestQuoted: () => "a test's name is written without quotation marks.",
  PM_TestDuplicate: (name: string) => `there are two tests called '${name}'. Rename one.`,
  PM_TestContainsUndo: () =>
    'a test cannot UNDO, since that would also undo its own progress. Type that command from a script.',
  PM_TestCommandTooLong: (limit: number) => `a command can have at most ${limit} characters. Check for a missing '/'.`,
  PM_TestDoubleWith: () => "what the player must have is introduced by 'holding', not by a second 'with'.",
  PM_TestBadRequirements: (words: string) =>
    `the commands can be followed by 'in' a room and 'holding' some things, but '${words}' fits neither.`,
});
