import { diffArrays } from 'diff';
import { shownPath } from '../files/paths.js';
import type { Investigation } from './investigation.js';
import { fileKey } from './laboratory.js';
import type { Trial } from './trial.js';

/** A change to the case, an extension or the library. */
export interface Passage {
  readonly file: string;
  readonly line: number;
  /** The first line of the rule or paragraph that holds it. */
  readonly within: string;
  readonly good: string;
  readonly bad: string;
}

interface Hunk {
  /** Undefined for the case's own source. */
  readonly key: string | undefined;
  /** The index in the present lines, and the lines there that `good` stood in place of. */
  readonly start: number;
  readonly bad: string[];
  readonly good: string[];
}

function hunksOf(key: string | undefined, good: string, bad: string): Hunk[] {
  const hunks: Hunk[] = [];
  let [start, open] = [0, false];
  for (const { added, removed, value } of good === bad ? [] : diffArrays(good.split('\n'), bad.split('\n'))) {
    if ((added || removed) && !open) hunks.push({ key, start, good: [], bad: [] });
    open = added || removed;
    if (open) hunks[hunks.length - 1][added ? 'bad' : 'good'].push(...value);
    if (!removed) start += value.length;
  }
  return hunks;
}

function undo(text: string, key: string | undefined, hunks: readonly Hunk[]): string {
  const lines = text.split('\n');
  for (const { start, bad, good } of hunks.filter((hunk) => hunk.key === key).reverse())
    lines.splice(start, bad.length, ...good);
  return lines.join('\n');
}

function undone(trial: Trial, hunks: readonly Hunk[]): Trial {
  const files = trial.files.map((file) => ({ ...file, text: undo(file.text, fileKey(file), hunks) }));
  return { ...trial, source: undo(trial.source, undefined, hunks), files };
}

/** Halves the changes for as long as undoing one half mends the case. */
async function narrowed(investigation: Investigation, trial: Trial, hunks: readonly Hunk[]): Promise<readonly Hunk[]> {
  if (hunks.length <= 1) return hunks;
  for (const half of [hunks.slice(0, hunks.length / 2), hunks.slice(Math.floor(hunks.length / 2))]) {
    if (await investigation.passes(undone(trial, half))) return narrowed(investigation, trial, half);
  }
  return hunks;
}

/** The changes to one input that the failure comes of. */
export async function guiltyPassages(investigation: Investigation, input: string): Promise<Passage[]> {
  const [good, bad] = [await investigation.trial([input]), await investigation.trial([])];
  const { item } = investigation.states.bad;
  const earlier = new Map(good.files.map((file) => [fileKey(file), file.text]));
  // A file that stands for a folder holds a signature, and no lines.
  const files = bad.files.filter((file) => file.role === input && file.text.includes('\n'));
  const hunks =
    input === 'case'
      ? hunksOf(undefined, good.source, bad.source)
      : files.flatMap((file) => hunksOf(fileKey(file), earlier.get(fileKey(file)) ?? file.text, file.text));
  const scriptChanged = good.script.join('\n') !== bad.script.join('\n');
  if (scriptChanged && !(await investigation.passes(undone(bad, hunks)))) {
    const [{ start, ...sides }] = hunksOf(undefined, good.script.join('\n'), bad.script.join('\n'));
    return [
      { file: 'the script', line: start + 1, within: '', good: sides.good.join('\n'), bad: sides.bad.join('\n') },
    ];
  }
  return (await narrowed(investigation, bad, hunks)).map((hunk) => {
    const file = files.find((other) => fileKey(other) === hunk.key);
    const above = (file?.text ?? bad.source).split('\n').slice(0, hunk.start + (hunk.bad.length > 0 ? 1 : 0));
    return {
      file: shownPath(file?.path ?? item.job.file),
      line: hunk.start + 1 + (file ? 0 : item.lineOffset),
      within: above.findLast((line) => /^\S/.test(line)) ?? '',
      good: hunk.good.join('\n'),
      bad: hunk.bad.join('\n'),
    };
  });
}
