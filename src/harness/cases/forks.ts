import type { Case } from './case.js';

interface Fork {
  readonly next: Map<string, Fork>;
  ends: boolean;
}

/** Tells each of one story's cases where the others' scripts leave its own, so that what they share is done once. */
export function withForks(cases: readonly Case[]): Case[] {
  if (cases.length < 2) return [...cases];
  const root: Fork = { next: new Map(), ends: false };
  const routes = cases.map(({ job }) => {
    let at = root;
    const route = job.script.map((command) => {
      const next = at.next.get(command) ?? { next: new Map(), ends: false };
      at.next.set(command, next);
      return (at = next);
    });
    at.ends = true;
    return route;
  });
  return cases.map((item, i) => {
    const forks = routes[i].flatMap((fork, played) => (fork.next.size + Number(fork.ends) > 1 ? [played + 1] : []));
    return { ...item, job: { ...item.job, forks } };
  });
}
