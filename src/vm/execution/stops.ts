export type Resource = 'steps' | 'depth' | 'memory' | 'output';

/** Thrown to leave the story: it has quit or restarted, or there is no more input. */
export class Halt {
  constructor(readonly reason: 'quit' | 'restart' | 'end-of-input') {}
}

/** Thrown when a budget is used up. */
export class Exhausted {
  constructor(readonly resource: Resource) {}
}

/** The most entries in one list, or characters in one text. */
export const LARGEST_VALUE = 4_000_000;

/** The most calls that may be under way at once. */
export const DEEPEST_CALL = 2_000;
