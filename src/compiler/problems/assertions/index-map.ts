import { messages } from '../problem.js';

export const mapHintProblems = messages({
  PM_MapHintUnknown: (words: string) =>
    `a hint for the map is a room 'mapped' beside another, a setting 'set to' a value, or a 'rubric'. '${words}' fits none.`,
  PM_MapDirectionClue: () => "'mapped as' needs a direction on each side.",
  PM_MapPlacement: () => "a room is 'mapped' in a direction 'of' another, or 'above' or 'below' it.",
  PM_MapPlacementDirection: () => "what follows 'mapped' should be a direction, but is not.",
  PM_MapNonLateral: () =>
    "only a compass direction can place a room on the page. For levels, write 'above' or 'below'.",
  PM_MapSettingUnknown: (name: string) => `the map has no setting called '${name}'.`,
  PM_MapSettingOfUnknown: (name: string) =>
    `a setting belongs to a room, a region, a kind or a level, and '${name}' is none of those.`,
  PM_MapSettingTooLong: () => "a setting's value is one number, word or quoted text.",
  PM_MapSettingTypeFailed: (wanted: string) => `this setting must be ${wanted}.`,
  PM_MapBadRubric: () =>
    "a rubric's text can be followed by its 'size', 'font', 'colour', and a position 'at … from …'.",
  PM_MapUnknownColour: () => 'the colour must be one of the named web colours, such as "Navy".',
  PM_MapUnknownOffset: () => 'a position is two numbers joined by an ampersand, such as 10&-30.',
  PM_MapUnknownOffsetBase: () => "what follows 'from' should be a room, but is not.",
});
