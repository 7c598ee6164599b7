import type { Limits, Stage } from '../../harness/toolchain.js';
import type { StoryImage } from '../../image/story-image.js';
import { play } from '../../vm/index.js';
import { diagnosticOf } from './diagnostics.js';
import type { Artifact } from './stages.js';

export function vmStage(limits: Limits): Stage {
  return {
    name: 'vm',
    format: 'output/1',
    sources: ['src/vm'],
    run(input, { job, terminal }) {
      const { story, files, warnings } = input as Artifact;
      const { text, turns, exhausted } = play(story as StoryImage, { script: job.script, limits, terminal });
      if (exhausted) return { output: { kind: 'exhausted', text, ...exhausted } };
      const own = warnings.map((warning) => diagnosticOf(warning, files));
      return { output: { kind: 'played', text, turns, warnings: own } };
    },
  };
}
