import type { RoutineId } from './constant.js';
import type { ActionId, RuleId } from './symbols/declarations.js';

export interface RuleCode {
  /** Takes the rulebook's parameter. It opens with a `guard` statement if the rule has conditions. */
  readonly routine: RoutineId;
  /** The only actions to which it can apply, where that is known. */
  readonly actions?: readonly ActionId[];
  /** "does nothing when…" and "substitutes for… when…", latest first. `when` gives a truth state. */
  readonly overrides?: readonly { readonly when?: RoutineId; readonly substitute?: RuleId }[];
}

/** Every rule's code and every rulebook's order, by rule id. Cumulative over layers. */
export interface RuleTables {
  readonly code: Readonly<Record<number, RuleCode>>;
  readonly rulebooks: Readonly<Record<number, readonly RuleId[]>>;
}
