import { messages } from '../problem.js';

export const headingProblems = messages({
  PM_HeadingOverLine: () =>
    'this starts like a heading, but runs on to another line. Keep a heading to one line, with a blank one below.',
  PM_HeadingStopsBeforeEndOfLine: () =>
    'this starts like a heading, but a full stop or colon ends it before its line does. Use a dash in its place.',
  PM_UnknownVirtualMachine: () =>
    "the brackets name no known story file format. Try '(for Glulx only)' or '(for Z-machine only)'.",
  PM_UnknownLanguageElement: () =>
    "the brackets name no known part of the language. One that exists is 'interactive fiction'.",
  PM_DialogueOnSectionsOnly: () => "only a Section can be marked '(dialogue)'. Put one under this heading.",
  PM_HeadingInPlaceOfUnincluded: (title: string) =>
    `this would replace part of ${title}, which is not included. Include it, or correct its title and author.`,
  PM_HeadingInPlaceOfUnknown: (title: string) =>
    `${title} has no heading of that name. Copy the whole heading from the extension.`,
  PM_UnequalHeadingInPlaceOf: () =>
    'a heading can only replace one of its own rank: a Chapter for a Chapter, a Section for a Section.',
  PM_HeadingInPlaceOfSubordinate: () =>
    'this replacement lies under a heading that is itself a replacement. Move it outside that heading.',
});
