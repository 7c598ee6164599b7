import { messages } from '../problem.js';

export const publishingProblems = messages({
  PM_BadTitleSentence: () =>
    "quoted text at the very start is the story's title, and can be followed only by 'by' and the author.",
  PM_BadEpisode: () => `write a number and a quoted series, as in 'The story is episode 2 of "Tides"'.`,
  PM_LicenceDetailUnknown: (detail: string) =>
    `a story or extension has a 'licence', 'copyright', 'origin' and 'rights history', but no '${detail}'.`,
  PM_LicenceUnquoted: () => 'this detail must be given as one quoted text.',
  PM_ExtensionLicenceOutsideExtensions: () => "only an extension can speak of 'this extension'. Write 'this story'.",
  PM_NoSuchLicence: (code: string) => `'${code}' is not an SPDX licence code, as 'MIT' and 'CC-BY-4.0' are.`,
  PM_DeprecatedLicence: (code: string) => `SPDX has retired the code '${code}'. Use the one that replaced it.`,
  PM_CopyrightSaysCopyright: () =>
    "give only the owner and the year: the word 'copyright' is added when it is printed.",
  PM_EarlyCopyrightDate: (year: number) => `the year cannot be before ${year}.`,
  PM_BadRevisionDate: () => 'the second year must be later than the first.',
  PM_BadOriginURL: () => "the origin is a web address, starting with 'http://' or 'https://'.",
  PM_ReleaseAlong: (words: string) =>
    `'${words}' is not something that a release can include, as 'cover art', 'a website' and 'the source text' are.`,
  PM_SeparateDeprecated: () => "figures and sounds are released together: write 'separated resources'.",
  PM_NoSuchPublicRelease: () =>
    "'public' and 'private' apply only to the solution, the source text and the library card.",
  PM_UnreleasedRelease: () => 'this source only wraps an existing story file for release, so there is nothing to play.',
});
