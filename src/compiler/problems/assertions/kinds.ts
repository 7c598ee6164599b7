import { messages } from '../problem.js';

export const kindProblems = messages({
  PM_BackdoorFigureCreation: (name: string) =>
    `there is no figure called '${name}'. Declare it with 'Figure of … is the file "…"'.`,
  PM_BackdoorSoundCreation: (name: string) =>
    `there is no sound called '${name}'. Declare it with 'Sound of … is the file "…"'.`,
  PM_BackdoorFileCreation: (name: string) =>
    `there is no file called '${name}'. Declare it with 'The File of … is called "…"'.`,
  PM_MixedConstants: (kind: string) =>
    `the values of '${kind}' are written in a notation, so it cannot have named values too. To name one, write '… ` +
    "is always …'.",
  PM_NoNewInstances: (kind: string) =>
    `the values of the kind '${kind}' are fixed, so a new one cannot be made. For a variable, add 'that varies'.`,
  PM_TableOfExistingKind2: (kind: string) =>
    `a table lists all the values of '${kind}'. Add this one to the table instead.`,
  PM_ChangedKind: (name: string, was: string, wanted: string) =>
    `'${name}' is already a value of the kind '${was}', so it cannot be of the kind '${wanted}'. Choose another ` +
    'name for one of them.',
  PM_CantUncreate: (name: string, wanted: string) =>
    `the name is taken to mean the object '${name}', which cannot become ${wanted}. Rename one of them, or move this sentence earlier.`,
  PM_KindsIncompatible: (name: string, was: string, wanted: string) =>
    `'${name}' is of the kind '${was}', so it cannot also be of the kind '${wanted}'. If two things are meant, ` +
    "make the second with 'called'.",
  PM_TooManyDuplicates: (most: number) =>
    `at most ${most} copies can be made at once. Use fewer, or one thing with a number as a property.`,
  PM_CantCreateImplicitly: (kind: string) =>
    `this would need a new value of the kind '${kind}', and those cannot be made. Give a particular value.`,
  PM_RoomAdrift: () =>
    "the map depends on 'room' being a kind of object and nothing narrower. Make a new kind instead.",
  PM_ThingAdrift: () =>
    "the world depends on 'thing' being a kind of object and nothing narrower. Make a new kind instead.",
  PM_RegionAdrift: () =>
    "the map depends on 'region' being a kind of object and nothing narrower. Make a new kind instead.",
  PM_DirectionAdrift: () =>
    "the map depends on 'direction' being a kind of object and nothing narrower. Make a new kind instead.",
  PM_DoorAdrift: () => "the map depends on 'door' being a kind of thing and nothing narrower. Make a new kind instead.",
  PM_BackdropAdrift: () =>
    "the world depends on 'backdrop' being a kind of thing and nothing narrower. Make a new kind instead.",
  PM_ContainerAdrift: () =>
    'containers and supporters must each stay a kind of thing and nothing narrower. For both at once, make one a ' +
    'part of the other.',
  PM_PluralOfQuoted: () => 'a plural is declared for a name, not for a text. Remove the quotation marks.',
  PM_PluralIsQuoted: () => 'a plural is a name, not a text. Remove the quotation marks.',
  PM_KindsCircular: (kind: string) =>
    `this would make '${kind}' a kind of one of its own kinds. Check which way round it should be.`,
  PM_KindsCircular2: (kind: string) => `'${kind}' cannot be a kind of itself. Name a more general kind.`,
  PM_KindUnalterable: (kind: string) =>
    `'${kind}' is already a kind of something that this does not fit within. A kind can be narrowed, but not ` +
    'moved elsewhere.',
  PM_InstanceNowKind: (name: string, instance: string) =>
    `'${name}' already refers to '${instance}', so it cannot become a kind. Declare the kind earlier in the ` +
    'source.',
  PM_KindAsActualValue: (name: string) =>
    `'${name}' already names a value, so it cannot be a kind too. Choose another name.`,
  PM_KindOfKindDisallowed: () => "there are no kinds of kind. Write 'a kind of thing' or 'a kind of value'.",
  PM_KindOfInstance: (name: string) => `'${name}' is one particular thing, and only a kind can have kinds.`,
  PM_KindOfActualValue: (name: string, hint: string) =>
    `'${name}' is not a kind, so nothing can be a kind of it. Declare it first.${hint}`,
  PM_KindOfEveryDisallowed: () => "'a kind of' takes a plain kind, with no word such as 'every' and no number.",
  PM_KindOfExotica: (name: string) => `there cannot be kinds of '${name}', only kinds of object and kinds of value.`,
  PM_DirectionSubkinded: () => 'there cannot be kinds of direction. Give directions an either/or property instead.',
  PM_KindUncertainDisallowed: (adverb: string) => `one kind either is or is not a kind of another. Remove '${adverb}'.`,
  PM_KindOfIs: () => "'a kind of' belongs after the verb, as in 'A gate is a kind of door'.",
  PM_KindIsAction: (name: string) =>
    `'${name}' is the name of an action, so it cannot be a value too. Choose another word.`,
});
