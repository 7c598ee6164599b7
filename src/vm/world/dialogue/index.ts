import type { Beat, ChoiceSort, Step } from '../../../image/dialogue.js';
import { NOTHING, type InstanceId } from '../../../image/symbols/world.js';
import type { Intrinsic, IntrinsicRelation, Intrinsics, Machine } from '../../machine.js';
import type { Value } from '../../value.js';
import { finish, noteAction, perform, resume } from './director.js';
import { DIRECTOR, fits, objectsMeant, ownerOf, raiseSubject, scriptOf, type Sort } from './state.js';

const DECISION_TYPES: Readonly<Record<string, string | undefined>> = {
  'step through': 'step',
  'step through and stop': 'step-stop',
  'cycle through': 'cycle',
  'shuffle through': 'shuffle',
  'choose randomly': 'random',
};

function beatOf(machine: Machine, value: Value): Beat {
  return scriptOf(machine).beats[(value as number) - 1];
}

function showSteps(machine: Machine, steps: readonly Step[], margin: string): void {
  const show = (sort: Sort, value: number, indent: string): void =>
    machine.out.write(
      `${indent}${sort.toUpperCase()} ${machine.data.symbols.instances[ownerOf(machine, sort, value)].name}\n`,
    );
  for (const step of steps) {
    if (step.type === 'line') {
      show('line', step.value, margin);
      showSteps(machine, step.steps, `${margin}  `);
      continue;
    }
    machine.out.write(`${margin}DECISION of type ${(DECISION_TYPES[step.mode] ?? step.mode).toUpperCase()}\n`);
    for (const option of step.options) {
      show('choice', option.value, `${margin}  `);
      showSteps(machine, option.steps, `${margin}    `);
    }
  }
}

/** Calls one of the routines of a beat, line or choice. */
function calling<Table extends 'beats' | 'lines' | 'choices'>(
  table: Table,
  routineOf: (entry: ReturnType<typeof scriptOf>[Table][number]) => number | undefined,
): Intrinsic {
  return (machine, [value], site) => {
    const entry = scriptOf(machine)[table][(value as number) - 1];
    const routine = entry && routineOf(entry);
    return routine === undefined ? machine.defaultValue(site.result) : machine.call(routine);
  };
}

export const dialogueRelations: Readonly<Record<string, IntrinsicRelation>> = {
  'line-containment': { test: (machine, beat, line) => scriptOf(machine).lines[(line as number) - 1]?.beat === beat },
  'choice-containment': {
    test: (machine, beat, choice) => scriptOf(machine).choices[(choice as number) - 1]?.beat === beat,
  },
  topicality: {
    test: (machine, beat, subject) =>
      beatOf(machine, beat).topics.some((topic) => fits(machine, topic, subject as InstanceId)),
  },
};

export const dialogueIntrinsics: Intrinsics = {
  'perform-beat': (machine, [beat]) => perform(machine, beat as number),
  'stop-beat': (machine, [beat]) => {
    const performance = machine.slot(DIRECTOR).performances.find((each) => each.beat === beat);
    if (performance) finish(machine, performance);
  },
  'note-dialogue-action': (machine, [stage]) => noteAction(machine, stage as ChoiceSort),
  'resume-dialogue': resume,

  'beat-available': calling('beats', ({ available }) => available),
  'line-available': calling('lines', ({ available }) => available),
  'line-text': calling('lines', ({ speech }) => speech),
  'choice-text': calling('choices', ({ sort, routine }) => (sort === 'text' ? routine : undefined)),
  'beat-performed': (machine, [beat]) => machine.has(ownerOf(machine, 'beat', beat as number), 'performed'),
  'beat-is-latest': (machine, [beat]) => machine.slot(DIRECTOR).latestBeat === beat,
  'beat-under-way': (machine, [beat]) => machine.slot(DIRECTOR).performances.some((each) => each.beat === beat),
  'beat-has-scene': (machine, [beat, scene]) => beatOf(machine, beat).scene === scene,
  'required-speakers': (machine, [beat]) => [
    ...new Set(beatOf(machine, beat).required.flatMap((each) => objectsMeant(machine, each))),
  ],
  'opening-line': (machine, [beat]) => scriptOf(machine).lines.findIndex((line) => line.beat === beat) + 1,
  'first-speaker': (machine, [beat]) => {
    const speaker = scriptOf(machine).lines.find((line) => line.beat === beat && line.speaker?.exact)?.speaker;
    return (speaker && objectsMeant(machine, speaker)[0]) ?? NOTHING;
  },
  'show-beat-steps': (machine, [beat]) => showSteps(machine, beatOf(machine, beat).steps, '  '),

  'current-choices': (machine) => [...machine.slot(DIRECTOR).offered],
  'live-subjects': (machine) => [...machine.slot(DIRECTOR).subjects],
  'set-live-subjects': (machine, [subjects]) =>
    void (machine.slot(DIRECTOR).subjects = [...(subjects as InstanceId[])]),
  'raise-subject': (machine, [subject]) => raiseSubject(machine, subject as InstanceId),
};
