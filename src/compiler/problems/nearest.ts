import { distance } from 'fastest-levenshtein';

/** Whether two neighbouring letters have changed places, which is one slip of the fingers and not two. */
function isSwap(a: string, b: string): boolean {
  const at = a.length === b.length ? [...a].findIndex((letter, i) => letter !== b[i]) : -1;
  return at >= 0 && a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** The known name that `name` is most likely a misspelling of, if any is close enough to suggest. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.floor((name.length + 1) / 4)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const apart = isSwap(name, candidate) ? 1 : distance(name, candidate);
    if (apart > 0 && apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

/** A sentence to end a message with, or nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const suggestion = nearest(name, known);
  return suggestion === undefined ? '' : ` Did you mean '${suggestion}'?`;
}
