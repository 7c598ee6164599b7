import type { Monitor } from '../../image/bytecode.js';
import { KINDS, type Kind } from '../../image/kind.js';
import type { Symbols } from '../../image/symbols/index.js';
import type { Block, Condition, Expression, Routine } from '../5-check/tree.js';
import type { Node } from './ir.js';

/** The labels that `next` and `break` go to. */
export interface LoopLabels {
  readonly next: number;
  readonly end: number;
}

/** The state of lowering one routine, and the way into the stage's mutually recursive parts. */
export interface Lowering {
  readonly symbols: Symbols;
  readonly routine: Routine;
  readonly loops: LoopLabels[];
  temporary(): number;
  label(): number;
  /** A name for a `[one of]` that no other in the story has. */
  alternationKey(): string;
  watch(monitor: Monitor): void;
  value(expression: Expression): Node;
  test(condition: Condition): Node;
  block(block: Block): Node;
}

const OPEN_KINDS = [KINDS.value, KINDS.sayableValue, KINDS.variable];
const MUTABLE_KINDS = new Set([...OPEN_KINDS, KINDS.list, KINDS.relation].map(({ id }) => id));
const STRUCTURED_KINDS = new Set([
  ...MUTABLE_KINDS,
  ...[KINDS.text, KINDS.topic, KINDS.action, KINDS.phrase, KINDS.description].map(({ id }) => id),
]);

/** Whether a value of the kind can change in place, and so is copied when stored. */
export function isMutable(kind: Kind): boolean {
  return MUTABLE_KINDS.has(kind.id);
}

/** Whether a value of the kind may be something other than a number at run time. */
export function isStructured(kind: Kind): boolean {
  return STRUCTURED_KINDS.has(kind.id);
}
