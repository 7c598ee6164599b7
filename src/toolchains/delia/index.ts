import path from 'node:path';
import type { Job, Material, Stage, StageContext, StageResult } from '../../harness/toolchain.js';
import type { Toolchain, ToolchainOptions } from '../../harness/toolchain.js';
import { buildId } from '../../package-files.js';
import { FootprintRecorder, Signer } from './footprint.js';
import { Interpreter, type Action, type Progress } from './interpreter.js';
import { isStep, type Recipe } from './recipe.js';
import { claimWorkFolder, resetWorkFolder } from './workspace.js';

const DEFAULT_OUTPUT_BYTES = 256 * 2 ** 20;

/** A job's header holds its recipe's first variables, and under `recipe` the recipe's name. */
export interface DeliaOptions extends ToolchainOptions {
  readonly cwd: string;
  readonly recipes: Readonly<Record<string, Recipe>>;
  readonly globals: Record<string, string>;
  readonly action: Action;
  /** Folders that every case depends on. */
  readonly watched: readonly string[];
  /** Folders of annotated cases. */
  readonly extracted: readonly string[];
}

/** Each step of each recipe is a stage, with the instructions up to the next step. A case skips other recipes' stages. */
export function createToolchain(options: DeliaOptions): Toolchain {
  const { cwd, recipes, globals, action } = options;
  const signer = new Signer(new Set(options.extracted));
  const outputBytes = options.limits?.outputBytes ?? DEFAULT_OUTPUT_BYTES;
  let work: string | undefined;

  const recorderFor = ({ locals, seen }: Progress): FootprintRecorder =>
    new FootprintRecorder(signer, cwd, path.resolve(cwd, locals['WORK']), seen);

  function begin(job: Job): Progress {
    work ??= `${globals['workspace']}/${claimWorkFolder(path.resolve(cwd, globals['workspace']))}`;
    resetWorkFolder(path.resolve(cwd, work));
    const { recipe, ...locals } = job.header;
    const progress = { next: 0, locals: { ...locals, WORK: work }, seen: {} };
    for (const file of [job.file, locals['PATH'], ...options.watched]) recorderFor(progress).reads(file);
    return progress;
  }

  async function advance(recipe: Recipe, stop: number, input: Progress, context: StageContext): Promise<StageResult> {
    const { job, signal } = context;
    if (job.header['recipe'] !== recipe.name || input.next >= stop) return { artifact: input };
    const progress = structuredClone(input);
    const recorder = recorderFor(progress);
    const settings = { cwd, signal, outputBytes, action, globals };
    const ending = await new Interpreter(recipe, job, progress, recorder, settings).runTo(stop);
    return ending ? { output: { kind: 'recipe', ...ending, footprint: recorder.footprint } } : { artifact: progress };
  }

  function stagesOf(recipe: Recipe): Stage[] {
    const steps = recipe.instructions.flatMap(({ command }, index) => (isStep(command) ? [index] : []));
    return (steps.length > 0 ? steps : [0]).map((index, i): Stage => {
      const { line = 0, tokens = [] } = recipe.instructions[index] ?? {};
      return {
        name: `${recipe.name}:${line} ${path.basename(tokens[0]?.text ?? '')}`,
        format: 'progress/1',
        run: (input, context) => advance(recipe, steps[i + 1] ?? Infinity, input as Progress, context),
      };
    });
  }

  const prepare: Stage = {
    name: 'prepare',
    format: 'progress/1',
    run: (input) => ({ artifact: begin((input as Material).job) }),
  };
  return {
    name: 'delia',
    build: buildId(),
    stages: [prepare, ...Object.values(recipes).flatMap(stagesOf)],
    gather: (job) => ({ job, files: [] }),
    isCurrent: (output) => output.kind === 'recipe' && signer.holds(output.footprint),
  };
}
