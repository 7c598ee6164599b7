import type { KindId } from '../kind.js';

/** A way to write a unit's values: "10kg specifies a weight". */
export interface Notation {
  readonly kind: KindId;
}

export interface Equation {
  readonly name: string;
}
