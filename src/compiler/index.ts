import { lex } from './1-lex/index.js';
import { syntax } from './2-syntax/index.js';
import { assertions } from './3-assertions/index.js';
import { model } from './4-model/index.js';
import { check } from './5-check/index.js';
import { lower } from './6-lower/index.js';
import { optimise, PASS_NAMES } from './7-optimise/index.js';
import { emit } from './8-emit/index.js';
import type { Problems } from './problems/problem.js';

export interface StageOptions {
  readonly problems: Problems;
  /** Optimiser passes to leave out. */
  readonly disabled: string[];
}

export interface CompilerStage {
  readonly name: string;
  readonly switches?: readonly string[];
  /** Fields of its output that concern only that layer, and that the layer above never reads. */
  readonly workLists: readonly string[];
  /** `base` is this stage's output for the layer below. */
  run(input: unknown, base: unknown, options: StageOptions): unknown;
}

function stage<In, Out>(
  name: string,
  workLists: readonly (keyof Out & string)[],
  run: (input: In, base: Out | undefined, options: StageOptions) => Out,
): CompilerStage {
  return { name, workLists, run: (input, base, options) => run(input as In, base as Out | undefined, options) };
}

type Input<Run extends (input: never, ...rest: never[]) => unknown> = Parameters<Run>[0];

/** A stage that can find problems. */
function checking<In, Out>(
  name: string,
  workLists: readonly (keyof Out & string)[],
  run: (input: In, base: Out | undefined, problems: Problems) => Out,
): CompilerStage {
  return stage<In, Out>(name, workLists, (input, base, { problems }) => run(input, base, problems));
}

/** From a `SourceLayer` to a `StoryImage`. */
export const COMPILER_STAGES: readonly CompilerStage[] = [
  stage('lex', [], (layer: Input<typeof lex>, _base, { problems }) => lex(layer, problems)),
  checking('syntax', ['items'], syntax),
  checking('assertions', ['deferred'], assertions),
  checking('model', ['deferred'], model),
  checking('check', ['routines'], check),
  stage('lower', ['routines', 'monitors'], lower),
  {
    ...stage(
      'optimise',
      ['routines', 'monitors'],
      (ir: Input<typeof optimise>, base: ReturnType<typeof optimise> | undefined, options) =>
        optimise(ir, base, options.disabled),
    ),
    switches: PASS_NAMES,
  },
  stage('emit', [], emit),
];
