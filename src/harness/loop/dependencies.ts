import fs from 'node:fs';
import path from 'node:path';
import { type Case, idealOf, isRunnable } from '../cases/case.js';
import { sidekicksOf } from '../cases/sidekicks.js';
import { nameKey, titleInFileName } from '../extensions/titling.js';
import { isWithin } from '../files/paths.js';
import { loadToolchain } from '../run/stages.js';
import type { Suite } from '../suite.js';
import type { InputFile, Toolchain } from '../toolchain.js';

/** What a case's verdict depends on. */
export interface Dependencies {
  readonly case: Case;
  /** Files, and folders of which every file counts. They need not exist. */
  readonly paths: readonly string[];
  /** The case's source, and that of its extensions. */
  readonly sources: readonly string[];
}

/** A git or a watcher may name a file through other links than the user did. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    const folder = path.dirname(file);
    return folder === file ? file : path.join(realPath(folder), path.basename(file));
  }
}

async function inputsOf(toolchain: Toolchain, item: Case): Promise<readonly InputFile[]> {
  try {
    return isRunnable(item) ? (await toolchain.gather(item.job)).files : [];
  } catch {
    // Running the case reports the fault.
    return [];
  }
}

export async function dependenciesOf(suite: Suite, cases: readonly Case[]): Promise<Dependencies[]> {
  const toolchain = await loadToolchain(suite.toolchain.spec);
  const known = new Map<string, string>();
  const real = (file: string): string => known.get(file) ?? known.set(file, realPath(file)).get(file) ?? file;
  const all: Dependencies[] = [];
  for (const item of cases) {
    const inputs = await inputsOf(toolchain, item);
    const own = [item.file, item.job.file, idealOf(item)?.file ?? [], sidekicksOf(item.file), item.alsoReads ?? []];
    const included = inputs.filter((file) => file.role === 'extension');
    all.push({
      case: item,
      paths: [...own.flat(), ...inputs.map((file) => file.path), ...suite.sharedInputs].map(real),
      sources: [item.job.source, ...included.map((file) => file.text)],
    });
  }
  return all;
}

/** The cases whose verdict a change to these files can alter. */
export function affectedBy(changed: readonly string[], dependencies: readonly Dependencies[]): Case[] {
  const files = changed.map(realPath);
  const touched = new Map<string, boolean>();
  const isTouched = (place: string): boolean => {
    if (!touched.has(place)) touched.set(place, files.some(isWithin.bind(undefined, place)));
    return touched.get(place) === true;
  };
  // An extension that has gone is no longer among the files of the cases that ask for it.
  const lost = files
    .filter((file) => /\.i7xd?$/i.test(file) && !fs.existsSync(file))
    .map(titleInFileName)
    .map(nameKey);
  const asksForLost = (source: string): boolean => lost.some((title) => nameKey(source).includes(`${title} by `));
  return dependencies
    .filter(({ paths, sources }) => paths.some(isTouched) || sources.some(asksForLost))
    .map((entry) => entry.case);
}
