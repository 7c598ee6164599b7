import { messages } from '../problem.js';

export const notationProblems = messages({
  PM_LPNotKOV: (name: string) =>
    `a notation writes the values of a kind, but '${name}' is not one. Declare the kind first, as in 'A weight is a kind of value'.`,
  PM_LPBuiltInKOV: (kind: string) =>
    `the values of '${kind}' cannot be given a new notation. Only a kind of value that the source declares can have one.`,
  PM_LPEnumeration: (kind: string) =>
    `'${kind}' has named values, so it cannot also have a numerical notation. Use one way or the other.`,
  PM_DuplicateUnitSpec: (text: string) =>
    `${text} means a value already, so it cannot be a new notation. Add a unit to it.`,
  PM_LPWithoutElement: () => "a notation needs a number in it, to show where the value goes, as in '10kg'.",
  PM_LPTooManyElements: (most: number) => `a notation can have at most ${most} numbers in it.`,
  PM_LPTooComplicated: (most: number) => `a notation can have at most ${most} characters. Try a shorter one.`,
  PM_LPElementTooLarge: () => 'the parts of this notation are too large to be stored together. Narrow their ranges.',
  PM_LPNotAllNamed: (parts: number) => `this notation has ${parts} parts, and if any is named then all must be.`,
  PM_LPTooManyPartNames: (parts: number) => `there are more names here than parts, of which the notation has ${parts}.`,
  PM_LPRepeatedPartNames: (name: string) => `two parts are called '${name}'. Give each a name of its own.`,
  PM_LPPartNamesTooLong: (most: number) => `the names of the parts can run to at most ${most} words in all.`,
  PM_LPFirstOptional: () => 'the first part of a notation cannot be optional, since nothing would be left to write.',
  PM_LPMultipleOptional: () => 'only one part can be marked optional. The parts after it are left out along with it.',
  PM_BadLPPartOption: (option: string) =>
    `'${option}' does not suit this part. A part can be 'optional', 'preamble optional' or 'without leading zeros', or have a range, base, digits or values.`,
  PM_BadLPNameOption: (option: string) =>
    `'${option}' is not a note on a notation. Write 'singular', 'plural', or a name such as 'in tonnes'.`,
  PM_BadLPEquivalent: (kind: string) => `a notation can only be equivalent to a constant of its own kind, '${kind}'.`,
  PM_BadLPOffset: (kind: string) => `a notation can only be offset by a constant of its own kind, '${kind}'.`,
  PM_LPCantScaleYet: () =>
    "this is the first notation of its kind, so there is nothing to scale it up or down from. 'Scaled at' sets its precision.",
  PM_LPCantScaleTwice: () =>
    "only the first notation of a whole-number kind can be 'scaled at' something. Scale a later one up or down.",
  PM_LPNeedsReal: () =>
    "this kind holds whole numbers, so it must be scaled by one. To make it real, write its first notation with '1.0'.",
  PM_LPNonpositiveScaling: () => 'a notation can only be scaled by a number greater than zero.',

  PM_MultiplyingNonKOVs: (name: string) =>
    `only kinds can be combined in a sentence such as 'A length times a length specifies an area', and '${name}' is not one.`,
  PM_DimensionNotBaseKOV: (name: string) =>
    `'${name}' is built from other kinds, so it cannot take part in arithmetic.`,
  PM_NonDimensional: (name: string) => `'${name}' is not numerical. Give it a notation before using it in arithmetic.`,
  PM_DimensionRedundant: () => 'the product of these two kinds has been specified already, and there can only be one.',
  PM_DimensionsInconsistent: () =>
    'this contradicts what follows from the other sentences about multiplying these kinds.',
  PM_UnitSequenceOverflow: (most: number) => `this would make a kind depend on more than ${most} fundamental kinds.`,
  PM_UnicodeDeprecated: () =>
    "characters cannot be given new names. Use the standard name or the number, as in '[unicode 64]'.",
});
