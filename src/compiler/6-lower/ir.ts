import type { Monitor, RoutineHeader } from '../../image/bytecode.js';
import type { Constant, RoutineId } from '../../image/constant.js';
import type { Kind } from '../../image/kind.js';
import type { Place } from '../../image/place.js';
import type { StoryData } from '../../image/story-image.js';

/** Operations that need nothing but their arguments. Arithmetic and comparison are on plain numbers. */
export type PlainOp =
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'equal'
  | 'less'
  | 'at-most'
  | 'not'
  /** These two stop at the first argument that settles the answer. */
  | 'and'
  | 'or'
  /** Condition, then, otherwise. */
  | 'if'
  /** Each in turn; the value is the last one's. */
  | 'sequence'
  /** Its one argument, until an `exit`. */
  | 'loop'
  | 'return'
  | 'list'
  /** Of three locals (item, list, cursor): moves the item on to the list's next entry, and is false at the end. */
  | 'advance'
  /** Relation, left, right. */
  | 'related'
  /** Opens a say statement: a paragraph break is now owed. */
  | 'begin-say'
  /** Comes before each thing said. */
  | 'content';

/** Operations on the numbered local, variable, property, routine, kind or label. */
export type IndexedOp =
  | 'local'
  | 'set-local'
  | 'variable'
  | 'set-variable'
  | 'property'
  | 'set-property'
  | 'call'
  | 'closure'
  | 'is-kind'
  /** The list of an object or enumerated kind's values, which must not be changed. */
  | 'values'
  /** Its one argument; an `exit` with the same label jumps to the end. It has no value. */
  | 'block'
  | 'exit';

/** Statements and expressions alike. Every node keeps its children in `args`, so one walk serves every pass. */
export type Node = { readonly args: readonly Node[] } & (
  | { readonly op: PlainOp }
  | { readonly op: IndexedOp; readonly index: number }
  | { readonly op: 'constant'; readonly value: Constant }
  | { readonly op: 'print'; readonly text: string }
  | { readonly op: 'say'; readonly kind: Kind }
  | { readonly op: 'intrinsic'; readonly name: string; readonly kinds: readonly Kind[]; readonly result: Kind }
  /** Its one argument came from this source. */
  | { readonly op: 'at'; readonly place: Place }
);

export interface IrRoutine extends RoutineHeader {
  readonly locals: number;
  readonly body: Node;
}

export interface Ir {
  readonly data: StoryData;
  /** This layer's routines, numbered from `firstRoutine`. */
  readonly firstRoutine: RoutineId;
  readonly routines: readonly IrRoutine[];
  readonly monitors: readonly Monitor[];
}
