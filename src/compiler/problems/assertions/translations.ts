import { messages } from '../problem.js';

const unknown =
  (what: string) =>
  (name: string): string =>
    `only something that exists can have a name in Inform 6, and there is no ${what} called '${name}'.`;
const repeated = (what: string) => (): string => `this ${what} has a name in Inform 6 already, and can have only one.`;

export const translationProblems = messages({
  PM_CantTranslateIntoEnglish: () => 'the source is in English already, so nothing can be translated into it.',
  PM_CantTranslateValue: (language: string) =>
    `this story does not use ${language}, so nothing can be translated into it.`,
  PM_TranslatedToNonIdentifier: () =>
    'a name in Inform 6 is quoted, and has up to 31 letters, digits and underscores, the first not a digit.',
  PM_TranslatedUnknownCategory: () =>
    "end the name with a word for what it is, such as 'property', 'variable', 'action' or 'rule'.",
  PM_NonPropertyTranslated: unknown('property'),
  PM_NonQuantityTranslated: unknown('variable'),
  PM_TranslatesNonAction: unknown('action'),
  PM_TranslatesNonActivity: unknown('activity'),
  PM_TranslatesNonRulebook: unknown('rulebook'),
  PM_TranslatesNonTable: unknown('table'),
  PM_TranslatesNonTableColumn: unknown('column'),
  PM_BadObjectTranslation: unknown('object or kind'),
  PM_TranslatesNonInstance: unknown('value'),
  PM_TranslatesNonPhrase: unknown('phrase'),
  PM_TranslatedTwice: repeated('property'),
  PM_QuantityTranslatedAlready: repeated('variable'),
  PM_TranslatesActionAlready: repeated('action'),
  PM_TranslatesActivityAlready: repeated('activity'),
  PM_TranslatesRulebookAlready: repeated('rulebook'),
  PM_TranslatesTableAlready: repeated('table'),
  PM_TranslatesTableColumnAlready: repeated('column'),
});
