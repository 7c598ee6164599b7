import type { Activity, ActivityId } from '../../image/symbols/declarations.js';
import type { Intrinsics, Machine } from '../machine.js';
import type { Value } from '../value.js';
import { OwnedVariables } from './owned-variables.js';
import type { Rulebooks } from './rulebooks.js';

interface Running {
  readonly activity: ActivityId;
  readonly parameter: Value;
  readonly formerVariables: readonly Value[] | undefined;
}

/** The activities under way. One that the library does not define has no rules. */
export class Activities {
  running: Running[] = [];
  private readonly owned: OwnedVariables;

  constructor(
    private readonly machine: Machine,
    private readonly rulebooks: Rulebooks,
  ) {
    this.owned = new OwnedVariables(machine, 'activity');
  }

  begin(activity: ActivityId, parameter: Value = 0): void {
    this.running.push({ activity, parameter, formerVariables: this.owned.open(activity) });
    this.follow(activity, 'before', parameter);
  }

  handle(activity: ActivityId, parameter: Value = 0): boolean {
    return this.follow(activity, 'for', parameter);
  }

  end(activity: ActivityId, parameter: Value = 0): boolean {
    if (!this.isInnermost(activity)) return false;
    const stopped = this.follow(activity, 'after', parameter);
    this.leave();
    return stopped;
  }

  carryOut(activity: ActivityId, parameter?: Value, fallback?: () => void): boolean {
    this.begin(activity, parameter);
    const handled = this.handle(activity, parameter);
    if (!handled) fallback?.();
    this.end(activity, parameter);
    return handled;
  }

  ruleCount(activity: ActivityId): number {
    const symbol: Activity | undefined = this.machine.data.symbols.activities[activity];
    if (!symbol) return 0;
    const { rulebooks } = this;
    const count = (rulebook: number): number => rulebooks.rulesOf(rulebook).length;
    return count(symbol.before) + count(symbol.for) + count(symbol.after);
  }

  private follow(activity: ActivityId, stage: 'before' | 'for' | 'after', parameter: Value): boolean {
    return (
      activity >= 0 &&
      this.rulebooks.follow(this.machine.data.symbols.activities[activity][stage], parameter, true).stopped
    );
  }

  private isInnermost(activity: ActivityId): boolean {
    if (this.running[this.running.length - 1]?.activity === activity) return true;
    this.machine.problem('CantEndActivity', 'Only the activity that began most recently can be ended.');
    return false;
  }

  private leave(): void {
    const left = this.running.pop();
    if (left) this.owned.close(left.activity, left.formerVariables);
  }

  readonly intrinsics: Intrinsics = {
    'carry-out': (_, [activity, value]) => void this.carryOut(activity as ActivityId, value),
    'begin-activity': (_, [activity, value]) => this.begin(activity as ActivityId, value),
    'handling-activity': (_, [activity, value]) => !this.handle(activity as ActivityId, value),
    'end-activity': (_, [activity, value]) => void this.end(activity as ActivityId, value),
    'abandon-activity': (_, [activity]) => void (this.isInnermost(activity as ActivityId) && this.leave()),
    'activity-under-way': (_, [wanted, value]) =>
      this.running.some(
        ({ activity, parameter }) => activity === wanted && (value === undefined || parameter === value),
      ),
    'activity-parameter': (_, [wanted]) => this.running.findLast(({ activity }) => activity === wanted)?.parameter ?? 0,
    'activity-empty': (_, [activity]) => this.ruleCount(activity as ActivityId) === 0,
  };
}
