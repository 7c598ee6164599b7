import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../errors.js';
import { isExtensionPath } from '../extensions/extension.js';
import { entriesOf, isFolder, isWithin, shownPath, withSlashes } from '../files/paths.js';
import { readText } from '../files/read.js';
import type { Suite } from '../suite.js';
import type { Home } from './case.js';
import { CASE_EXTENSIONS, holdsCases, looksLikeRegtest } from './formats/index.js';
import { readHeader } from './header.js';
import { ownerOfSidekick, sidekicksOf } from './sidekicks.js';

const NEVER_SEARCHED = /^(node_modules|ideal-transcripts|.*\.materials|_Results_(Ideal|Actual))$/;
const PROSE = /^(readme|licen[sc]e|copying)\.txt$/i;

/** The case folder that a file is under, and the folder of ideals that mirrors it. */
function caseFolderOf(suite: Suite, file: string): { cases: string; ideals: string } | undefined {
  const configured = suite.cases.find((folder) => folder !== file && isWithin(folder, file));
  if (configured) return { cases: configured, ideals: suite.ideals };
  for (let folder = path.dirname(file); !isWithin(folder, suite.root); folder = path.dirname(folder)) {
    if (path.basename(folder) === 'cases')
      return { cases: folder, ideals: path.join(folder, '..', 'ideal-transcripts') };
    if (path.dirname(folder) === folder) break;
  }
  return undefined;
}

/** `searched` is the folder in which the file was found, which names it when it is in no case folder. */
export function homeOf(suite: Suite, file: string, searched = path.dirname(file)): Home {
  const folder = caseFolderOf(suite, file);
  const relative = withSlashes(path.relative(folder?.cases ?? searched, file));
  const name = relative.slice(0, relative.length - path.extname(file).length);
  return { file, name, ideals: folder?.ideals, suiteIdeals: suite.ideals };
}

/** Whether a file met in a search, as opposed to one that the user named, is taken for cases. */
export function isCaseFile(file: string): boolean {
  return holdsCases(file) && !ownerOfSidekick(file) && !PROSE.test(path.basename(file));
}

/** Authors keep notes beside their extensions. Outside a case folder, a case there needs a header or an ideal. */
function isNote(suite: Suite, file: string): boolean {
  if (!file.endsWith('.txt') || caseFolderOf(suite, file) || sidekicksOf(file).some(fs.existsSync)) return false;
  return !looksLikeRegtest(file) && readHeader(readText(file).split('\n')).length === 0;
}

function* filesUnder(suite: Suite, folder: string, ancestors: readonly string[]): Generator<string> {
  const real = fs.realpathSync(folder);
  if (ancestors.includes(real)) return;
  const entries = entriesOf(folder);
  const hasExtensions = entries.some((entry) => isExtensionPath(entry.name));
  for (const entry of entries) {
    const file = path.join(folder, entry.name);
    if (hasExtensions && isNote(suite, file)) continue;
    const isSubfolder = entry.isDirectory() || (entry.isSymbolicLink() && isFolder(file));
    if (isCaseFile(file)) yield file;
    else if (isSubfolder && !NEVER_SEARCHED.test(entry.name) && file !== suite.ideals && file !== suite.reports) {
      yield* filesUnder(suite, file, [...ancestors, real]);
    }
  }
}

/** The files that hold cases at a path which exists. An ideal or a script stands for its case. */
export function homesAt(suite: Suite, place: string): Home[] {
  if (holdsCases(place)) return [homeOf(suite, ownerOfSidekick(place) ?? place)];
  if (isFolder(place)) return [...filesUnder(suite, place, [])].map((file) => homeOf(suite, file, place));
  if (looksLikeRegtest(place)) return [homeOf(suite, place)];
  throw new UsageError(`${shownPath(place)} is not a kind of file that holds cases (${CASE_EXTENSIONS.join(', ')}).`);
}

/** Every file that the configuration, or else `cases/`, holds. */
export function suiteHomes(suite: Suite): Home[] {
  const present = suite.cases.filter((place) => fs.existsSync(place));
  // git keeps no empty folder, so `cases` may be absent from a suite that has others.
  const isOptional = (place: string): boolean => present.length > 0 && place === path.join(suite.root, 'cases');
  const missing = suite.cases.filter((place) => !present.includes(place) && !isOptional(place));
  if (missing.length > 0) {
    throw new UsageError(
      `There is no ${shownPath(missing[0])} here. Name a file or folder of cases, or run "casetest init".`,
    );
  }
  return present.flatMap((place) => homesAt(suite, place));
}
