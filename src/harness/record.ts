import fs from 'node:fs';
import path from 'node:path';
import { type Case, idealOf } from './cases/case.js';
import { homeOf } from './cases/discover.js';
import { readTextCase } from './cases/formats/text-case.js';
import { selectStory } from './cases/select.js';
import { idealPlace, ownerOfSidekick, scriptFileFor } from './cases/sidekicks.js';
import { projectOf } from './cases/stories.js';
import { UsageError } from './errors.js';
import { isFolder, safeName, shownPath, withSlashes } from './files/paths.js';
import { holdsCases } from './cases/formats/index.js';
import { writeText } from './files/write.js';
import { writeIdeal } from './ideals.js';
import { describeOutcome, outcomeOfCase } from './inspect.js';
import type { Suite } from './suite.js';

export interface Recording {
  /** What is played. */
  readonly story: Case;
  /** The case that gets the script. Unless it exists, it is made, and names the story. */
  readonly file: string;
}

function fileFor(suite: Suite, name: string): string {
  if (name.endsWith('.txt') && fs.existsSync(name)) return path.resolve(name);
  const parts = name.replace(/\.txt$/, '').split('/');
  const folder = suite.cases.find((place) => isFolder(place) && !holdsCases(place) && path.basename(place) === 'cases');
  const file = `${path.join(folder ?? path.join(suite.root, 'cases'), ...parts)}.txt`;
  if (parts.some((part) => part !== safeName(part)) || ownerOfSidekick(file)) {
    throw new UsageError(`"${name}" cannot be the name of a case. Use one such as "opening" or "cellar/lamp".`);
  }
  return file;
}

/** Settles where a recording will go, before any play that could be lost. */
export async function planRecording(suite: Suite, name: string, selector?: string): Promise<Recording> {
  const file = fileFor(suite, name);
  const existing = fs.existsSync(file) ? readTextCase(homeOf(suite, file)) : undefined;
  const story =
    selector === undefined && existing ? existing : await selectStory(suite, selector === undefined ? [] : [selector]);
  if (existing && (existing.job.file !== story.job.file || existing.expects.kind !== 'transcript')) {
    throw new UsageError(`${shownPath(file)} is already another case. Choose a new name.`);
  }
  if (story.extension) {
    throw new UsageError(`${story.name} belongs to an extension. Give it a "Test me with" sentence, and bless it.`);
  }
  return { story, file };
}

/** Writes the case, its script and its ideal, and gives those files. The ideal is from a replay, as a run's would be. */
export async function saveRecording(
  suite: Suite,
  { story, file }: Recording,
  script: readonly string[],
): Promise<string[]> {
  const home = homeOf(suite, file);
  if (!fs.existsSync(file)) {
    const source = path.relative(path.dirname(file), projectOf(story.job.file) ?? story.job.file);
    writeText(file, `Test: ${path.basename(file, '.txt')}\nStory: ${withSlashes(source)}\n`);
  }
  writeText(scriptFileFor(file), script.map((line) => `${line}\n`).join(''));
  const item = readTextCase(home);
  const { outcome } = await outcomeOfCase(suite, item);
  if (outcome.kind !== 'played') {
    throw new UsageError(
      `The script is in ${shownPath(scriptFileFor(file))}, but its replay failed. ${describeOutcome(item, outcome)}`,
    );
  }
  const ideal = idealOf(item) ?? idealPlace(home);
  writeIdeal(item, ideal, outcome.text);
  return [file, scriptFileFor(file), ideal.file];
}
