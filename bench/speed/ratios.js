import { row } from '../harness/support.js';
import { median, timed } from '../support.js';

export const ms = (time) => `${Math.round(time)} ms`;

/** The median time of each task. They take turns, so that a change in the machine's load falls on both. */
export function sideBySide(rounds, ...tasks) {
  const times = Array.from({ length: rounds }, () => tasks.map((task) => timed(task).ms));
  return tasks.map((_, i) => median(times.map((round) => round[i])));
}

export function compare(measure, [a, b], target, isMet, show = ms) {
  row(measure, `${(a / b).toFixed(2)} times, ${show(a)} against ${show(b)}`, target, isMet(a / b));
}
