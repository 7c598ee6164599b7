import type { Limits, Stage } from '../../harness/toolchain.js';
import type { StoryImage } from '../../image/story-image.js';
import { play } from '../../vm/index.js';
import { coverageOf } from './coverage.js';
import { diagnosticOf } from './diagnostics.js';
import { Openings } from './shared-work.js';
import type { Artifact } from './stages.js';
import { inspectingAt, tracedTurn } from './tracing.js';

export function vmStage(limits: Limits): Stage {
  const openings = new Openings();
  return {
    name: 'vm',
    format: 'output/1',
    sources: ['src/vm'],
    run(input, { job, terminal }) {
      const { story, files, warnings } = input as Artifact;
      const image = story as StoryImage;
      const sharing =
        job.coverage || job.trace || terminal ? {} : { saveAt: job.forks, from: openings.resumption(image, job) };
      const options = {
        script: job.script,
        limits,
        coverage: job.coverage,
        trace: job.trace,
        ...sharing,
        ...(terminal && inspectingAt(terminal)),
      };
      const { text, turns, exhausted, saved, coverage: counts, trace } = play(image, options);
      openings.keep(image, job, saved);
      if (exhausted) return { output: { kind: 'exhausted', text, ...exhausted } };
      const own = warnings.map((warning) => diagnosticOf(warning, files));
      const coverage = counts && coverageOf(image, counts, files);
      return { output: { kind: 'played', text, turns, warnings: own, coverage, trace: trace?.map(tracedTurn) } };
    },
  };
}
