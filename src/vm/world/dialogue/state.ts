import type { Dialogue, Referent } from '../../../image/dialogue.js';
import { KINDS } from '../../../image/kind.js';
import { NOTHING, type InstanceId } from '../../../image/symbols/world.js';
import type { Machine, Slot } from '../../machine.js';

const MOST_SUBJECTS = 20;

/** Where a step is within its beat: its position, then for each branch entered, the option taken and the position there. */
export type Path = number[];

export interface Performance {
  readonly beat: number;
  at: Path;
  /** Where "<-" goes back to. */
  lastDecision: Path;
  /** It is at a decision that the player's next action will make. */
  waiting: boolean;
  speaker: InstanceId;
  interlocutor: InstanceId;
}

interface Director {
  /** Innermost last. */
  readonly performances: Performance[];
  latestBeat: number;
  /** Freshest first. */
  subjects: InstanceId[];
  /** The choices found to be available so far in the decision being made. */
  offered: number[];
  /** The option that the action just done has chosen, until that action has been reported. */
  noted?: number;
  /** By an automatic decision's first choice: how often it has been made, and the order of its current shuffle. */
  readonly rounds: Record<number, { made: number; order: number[] }>;
}

export const DIRECTOR: Slot<Director> = {
  name: 'dialogue director',
  create: () => ({ performances: [], latestBeat: 0, subjects: [], offered: [], rounds: {} }),
};

export function scriptOf(machine: Machine): Dialogue {
  return machine.data.linkage.dialogue ?? { beats: [], lines: [], choices: [] };
}

export type Sort = 'beat' | 'line' | 'choice';

/** What holds the properties of a beat, line or choice. */
export function ownerOf(machine: Machine, sort: Sort, value: number): InstanceId {
  return machine.instanceOf(value, { id: machine.names.kind(`dialogue ${sort}`) });
}

export function markPerformed(machine: Machine, sort: Sort, value: number): void {
  machine.setProperty(ownerOf(machine, sort, value), machine.names.property('performed'), 1);
}

export function isFresh(machine: Machine, sort: Sort, value: number): boolean {
  const owner = ownerOf(machine, sort, value);
  return machine.has(owner, 'recurring') || !machine.has(owner, 'performed');
}

export function fits(machine: Machine, { exact, routine }: Referent, object: InstanceId): boolean {
  const result = machine.call(routine, [object]);
  return exact ? result === object : result !== 0;
}

export function objectsMeant(machine: Machine, referent: Referent): InstanceId[] {
  if (!referent.exact) return machine.valuesOf(KINDS.object).filter((object) => fits(machine, referent, object));
  return [machine.call(referent.routine, [NOTHING]) as InstanceId].filter((object) => object !== NOTHING);
}

export function raiseSubject(machine: Machine, subject: InstanceId): void {
  const director = machine.slot(DIRECTOR);
  director.subjects = [subject, ...director.subjects.filter((other) => other !== subject)].slice(0, MOST_SUBJECTS);
}
