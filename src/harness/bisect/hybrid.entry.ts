import { diffLines } from 'diff';
import { loadToolchain } from '../run/stages.js';
import type { ArtifactDifference, Job, Stage, StageContext, StageResult, Toolchain } from '../toolchain.js';
import type { Contrast, HybridOptions, Trial } from './trial.js';

const LONGEST_SIDE = 400;

function jobOf(trial: Trial): Job {
  const { files, goodStages, disabled, contrastAt, ...job } = trial;
  return job;
}

/** The runs of lines in which two artifacts' descriptions differ, shortest first. */
function describedDifferences(good: string, bad: string): ArtifactDifference[] {
  const changes = diffLines(good, bad, { maxEditLength: 2000 }) ?? [];
  const differences: ArtifactDifference[] = [];
  let line = 1;
  for (const [i, { added, removed, value, count }] of changes.entries()) {
    const clip = (text = ''): string => text.trim().slice(0, LONGEST_SIDE) || '(nothing)';
    const replacement = changes[i + 1]?.added ? changes[i + 1].value : undefined;
    if (removed) differences.push({ at: `line ${line}`, good: clip(value), bad: clip(replacement) });
    else if (added && !changes[i - 1]?.removed)
      differences.push({ at: `line ${line}`, good: clip(), bad: clip(value) });
    if (!added) line += count;
  }
  return differences.sort((a, b) => a.good.length + a.bad.length - b.good.length - b.bad.length);
}

async function contrast(good: Stage, bad: Stage, input: unknown, context: StageContext): Promise<StageResult> {
  const [before, after] = [await good.run(input, context), await bad.run(input, context)];
  let differences: ArtifactDifference[] = [];
  if ('artifact' in before && 'artifact' in after) {
    const text = (artifact: unknown): string => bad.describe?.(artifact) ?? JSON.stringify(artifact, undefined, 1);
    differences =
      bad.contrast?.(before.artifact, after.artifact) ??
      describedDifferences(text(before.artifact), text(after.artifact));
  }
  const [goodSteps, badSteps] = await Promise.all([
    good.innerSteps?.(input, context),
    bad.innerSteps?.(input, context),
  ]);
  const step = goodSteps?.length ? badSteps?.find(({ digest }, i) => digest !== goodSteps[i]?.digest)?.name : undefined;
  return {
    output: { kind: 'played', text: JSON.stringify({ differences, step } satisfies Contrast), turns: [], warnings: [] },
  };
}

/** Both builds are loaded in one worker, so artifacts pass between them as they are. */
export async function createToolchain({ sides }: HybridOptions): Promise<Toolchain> {
  const [good, bad] = await Promise.all([loadToolchain(sides.good), loadToolchain(sides.bad)]);
  const stages = bad.stages.map((stage, i): Stage => ({
    name: stage.name,
    format: stage.format,
    run(input, { job, signal }) {
      const trial = job as Trial;
      const context = { job: jobOf(trial), signal, disabled: trial.disabled };
      if (trial.contrastAt === stage.name) return contrast(good.stages[i], stage, input, context);
      return (trial.goodStages.includes(stage.name) ? good.stages[i] : stage).run(input, context);
    },
  }));
  return {
    name: 'hybrid',
    build: '',
    stages,
    gather: (job) => ({ job: jobOf(job as Trial), files: (job as Trial).files }),
  };
}
