import type { RoutineId } from './constant.js';

/** One object, which the routine gives; or a description, for which it tests one. */
export interface Referent {
  readonly exact: boolean;
  readonly routine: RoutineId;
}

/** An action that goes with a line. Its actor is the speaker, unless it names one. */
export interface StageDirection {
  readonly action: RoutineId;
  readonly namesActor: boolean;
  readonly silently: boolean;
}

/** Beats, lines and choices are values of their kinds, and so are numbered from 1. */
interface Material {
  readonly beat: number;
  /** Gives a truth state. */
  readonly available: RoutineId;
}

export interface Line extends Material {
  /** Absent for narration. */
  readonly speaker?: Referent;
  readonly interlocutor?: Referent;
  readonly mentions: readonly Referent[];
  /** Gives the text. */
  readonly speech: RoutineId;
  /** These must succeed for the line to be performed. */
  readonly causes: readonly StageDirection[];
  readonly changes: RoutineId;
  readonly sequels: readonly StageDirection[];
}

export type ChoiceSort = 'text' | 'before' | 'instead' | 'after' | 'otherwise' | 'automatic' | FlowSort;
export type FlowSort = 'back' | 'stop' | 'perform' | 'ending';

export interface Choice extends Material {
  readonly sort: ChoiceSort;
  /** Gives a textual choice's text or the beat to perform, tests the action, or ends the story. */
  readonly routine?: RoutineId;
}

export const AUTOMATIC_MODES = [
  'step through',
  'step through and stop',
  'cycle through',
  'shuffle through',
  'choose randomly',
] as const;

export type DecisionMode = 'textual' | 'parsed' | 'flow' | (typeof AUTOMATIC_MODES)[number];

/** What is performed only if this line is, or this choice is made. */
export interface Branch {
  readonly value: number;
  readonly steps: readonly Step[];
}

export type Step =
  | ({ readonly type: 'line' } & Branch)
  | { readonly type: 'decision'; readonly mode: DecisionMode; readonly options: readonly Branch[] };

export interface Beat {
  readonly available: RoutineId;
  readonly topics: readonly Referent[];
  readonly required: readonly Referent[];
  /** The scene that lasts as long as its performance. */
  readonly scene?: number;
  readonly steps: readonly Step[];
}

export interface Dialogue {
  readonly beats: readonly Beat[];
  readonly lines: readonly Line[];
  readonly choices: readonly Choice[];
}
