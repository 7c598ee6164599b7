export { ARITHMETIC_INTRINSICS, arithmeticKind, isArithmetic } from './dimensions.js';
export { cardinalOf, parseLiteral, type Literal } from './literals.js';
