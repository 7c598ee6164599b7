import { messages } from '../problem.js';

export const equationProblems = messages({
  PM_EquationMisnumbered: () =>
    "an equation is headed with a number, a name or both: 'Equation 2', 'Equation - Gas Law' or 'Equation 2 - Gas Law'.",
  PM_EquationMisnamed: (name: string) => `'${name}' means something already, so it cannot be the name of an equation.`,
  PM_EquationSymbolMisdeclared: (text: string) =>
    `'${text}' does not define a symbol. After 'where', write 'm is a mass' or 'm = 2kg'.`,
  PM_EquationSymbolMalformed: (name: string) =>
    `'${name}' cannot be a symbol, which is up to ten letters and then up to two digits.`,
  PM_EquationSymbolNonValue: (name: string) => `the symbol '${name}' is defined as neither a kind nor a value.`,
  PM_EquationSymbolNonNumeric: (name: string) => `the symbol '${name}' must stand for something numerical.`,
  PM_EquationSymbolEqualsKOV: (name: string) =>
    `'=' gives a symbol a value. To give it a kind, write '${name} is a ...'.`,
  PM_EquationSymbolSpurious: (name: string) => `the equation has no symbol '${name}'.`,
  PM_EquationSymbolVague: (name: string) => `the symbol '${name}' has its kind already. What it needs here is a value.`,
  PM_EquationSymbolMissing: (name: string) =>
    `the symbol '${name}' has no value here. Give it one with 'let' beforehand, or after 'where'.`,
  PM_EquationSymbolBadSub: (name: string, kind: string) =>
    `the value given for '${name}' should be of the kind '${kind}'.`,
  PM_EquationSymbolWrongKOV: (name: string, kind: string) =>
    `the equation needs '${name}' to be of the kind '${kind}', but the temporary value of that name is not.`,
  PM_EquationTokenUnrecognised: (text: string) =>
    `'${text}' is not a symbol of this equation. Define it after 'where'.`,
  PM_EquationOperatorUnrecognised: (text: string) =>
    `'${text}' is not an operator. An equation can use + - * / ^ and =.`,
  PM_EquationLeadingZero: (text: string) => `the number ${text} starts with a zero, which an equation does not allow.`,
  PM_EquationMispunctuated: () => 'an operator here lacks an operand, or the brackets do not pair up.',
  PM_EquationTooComplex: (most: number) =>
    `an equation can have at most ${most} symbols and operators. Split this one.`,
  PM_EquationDoesntEquate: () => 'an equation needs an equals sign between two formulae.',
  PM_EquationEquatesBadly: () => 'the equals sign must divide the whole equation, and cannot be inside brackets.',
  PM_EquationEquatesMultiply: () => 'an equation can have only one equals sign.',
  PM_EquationIncomparable: (left: string, right: string) =>
    `one side of the equation is of the kind '${left}' and the other '${right}', so they cannot be equal.`,
  PM_EquationBadArithmetic: (left: string, right: string) =>
    `the kinds '${left}' and '${right}' cannot be added or subtracted, as this equation would have them be.`,
  PM_EquationDimensionPower: () =>
    'a quantity with units can only be raised to a power that is a constant whole number.',
  'PM_EquationCantRoot-G': (kind: string) =>
    `this needs a root of the kind '${kind}', and no kind has those dimensions.`,
  'PM_EquationCantPower2-G': () => 'solving this needs a root beyond the cube root, which only a real number can have.',
  PM_EquationBadTarget: (name: string) =>
    `the equation cannot be solved for '${name}', which is not one of its symbols.`,
  PM_EquationConstantTarget: (name: string) =>
    `the equation fixes the value of '${name}', so it cannot be solved for it.`,
  PM_EquationInsoluble: (name: string) =>
    `this equation cannot be rearranged to give '${name}'. The unknown must appear once, under operations that can be undone.`,
});
