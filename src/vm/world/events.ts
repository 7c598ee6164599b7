import type { RuleId } from '../../image/symbols/declarations.js';
import type { Intrinsics, Machine, Slot } from '../machine.js';

export const MINUTES_IN_DAY = 1440;

/** An event whose time was skipped over still happens if the clock is less than this far past it. */
const GRACE_MINUTES = 30;

type Appointment = { readonly rule: RuleId; readonly time: number } | { readonly rule: RuleId; turns: number };

/** A place that falls vacant is used again, which decides the order of events due in the same turn. */
const DIARY: Slot<(Appointment | null)[]> = {
  name: 'timed events',
  create: (machine) =>
    machine.data.rules.events.flatMap(({ rule, time }) => (time === undefined ? [] : [{ rule, time }])),
};

export function timeOfDay(machine: Machine): number {
  return machine.get('time of day') as number;
}

export function minutesSince(machine: Machine, time: number): number {
  return (((timeOfDay(machine) - time) % MINUTES_IN_DAY) + MINUTES_IN_DAY) % MINUTES_IN_DAY;
}

function schedule(machine: Machine, appointment: Appointment): void {
  const diary = machine.slot(DIARY);
  const own = diary.findIndex((entry) => entry?.rule === appointment.rule);
  const place = own >= 0 ? own : diary.indexOf(null);
  diary[place >= 0 ? place : diary.length] = appointment;
}

function runDueEvents(machine: Machine): void {
  const diary = machine.slot(DIARY);
  for (const [place, entry] of diary.entries()) {
    if (entry === null) continue;
    const due = 'turns' in entry ? entry.turns-- === 0 : minutesSince(machine, entry.time) < GRACE_MINUTES;
    if (!due) continue;
    diary[place] = null;
    machine.follow(entry.rule);
  }
}

export const eventIntrinsics: Intrinsics = {
  'event-in-turns': (machine, [rule, turns]) => schedule(machine, { rule: rule as RuleId, turns: turns as number }),
  'event-at': (machine, [rule, time]) => schedule(machine, { rule: rule as RuleId, time: time as number }),
  'event-in-minutes': (machine, [rule, minutes]) =>
    schedule(machine, { rule: rule as RuleId, time: timeOfDay(machine) + (minutes as number) }),
  'run-due-events': runDueEvents,
};
