import { messages } from '../problem.js';

export const blockProblems = messages({
  PM_BothBlockSyntaxes: () =>
    "one definition groups its phrases both with 'begin' and 'end' and with colons and indentation. Choose one style.",
  PM_BadOldSyntax: () => 'this definition groups its phrases by indentation, so this line must end with a colon.',
  PM_NotInOldSyntax: () =>
    "a choice between cases, 'if X is:', must be written with colons and indentation, not with 'begin' and 'end'.",
  PM_NonflushRule: () =>
    'a definition that groups its phrases by indentation must itself start at the left margin. Remove the tab.',
  PM_RunOnsInTabbedRoutine: () =>
    'this phrase shares a line with the one before. Where blocks are shown by indentation, give each its own line.',
  PM_MisalignedIndentation: () =>
    'this line is indented to a depth that fits no open block. Phrases start one tab in, and go one tab further ' +
    'after each line that ends with a colon.',
  PM_EmptyIndentedBlock: () =>
    'the colon opens a block, but nothing is in it. Indent the phrases that belong to it by one more tab.',
  PM_TooMuchIndentation: (limit: number) =>
    `blocks can be indented at most ${limit} tabs deep. Move the inner part into a phrase of its own.`,
  PM_BlockNestingTooDeep: (limit: number) =>
    `blocks can be nested at most ${limit} deep. Check that each 'begin' has its 'end'.`,
  PM_MisalignedOtherwise: () =>
    "this 'otherwise' has no 'if' above it at the same depth. Line the two up, and end both with colons or neither.",
  PM_MisarrangedOtherwise: () => "an 'otherwise if' cannot follow the plain 'otherwise'. Put the plain one last.",
  PM_OtherwiseIfAfterOtherwise: () =>
    "this 'otherwise if' could never be reached, as a plain 'otherwise' comes before it. Put the plain one last.",
  PM_DoubleOtherwise: () => "this 'if' already has a plain 'otherwise'. Give one of them a condition, or merge them.",
  PM_OtherwiseWithoutIf: () => "there is no 'if' or 'unless' for this 'otherwise' to belong to.",
  PM_OtherwiseInNonIf: (keyword: string) =>
    `the open block here is a '${keyword}', which takes no 'otherwise'. Perhaps 'end ${keyword}' is missing.`,
  PM_OtherwiseIfMisplaced: () =>
    "'otherwise if' can only continue an 'if' that opens a block. Write the 'if' with a colon, not a comma.",
  PM_PlainOtherwiseAfterIfComma: () =>
    "an 'otherwise' on its own straight after 'if ..., ...' could belong to either of two conditions. Give the " +
    "inner 'if' a block, or write 'otherwise' and its phrase together.",
  PM_MisalignedCase: () => "a case must stand exactly one tab inside an 'if X is:', and this one does not.",
  PM_NonCaseInIf: () =>
    "only cases, written '-- value:', can stand directly inside 'if X is:'. Indent this phrase under one of them.",
  PM_DefaultCaseNotLast: () => "this case comes after '-- otherwise:', which must be the last.",
  PM_BeginWithoutEnd: (keyword: string) => `the definition finishes with this block still open. Add 'end ${keyword}'.`,
  PM_EndWithoutBegin: () => "no block is open here for this 'end' to close. Perhaps a 'begin' is missing.",
  PM_WrongEnd: (keyword: string) => `the innermost open block must be closed first, with 'end ${keyword}'.`,
  PM_LoopWithoutBody: () =>
    'nothing follows this for it to control. End the line with a colon, and indent the phrases that belong to it.',
});
