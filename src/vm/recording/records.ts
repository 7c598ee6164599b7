import type { InstanceId } from '../../image/symbols/world.js';

/** `file` is a path, or "source text" for the story itself. */
export interface Origin {
  readonly file: string;
  readonly line: number;
}

export interface TracedText {
  readonly text: string;
  /** The line that printed it, which may be the library's. */
  readonly origin?: Origin;
  /** The innermost line outside the library that was running. */
  readonly storyOrigin?: Origin;
  /** The innermost rule that was running. */
  readonly rule?: string;
}

export interface TracedRule {
  readonly name: string;
  readonly origin?: Origin;
  readonly library: boolean;
}

export interface TracedAction {
  readonly action: string;
  /** 0 for the action of a command, 1 for one that it tried, and so on. */
  readonly depth: number;
  succeeded: boolean;
}

export interface Change {
  /** Such as "holder of brass lamp", "brass lamp: lit" or "score". */
  readonly subject: string;
  readonly from: string;
  readonly to: string;
}

/** One for each turn of the transcript. */
export interface TracedTurn {
  readonly command?: string;
  readonly actions: TracedAction[];
  /** Those whose conditions held, in the order that they began. */
  readonly rules: TracedRule[];
  /** Together they are what was printed after the command, up to and including the next prompt. */
  readonly texts: TracedText[];
  changes: readonly Change[];
}

export interface Coverage {
  /** By routine id: how often it was called. */
  readonly routines: readonly number[];
  /** By rule id: how often its conditions held. */
  readonly rules: readonly number[];
  /** The rooms that the player was in. */
  readonly rooms: readonly InstanceId[];
}
