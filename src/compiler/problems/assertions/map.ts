import { messages } from '../problem.js';

export const mapProblems = messages({
  PM_StageNotRoomable: () =>
    'a story with no rooms is set in a room called the Stage, but this makes the Stage something else. Add a room, or rename it.',
  PM_DirectionTooLong: (most: number) => `a direction's name can have at most ${most} words.`,
  PM_TooManyDirections: (most: number) => `there can be at most ${most} directions.`,
  PM_NamelessDirection: () => "a direction needs a name, as in 'Aft is a direction'.",
  PM_ImproperlyMadeDirection: (name: string) =>
    `a direction must be made by the plain sentence '${name} is a direction'. Say anything more about it ` +
    'afterwards.',
  PM_MiseEnAbyme: () => "nothing can hold itself. If two things are meant, make the second with 'called'.",
  PM_RegionRelation: () => 'a region can only be inside another region.',
  PM_RegionRelation2: () =>
    'a region can be inside another region, but not inside a room or thing. Turn the sentence round.',
  PM_RegionRelated: () =>
    "this places a nameless region, and regions have no one place. If the first words are its name, write 'There " +
    "is a region called …'.",
  PM_ExistingRegion: (name: string) =>
    `this is read as making '${name}' a region. For a new one, write 'There is a region called …'.`,
  PM_MapFromNowhere: () => 'a way can lead to nowhere, but cannot start there.',
  PM_MapFromNonroom2: (text: string) => `'${text}' is not a room or door, so no way can lead from it.`,
  PM_MapToNonobject: (text: string) => `'${text}' is not a room or door, so no way can lead to it.`,
  PM_MapNonObject: (text: string) => `'${text}' is a value, so it cannot lie in a direction.`,
  PM_NoMapOrigin: () => "no room has been mentioned for this direction to lead from. Write 'of' and a room after it.",
  PM_WayFromUnclear: () => "this does not say where the direction leads from. Add 'of' and a room.",
  PM_CantAssertNegatedEverywhere: () => "'not everywhere' does not say where. Name the rooms, or leave it out.",
  PM_HereFailedOnNothing: () => "'nothing' cannot be put anywhere. Leave the sentence out.",
  PM_ValueEverywhere: (text: string) => `'${text}' is a value, and only a backdrop can be everywhere.`,
  PM_NonInstanceHere: (text: string) => `'${text}' is not an object, so it has no place.`,
  PM_EverywhereNonBackdrop: () => 'only a backdrop can be everywhere. Make it one, or name a room.',
  PM_KindNowhere: (kind: string) => `'${kind}' is a kind, and only particular things can be given a place like this.`,
  PM_KindOfBackdropEverywhere: () => 'a whole kind cannot be everywhere. Say so of each backdrop.',
  PM_NowhereDescribed: () => "'nowhere' means no room at all, so nothing can be said about it. Choose another name.",
});
