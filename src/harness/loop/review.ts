import type { Proposal } from '../bless.js';
import { MAX_TURNS } from '../compare/differences.js';
import { wordChanges } from '../report/text.js';
import { differencesOf } from '../result.js';

/** The distinct edits that blessing would make, or undefined when the result does not hold them all. */
function editsOf({ result }: Proposal): string | undefined {
  const differences = differencesOf(result);
  if (differences.length === 0 || differences.length >= MAX_TURNS) return undefined;
  if (differences.some((difference) => difference.clipped)) return undefined;
  const edits = differences.map((difference) =>
    JSON.stringify(wordChanges(difference).filter(({ added, removed }) => added || removed)),
  );
  return [...new Set(edits)].sort().join();
}

/** Puts together the proposals that make the same edits and no others, so that one answer can settle them all. */
export function groupProposals(proposals: readonly Proposal[]): Proposal[][] {
  const groups = new Map<string | Proposal, Proposal[]>();
  for (const proposal of proposals) {
    const key = editsOf(proposal) ?? proposal;
    if (!groups.get(key)?.push(proposal)) groups.set(key, [proposal]);
  }
  return [...groups.values()];
}
