import { messages } from '../problem.js';

export const optionProblems = messages({
  PM_UnknownUseOption: (name: string, hint: string) => `there is no option called '${name}'.${hint}`,
  PM_UseElementWithdrawn: () => "parts of the language cannot be switched on or off with 'Use'. Remove this sentence.",
  PM_UONotNumerical: (name: string) => `'${name}' is either on or off, and takes no number.`,
  PM_UONumerical: (name: string) => `'${name}' needs a number, as in 'Use ${name} of 10'.`,
  PM_UOTextual: (name: string) => `'${name}' does not take quoted text.`,
  PM_UONotTextual: () => 'this option needs its value in quotation marks.',
  PM_UOValueConflicts: (name: string) => `'${name}' is set to two different numbers. Keep one.`,
  PM_UOExplicitValueTooSmall: (name: string, least: number) =>
    `'${name}' must be at least ${least}, but is also set to less.`,
  PM_UOsMutuallyExclusive: (name: string, other: string) => `'${name}' and '${other}' cannot both be used.`,
  PM_DoNotUseDICTWORDSIZE: () => "write 'Use dictionary resolution of …' in place of DICT_WORD_SIZE.",
  PM_BadICLIdentifier: () => 'no memory setting has a name as long as this.',
  PM_UODuplicate: (name: string) => `the option '${name}' is defined twice. Rename one.`,
  PM_UseOptionAtLeastNegative: () => "an option's minimum cannot be less than 0.",
  PM_UseTranslatesNotI6: () =>
    "an option translates as 'a configuration flag' or 'a configuration value'. Check too for a missing full stop.",
  PM_UONotationWithdrawn: () =>
    "the Inform 6 for an option can only declare one constant. Write 'a configuration flag' instead.",
  PM_UONotationDeprecated: () =>
    "defining an option in Inform 6 is a deprecated feature. Write 'a configuration flag' instead.",
  PM_UOFlagWithValue: () => "a flag has no number, so it cannot be 'at least' one. Make it a configuration value.",
  PM_UOValueExact: () => "an option that fixes its value with '=' cannot also be 'at least' a number.",
  PM_UOValueNotDecimal: (value: string) => `'${value}' should be a whole number in plain digits.`,
  PM_UOValueOneWord: () => 'an option that takes a number needs a name of two words or more.',
  PM_UOSymbolBad: (name: string) =>
    `'${name}' should be up to 20 capitals, digits and underscores, starting with a capital.`,
  PM_UOKitNameBad: (name: string) => `'${name}' should be letters and digits, from a capital to the ending 'Kit'.`,
  PM_UOForMissingKit: (name: string) => `this option configures ${name}, which the story does not use.`,
});
