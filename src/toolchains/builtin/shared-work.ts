import type { Job, Material, Stage, StageResult } from '../../harness/toolchain.js';
import type { StoryImage } from '../../image/story-image.js';
import type { Checkpoint } from '../../vm/index.js';

const MAX_CHECKPOINTS = 200;

function sameStory(a: Material, b: Material): boolean {
  return (
    (['source', 'language', 'vm'] as const).every((key) => a.job[key] === b.job[key]) &&
    a.files.length === b.files.length &&
    a.files.every((file, i) => file.path === b.files[i].path && file.text === b.files[i].text)
  );
}

/** Makes the stages hand on their last artifacts again when one story's jobs follow each other. */
export function compilingOnce(stages: readonly Stage[]): Stage[] {
  return stages.map((stage, index) => {
    let last: { input: unknown; result: StageResult | Promise<StageResult> } | undefined;
    return {
      ...stage,
      run(input, context) {
        if (!context.job.forks || context.disabled?.length) return stage.run(input, context);
        if (!last || !(index === 0 ? sameStory(last.input as Material, input as Material) : last.input === input)) {
          last = { input, result: stage.run(input, context) };
        }
        return last.result;
      },
    };
  });
}

/** The states saved where the scripts of one story part, so that the opening they share is played once. */
export class Openings {
  private image: StoryImage | undefined;
  private readonly checkpoints = new Map<string, Checkpoint>();

  /** The furthest state that the job's script passes through. */
  resumption(image: StoryImage, { script, forks = [] }: Job): Checkpoint | undefined {
    if (image !== this.image) return undefined;
    return forks.map((fork) => this.checkpoints.get(keyOf(script, fork))).findLast(Boolean);
  }

  keep(image: StoryImage, { script }: Job, saved: ReadonlyMap<number, Checkpoint>): void {
    if (saved.size === 0) return;
    if (image !== this.image) this.checkpoints.clear();
    this.image = image;
    for (const [fork, checkpoint] of saved) this.checkpoints.set(keyOf(script, fork), checkpoint);
    for (const oldest of this.checkpoints.keys()) {
      if (this.checkpoints.size > MAX_CHECKPOINTS) this.checkpoints.delete(oldest);
    }
  }
}

const keyOf = (script: readonly string[], length: number): string => JSON.stringify(script.slice(0, length));
