import type { Case } from '../cases/case.js';
import { UsageError } from '../errors.js';
import type { Baselines } from './baseline.js';

export interface FirstBadCommit {
  /** Absent when every commit passes, and the fault is in changes that are not committed. */
  readonly commit?: string;
  readonly description: string;
  /** Earlier commits that do not build, any of which may be the first instead. */
  readonly unbuilt: readonly string[];
}

/** Bisects the first-parent history from a good commit to HEAD. */
export async function firstBadCommit(
  baselines: Baselines,
  goodCommit: string | undefined,
  item: Case,
  onProgress?: (message: string) => void,
): Promise<FirstBadCommit> {
  const { states } = baselines;
  const { repository } = states;
  if (!repository || goodCommit === undefined)
    throw new UsageError('--commits needs a good git revision. Name one with --good.');
  const commits = repository.history(goodCommit).reverse();
  let open = commits;
  let firstBad: string | undefined;
  let lastGood = -1;
  while (open.length > 0) {
    const index = Math.floor(open.length / 2);
    const commit = open[index];
    onProgress?.(`Trying ${repository.describe(commit)}`);
    const state = await states.atCommit(commit, item).catch((error: unknown) => {
      if (!(error instanceof UsageError)) throw error;
    });
    if (!state) open = open.filter((other) => other !== commit);
    else if (await baselines.passesIn(state)) {
      [open, lastGood] = [open.slice(index + 1), commits.indexOf(commit)];
    } else [open, firstBad] = [open.slice(0, index), commit];
  }
  return {
    commit: firstBad,
    description: firstBad === undefined ? 'changes that are not committed' : repository.describe(firstBad),
    unbuilt: commits.slice(lastGood + 1, firstBad === undefined ? undefined : commits.indexOf(firstBad)),
  };
}
