import type { SceneAnchor, SceneEnd } from '../../image/rules.js';
import type { InstanceId } from '../../image/symbols/world.js';
import type { Intrinsic, Intrinsics, Machine, Slot } from '../machine.js';
import type { Value } from '../value.js';
import { minutesSince, timeOfDay } from './events.js';

const BEGINS = 'begins';
const ENDS = 'ends';

/** More changes than this in one go mean that some scenes are starting and stopping each other for ever. */
const MOST_CHANGES = 20;

interface Progress {
  status: 'waiting' | 'happening' | 'over';
  began?: number;
  ended?: number;
  /** The last thing that it did: "begins", "ends" or a named ending. */
  latest?: string;
}

const PROGRESS: Slot<Record<InstanceId, Progress>> = { name: 'scenes', create: () => ({}) };

function progressOf(machine: Machine, scene: InstanceId): Progress {
  return (machine.slot(PROGRESS)[scene] ??= { status: 'waiting' });
}

function sceneInstance(machine: Machine, value: Value): InstanceId {
  return machine.instanceOf(value as number, { id: machine.names.kind('scene') });
}

function canHappen(machine: Machine, { scene, end }: SceneEnd): boolean {
  return progressOf(machine, scene).status === (end === BEGINS ? 'waiting' : 'happening');
}

function followRulebook(machine: Machine, name: string, parameter?: Value): void {
  const rulebook = machine.names.rule(`${name.toLowerCase()} rulebook`);
  if (rulebook >= 0) machine.follow(rulebook, parameter);
}

function runRules(machine: Machine, scene: InstanceId, end: string): void {
  const { name, value } = machine.data.symbols.instances[scene];
  machine.set('scene being changed', value);
  if (end === BEGINS) followRulebook(machine, 'when scene begins', value);
  followRulebook(machine, `when ${name} ${end}`);
  if (end === ENDS) followRulebook(machine, 'when scene ends', value);
}

/** A named ending is also a plain one, whose consequences come second. Scenes tied to either follow at once. */
function change(machine: Machine, scene: InstanceId, end: string, depth = 0): void {
  const ends = end === BEGINS || end === ENDS ? [end] : [ENDS, end];
  const { name } = machine.data.symbols.instances[scene];
  if (machine.get('scene-monitoring') !== 0) for (const each of ends) machine.out.write(`[Scene '${name}' ${each}]\n`);
  const progress = progressOf(machine, scene);
  const afterwards = machine.has(scene, 'recurring') ? 'waiting' : 'over';
  progress.status = end === BEGINS ? 'happening' : afterwards;
  progress[end === BEGINS ? 'began' : 'ended'] = timeOfDay(machine);
  progress.latest = end;
  for (const each of ends.reverse()) {
    runRules(machine, scene, each);
    if (depth > MOST_CHANGES) continue;
    for (const anchor of machine.slot(ANCHORS)) {
      const { when } = anchor;
      if (when.type !== 'scene' || when.scene !== scene || when.end !== each || !canHappen(machine, anchor)) continue;
      change(machine, anchor.scene, anchor.end, depth + 1);
    }
  }
}

/** Begins or ends a scene, if it is ready to. */
export function forceScene(machine: Machine, value: Value, end: typeof BEGINS | typeof ENDS): void {
  const scene = sceneInstance(machine, value);
  if (canHappen(machine, { scene, end })) change(machine, scene, end);
}

/** In the order of testing: scene by scene, the latest named ending first and the beginning last. */
const ANCHORS: Slot<readonly SceneAnchor[]> = {
  name: 'scene anchors',
  lasting: true,
  create(machine) {
    const anchors = machine.data.rules.sceneAnchors;
    const rank = ({ scene, end }: SceneAnchor): number =>
      [BEGINS, ENDS, ...anchors.filter((other) => other.scene === scene).map((other) => other.end)].indexOf(end);
    return [...anchors].sort((a, b) => a.scene - b.scene || rank(b) - rank(a));
  },
};

function isDue(machine: Machine, anchor: SceneAnchor): boolean {
  if (!canHappen(machine, anchor)) return false;
  if (anchor.when.type === 'play-begins') return progressOf(machine, anchor.scene).latest === undefined;
  return anchor.when.type === 'condition' && machine.call(anchor.when.routine) !== 0;
}

/** Gives whether the scenes came to rest. */
function changeScenes(machine: Machine): boolean {
  for (let changes = 0; changes <= MOST_CHANGES; changes++) {
    const due = machine.slot(ANCHORS).find((anchor) => isDue(machine, anchor));
    if (due === undefined) return true;
    change(machine, due.scene, due.end);
  }
  return false;
}

/** The first part of the SCENES command's reply. */
function showScenes(machine: Machine): void {
  const kind = { id: machine.names.kind('scene') };
  const scenes = machine.valuesOf(kind).map((value) => machine.instanceOf(value, kind));
  const title = (scene: InstanceId): string => `Scene '${machine.data.symbols.instances[scene].name}'`;
  for (const scene of scenes) {
    const { status, began = 0, latest = BEGINS } = progressOf(machine, scene);
    if (status === 'happening') {
      machine.out.write(`${title(scene)} playing (for ${minutesSince(machine, began)} mins now)\n`);
    } else if (latest !== BEGINS) machine.out.write(`${title(scene)} ended${latest.slice(ENDS.length)}\n`);
  }
}

function about(answer: (progress: Progress, args: Value[]) => Value | boolean): Intrinsic {
  return (machine, [scene, ...args]) => answer(progressOf(machine, sceneInstance(machine, scene)), args);
}

function timing(moment: 'began' | 'ended', report: (machine: Machine, time: number) => number): Intrinsic {
  return (machine, [value]) => {
    const scene = sceneInstance(machine, value);
    const progress = progressOf(machine, scene);
    const time = progress[moment];
    if (time !== undefined) return report(machine, time);
    const { name } = machine.data.symbols.instances[scene];
    machine.problem('SceneHasntHappened', `${name} has never ${moment === 'began' ? 'begun' : 'ended'}.`);
    return 0;
  };
}

export const sceneIntrinsics: Intrinsics = {
  'change-scenes': changeScenes,
  'scene-happening': about(({ status }) => status === 'happening'),
  'scene-has-begun': about(({ began }) => began !== undefined),
  'scene-has-ended': about(({ ended }) => ended !== undefined),
  'scene-ended-as': about(
    ({ latest }, [end, wanted]) => latest !== undefined && latest !== BEGINS && (latest === end) === (wanted !== 0),
  ),
  'show-scenes': showScenes,
  'time-scene-began': timing('began', (_machine, time) => time),
  'time-scene-ended': timing('ended', (_machine, time) => time),
  'time-since-scene-began': timing('began', minutesSince),
  'time-since-scene-ended': timing('ended', minutesSince),
};
