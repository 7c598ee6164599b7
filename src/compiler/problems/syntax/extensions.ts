import { messages } from '../problem.js';

export const extensionProblems = messages({
  PM_BogusExtension: () =>
    'no extension has this title and author. Check both, and that --external names the folder that holds Extensions.',
  PM_IncludeExtQuoted: () => "an extension's title is written without quotation marks.",
  PM_ExtTitleTooLong: (limit: number) => `an extension's title can have at most ${limit} characters.`,
  PM_ExtAuthorTooLong: (limit: number) => `the name of an extension's author can have at most ${limit} characters.`,
  PM_ExtVersionMalformed: (version: string) =>
    `'${version}' is not a version number. Write one to three numbers with dots between, such as 2 or 2.1.4.`,
  PM_ExtVersionTooLow: (found: string | undefined) =>
    `the copy found has ${found ? `version ${found}` : 'no version number'}. It must have the same first number ` +
    'as the version asked for, and be no older.',
  PM_ExtInadequateVM: () =>
    "that extension's opening sentence restricts it to another story file format than this one.",
  PM_ExtMiswordedBeginsHere: () => "an extension must open with 'Version 1 of Title by Author begins here.'",
  PM_ExtMultipleBeginsHere: () => "an extension can say 'begins here' only once, in its first sentence.",
  PM_ExtBeginsAfterEndsHere: () => 'the extension has already ended. Give each extension a file of its own.',
  PM_ExtNoEndsHere: (title: string) => `this extension never ends. Close it with '${title} ends here.'`,
  PM_ExtMultipleEndsHere: () => "an extension can say 'ends here' only once, in its last sentence.",
  PM_ExtMisidentifiedEnds: (title: string) => `the extension began under another title. Write '${title} ends here.'`,
  PM_ExtSpuriouslyContinues: () =>
    "this comes after the extension's 'ends here'. Move it up, or put it below a '---- DOCUMENTATION ----' line.",
});
