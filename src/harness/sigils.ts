import type { Case } from './cases/case.js';
import { UsageError } from './errors.js';
import { runCases, type RunOptions } from './run/dispatcher.js';
import { loadToolchain } from './run/stages.js';
import type { Suite } from './suite.js';

/** The toolchain's sigils that none of the `Problem:` and `Warning:` cases produces when it is run. */
export async function unproducedSigils(
  suite: Suite,
  cases: readonly Case[],
  options: Pick<RunOptions, 'cache' | 'signal'> = {},
): Promise<string[]> {
  const { name, sigils } = await loadToolchain(suite.toolchain.spec);
  if (!sigils) throw new UsageError(`The ${name} toolchain cannot list its sigils.`);
  const unproduced = new Set(sigils);
  const refusals = cases.filter(({ expects }) => expects.kind === 'problems' || expects.kind === 'warnings');
  await runCases(suite, refusals, {
    ...options,
    onEvent(event) {
      const outcome = event.type === 'case-finished' ? event.outcome : undefined;
      if (outcome?.kind !== 'refused' && outcome?.kind !== 'played') return;
      for (const { sigil } of outcome.kind === 'refused' ? outcome.problems : outcome.warnings)
        unproduced.delete(sigil);
    },
  });
  return [...unproduced];
}
