import type { RoutineId } from '../image/constant.js';
import type { RuleId } from '../image/symbols/declarations.js';
import type { InstanceId, PropertyId } from '../image/symbols/world.js';
import type { Intrinsic, Machine } from './machine.js';
import type { KindTable } from './state/kinds.js';
import type { Properties } from './state/properties.js';
import type { StoredAction, Value } from './value.js';

/** Told of what happens in play, for traces and coverage. */
export interface Observer {
  playBegins(): void;
  ruleApplies(rule: RuleId): void;
  actionBegins(action: StoredAction): void;
  actionEnds(succeeded: boolean): void;
  /** Text has reached the main window. */
  printed(text: string): void;
  /** A line has been read, and a new turn starts with it. */
  turnBegins(command: string): void;
}

/** What the VM's own parts may use, beyond what intrinsics may. */
export interface Core extends Machine {
  readonly kinds: KindTable;
  readonly properties: Properties;
  readonly observer: Observer | undefined;
  intrinsic(name: string): Intrinsic;
  /** A story's own assignment, which is a run-time problem if the owner lacks the property. */
  assignProperty(owner: InstanceId, property: PropertyId, value: Value): void;
  routineName(routine: RoutineId): string;
  callWith(routine: RoutineId, argument: Value): Value;
}
