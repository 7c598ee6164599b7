import { messages } from '../problem.js';

export const literalProblems = messages({
  PM_LiteralOverflow: (text: string, most: number) =>
    `${text} is too large to be a number, which must lie between ${-most - 1} and ${most}. A real number can hold more.`,
  'PM_EvenOverflow-G': (text: string) => `${text} is too large a value of its kind to be stored. Use a smaller one.`,
  PM_ZMachineOverflow: (text: string) =>
    `${text} is too large a value of its kind for the Z-machine, whose numbers have 16 bits. Use Glulx instead.`,
  PM_ZMachineOverflow2: (text: string) =>
    `${text} is too large for the Z-machine once it is scaled to the kind's smallest unit. Use Glulx, or a coarser scale.`,
  PM_ElementOverflow: (text: string) =>
    `one of the parts of ${text} is outside the range that the notation allows for it. Widen the range in the notation.`,
  PM_NegationForbidden: (text: string) =>
    `${text} is negative, but its notation was declared without a minus sign. Put one there to allow negative values.`,
  PM_NegationInternal: (text: string) => `${text} has a minus sign inside it. Only the first part can be negative.`,
  PM_LPTooLittleAccuracy: (text: string) =>
    `${text} is too small to be told from zero at this kind's scale. Scale the kind more finely, or make it real.`,
  PM_UnicodeOutOfRange: (text: string) =>
    `'${text}' is beyond the characters that this story's virtual machine can hold. The Z-machine stops at 65535.`,
});
