import type { RoutineId } from './constant.js';
import type { ActionId, RuleId } from './symbols/declarations.js';
import type { InstanceId } from './symbols/world.js';

export interface RuleCode {
  /** Takes the rulebook's parameter. It opens with a `guard` statement if the rule has conditions. */
  readonly routine: RoutineId;
  /** The only actions to which it can apply, where that is known. */
  readonly actions?: readonly ActionId[];
  /** "does nothing when…" and "substitutes for… when…", latest first. `when` gives a truth state. */
  readonly overrides?: readonly { readonly when?: RoutineId; readonly substitute?: RuleId }[];
}

/** A rule that begins "At". It has a `time`, in minutes, unless it is "At the time when…" and waits to be set. */
export interface TimedEvent {
  readonly rule: RuleId;
  readonly time?: number;
}

export interface SceneEnd {
  readonly scene: InstanceId;
  /** "begins", "ends", or a named ending such as "ends happily". */
  readonly end: string;
}

/** One "… begins when…" or "… ends when…" sentence. */
export interface SceneAnchor extends SceneEnd {
  readonly when:
    | { readonly type: 'play-begins' }
    /** Takes nothing and gives a truth state. */
    | { readonly type: 'condition'; readonly routine: RoutineId }
    | ({ readonly type: 'scene' } & SceneEnd);
}

/** Every rule's code and every rulebook's order, by rule id. Cumulative over layers. */
export interface RuleTables {
  readonly code: Readonly<Record<number, RuleCode>>;
  readonly rulebooks: Readonly<Record<number, readonly RuleId[]>>;
  /** For each rule of a rulebook but the last: why it comes before the next, as words to follow "because". */
  readonly reasons: Readonly<Record<number, readonly string[]>>;
  /** In source order. */
  readonly events: readonly TimedEvent[];
  /** In source order. */
  readonly sceneAnchors: readonly SceneAnchor[];
  /** One for each sentence such as "Kissing is rudeness". The routine tests the current action. */
  readonly namedActions: readonly { readonly name: number; readonly routine: RoutineId }[];
}
