import type { ChoiceSort, Step } from '../../../image/dialogue.js';
import { NOTHING } from '../../../image/symbols/world.js';
import type { Machine } from '../../machine.js';
import { forceScene } from '../scenes.js';
import { availableChoices, choiceForAction, decide, type Decision } from './decisions.js';
import { performLine } from './lines.js';
import { DIRECTOR, markPerformed, objectsMeant, ownerOf, raiseSubject, scriptOf, type Performance } from './state.js';

const DEEPEST_PERFORMANCE = 20;

function stepAt(machine: Machine, { beat, at }: Performance): Step | undefined {
  let step: Step | undefined = scriptOf(machine).beats[beat - 1].steps[at[0]];
  for (let i = 1; step && i < at.length; i += 2)
    step = (step.type === 'line' ? step : step.options[at[i]]).steps[at[i + 1]];
  return step;
}

function advance({ at }: Performance): void {
  at[at.length - 1]++;
}

function trace(machine: Machine, beat: number, event: string): void {
  const { name } = machine.data.symbols.instances[ownerOf(machine, 'beat', beat)];
  if (machine.get('dialogue-tracing') !== 0) machine.out.write(`-- ${event.replace('%', () => name)}\n`);
}

function start(machine: Machine, beat: number): void {
  const director = machine.slot(DIRECTOR);
  if (director.performances.length >= DEEPEST_PERFORMANCE) {
    return machine.problem(
      'DirectorOverflow',
      `Beats can be performed within each other only ${DEEPEST_PERFORMANCE} deep.`,
    );
  }
  const { topics, scene } = scriptOf(machine).beats[beat - 1];
  director.performances.push({
    beat,
    at: [0],
    lastDecision: [0],
    waiting: false,
    speaker: NOTHING,
    interlocutor: NOTHING,
  });
  director.latestBeat = beat;
  trace(machine, beat, 'Performing %');
  markPerformed(machine, 'beat', beat);
  for (const topic of topics.filter(({ exact }) => exact))
    objectsMeant(machine, topic).forEach((each) => raiseSubject(machine, each));
  if (scene === undefined) return;
  machine.out.divide();
  forceScene(machine, scene, 'begins');
}

/** Ends a performance and those within it. */
export function finish(machine: Machine, performance: Performance): void {
  const { performances } = machine.slot(DIRECTOR);
  const at = performances.indexOf(performance);
  for (const { beat } of at < 0 ? [] : performances.splice(at).reverse()) {
    const { scene } = scriptOf(machine).beats[beat - 1];
    trace(machine, beat, 'Performance of % ended');
    if (scene !== undefined) forceScene(machine, scene, 'ends');
  }
}

function take(machine: Machine, performance: Performance, { options }: Decision, value: number): void {
  const { sort, routine = -1 } = scriptOf(machine).choices[value - 1];
  markPerformed(machine, 'choice', value);
  performance.waiting = false;
  performance.at.push(
    options.findIndex((option) => option.value === value),
    0,
  );
  if (sort === 'back') performance.at = [...performance.lastDecision];
  else if (sort === 'stop') finish(machine, performance);
  else if (sort === 'perform') start(machine, machine.call(routine) as number);
  else if (sort === 'ending') {
    machine.call(routine);
    finish(machine, machine.slot(DIRECTOR).performances[0]);
  }
}

function performStep(machine: Machine, performance: Performance): void {
  const step = stepAt(machine, performance);
  if (!step) {
    if (performance.at.length === 1) return finish(machine, performance);
    performance.at.length -= 2;
    return advance(performance);
  }
  if (step.type === 'line')
    return performLine(machine, step.value, performance) ? void performance.at.push(0, 0) : advance(performance);
  const available = availableChoices(machine, step);
  if (step.mode !== 'flow') performance.lastDecision = [...performance.at];
  performance.waiting = step.mode === 'parsed' && available.length > 0;
  if (performance.waiting) return;
  const choice = decide(machine, step, available);
  if (choice === undefined) advance(performance);
  else take(machine, performance, step, choice);
}

/** Goes on until only `depth` performances are left, or the innermost is waiting for an action. */
function run(machine: Machine, depth: number): void {
  const { performances } = machine.slot(DIRECTOR);
  while (performances.length > depth && !performances[performances.length - 1].waiting) {
    performStep(machine, performances[performances.length - 1]);
  }
}

export function perform(machine: Machine, beat: number): void {
  const depth = machine.slot(DIRECTOR).performances.length;
  start(machine, beat);
  run(machine, depth);
}

function awaited(machine: Machine): [Performance, Decision] | undefined {
  const performance = machine.slot(DIRECTOR).performances.at(-1);
  const step = performance?.waiting ? stepAt(machine, performance) : undefined;
  return performance && step?.type === 'decision' ? [performance, step] : undefined;
}

/** Gives whether the action under way makes the decision that is being waited for. */
export function noteAction(machine: Machine, stage: ChoiceSort): boolean {
  const [, decision] = awaited(machine) ?? [];
  const choice = decision && choiceForAction(machine, decision, stage);
  if (choice !== undefined) machine.slot(DIRECTOR).noted = choice;
  return choice !== undefined;
}

export function resume(machine: Machine): void {
  const director = machine.slot(DIRECTOR);
  const [waiting, { noted }] = [awaited(machine), director];
  director.noted = undefined;
  if (!waiting || noted === undefined) return;
  take(machine, ...waiting, noted);
  run(machine, 0);
}
