import { distance } from 'fastest-levenshtein';

/** The few candidates that `word` could be a slip for, nearest first. */
export function nearest(word: string, candidates: Iterable<string>): string[] {
  const wanted = word.toLowerCase();
  const tolerance = Math.max(2, Math.floor(wanted.length / 3));
  return [...new Set(candidates)]
    .map((candidate) => {
      const lower = candidate.toLowerCase();
      const edits = distance(wanted, lower);
      return { candidate, cost: wanted.length > 2 && lower.includes(wanted) ? Math.min(edits, tolerance) : edits };
    })
    .filter(({ cost }) => cost <= tolerance)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 3)
    .map(({ candidate }) => candidate);
}

/** A sentence to append to an error, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const near = nearest(word, candidates);
  return near.length > 0 ? ` Did you mean ${near.join(' or ')}?` : '';
}
