import { causeOf, stackOf, UsageError } from '../errors.js';
import type { Output, Stage, StageContext, Toolchain, ToolchainModule, ToolchainSpec } from '../toolchain.js';

export interface Crash {
  readonly kind: 'crashed';
  readonly stage: string;
  readonly message: string;
  readonly stack?: string;
}

/** How running a job ended: with the toolchain's output, or without. */
export type Outcome =
  | Output
  | Crash
  | { readonly kind: 'timed-out'; readonly stage: string; readonly seconds: number }
  | { readonly kind: 'cancelled' };

/** `artifact` is the result when every stage given handed one on. `stages` holds milliseconds by stage. */
export type StagesResult = ({ readonly artifact: unknown } | { readonly outcome: Output | Crash }) & {
  readonly stages: Record<string, number>;
};

export function crashIn(stage: string, error: unknown): Crash {
  return {
    kind: 'crashed',
    stage,
    message: error instanceof Error ? error.message : String(error),
    stack: stackOf(error),
  };
}

export async function loadToolchain({ module, options }: ToolchainSpec): Promise<Toolchain> {
  try {
    return await ((await import(/* @vite-ignore */ module)) as ToolchainModule).createToolchain(options);
  } catch (error) {
    throw new UsageError(stackOf(error) ?? causeOf(error));
  }
}

/** Runs any run of stages, of one toolchain or of several, in this thread, from the first one's input. */
export async function runStages(
  stages: readonly Stage[],
  input: unknown,
  context: StageContext,
  onStage?: (index: number) => void,
): Promise<StagesResult> {
  const times: Record<string, number> = {};
  let artifact = input;
  for (const [index, stage] of stages.entries()) {
    onStage?.(index);
    const started = performance.now();
    try {
      const result = await stage.run(artifact, context);
      if ('output' in result) return { outcome: result.output, stages: times };
      artifact = result.artifact;
    } catch (error) {
      return { outcome: crashIn(stage.name, error), stages: times };
    } finally {
      times[stage.name] = Math.round((performance.now() - started) * 10) / 10;
    }
  }
  return { artifact, stages: times };
}

/** The outcome of running a toolchain to its end. */
export function outcomeOf(result: StagesResult): Output | Crash {
  if ('outcome' in result) return result.outcome;
  return crashIn(Object.keys(result.stages).at(-1) ?? 'last', 'it gave no output');
}
