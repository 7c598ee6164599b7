import type { Constant, RoutineId } from './constant.js';
import type { Kind } from './kind.js';
import type { Place } from './place.js';

/**
 * An instruction is an opcode and its operands. Each call has its own registers: parameters, captures, other locals,
 * then temporaries. `OPERANDS` gives each instruction's layout.
 */
export const enum Op {
  Number,
  Text,
  Constant,
  Move,
  Variable,
  SetVariable,
  Property,
  SetProperty,
  Add,
  Subtract,
  Multiply,
  List,
  Closure,
  Values,
  Call,
  Intrinsic,
  Return,
  ReturnNumber,
  Jump,
  Loop,
  BranchTrue,
  BranchEqual,
  BranchEqualNumber,
  BranchLess,
  BranchAtMost,
  BranchKind,
  BranchRelated,
  BranchAdvance,
  BeginSay,
  Content,
  Print,
  Say,
}

/**
 * By opcode, a name and a letter for each operand: `r` a register, `n` a number or symbol id, `c` an index into the
 * constants, `s` into the sites, `k` into the kinds, `j` a code address, `*` a count and that many registers. A result
 * goes to the first register. A branch jumps if its test's truth equals the number before the address.
 */
export const OPERANDS: readonly (readonly [name: string, layout: string])[] = [
  ['number', 'rn'],
  ['text', 'rc'],
  ['constant', 'rc'],
  ['move', 'rr'],
  ['variable', 'rn'],
  ['set-variable', 'nr'],
  ['property', 'rnr'],
  ['set-property', 'nrr'],
  ['add', 'rrr'],
  ['subtract', 'rrr'],
  ['multiply', 'rrr'],
  ['list', 'r*'],
  ['closure', 'rn*'],
  ['values', 'rn'],
  ['call', 'rn*'],
  ['intrinsic', 'rs*'],
  ['return', 'r'],
  ['return-number', 'n'],
  ['jump', 'j'],
  ['loop', 'j'],
  ['branch-true', 'rnj'],
  ['branch-equal', 'rrnj'],
  ['branch-equal-number', 'rnnj'],
  ['branch-less', 'rrnj'],
  ['branch-at-most', 'rrnj'],
  ['branch-kind', 'rnnj'],
  ['branch-related', 'rrrnj'],
  ['branch-advance', 'rrrnj'],
  ['begin-say', ''],
  ['content', ''],
  ['print', 'c'],
  ['say', 'rk'],
];

/** What a rule's routine returns. */
export const RULE_ENDINGS = {
  /** Its conditions did not hold. */
  inapplicable: -1,
  undecided: 0,
  /** It ends the rulebook, with whatever result was last decided. */
  stop: 1,
  /** It reached its end, so the rulebook's default outcome holds. */
  default: 2,
  /** It ends the rulebook on behalf of a rule that it anonymously abided by. */
  relayed: 3,
} as const;

export interface RoutineHeader {
  readonly name: string;
  readonly role: 'rule' | 'phrase' | 'text' | 'other';
  readonly parameters: number;
  readonly captures: number;
  readonly place: Place;
}

export interface RoutineCode extends RoutineHeader {
  readonly entry: number;
  readonly registers: number;
}

/** A condition whose past the VM must keep. */
export interface Monitor {
  readonly routine: RoutineId;
  readonly about: 'state' | 'action';
}

/** One use of an intrinsic, with the kinds that it is given and gives. */
export interface Site {
  readonly name: string;
  readonly args: readonly Kind[];
  readonly result: Kind;
}

/** One layer's bytecode. */
export interface CodeSegment {
  readonly firstRoutine: RoutineId;
  readonly routines: readonly RoutineCode[];
  readonly code: readonly number[];
  readonly constants: readonly Constant[];
  readonly kinds: readonly Kind[];
  readonly sites: readonly Site[];
  readonly monitors: readonly Monitor[];
  /** Triples of address, file and line, by rising address: where the code from that address on came from. */
  readonly lines: readonly number[];
}
