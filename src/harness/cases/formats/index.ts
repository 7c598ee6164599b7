import path from 'node:path';
import { extensionFolderOf, isExtensionPath } from '../../extensions/extension.js';
import { isFolder } from '../../files/paths.js';
import { readText } from '../../files/read.js';
import { type Case, type Home, orInvalid } from '../case.js';
import { projectOf } from '../stories.js';
import { isStoryFile, readStoryFile, STORY_FILE_EXTENSIONS } from './story-file.js';
import { readTextCase } from './text-case.js';

const TEXT_EXTENSIONS = ['.txt', '.ni', '.i7'];

export const CASE_EXTENSIONS: readonly string[] = [
  ...TEXT_EXTENSIONS,
  '.i7x',
  '.i7xd',
  '.inform',
  '.regtest',
  ...STORY_FILE_EXTENSIONS,
];

const extensionOf = (file: string): string => path.extname(file).toLowerCase();

function isNamedRegtest(file: string): boolean {
  if (extensionOf(file) === '.regtest') return true;
  return extensionOf(file) === '' && /regtest/i.test(path.basename(file)) && looksLikeRegtest(file);
}

/** Regtest scripts have no fixed extension. After any comments, they open with a setting or a test. */
function opensLikeRegtest(text: string): boolean {
  return /^[^\S\n]*([^\s#])/m.exec(text)?.[1] === '*';
}

export function looksLikeRegtest(file: string): boolean {
  return !isFolder(file) && opensLikeRegtest(readText(file));
}

/** A repository is often named like the project that it holds. */
function isProject(file: string): boolean {
  const project = projectOf(file);
  return project !== undefined && isFolder(path.join(project, 'Source'));
}

/** Whether a file, or a folder that is read as a whole, holds cases. */
export function holdsCases(file: string): boolean {
  return (
    TEXT_EXTENSIONS.includes(extensionOf(file)) ||
    isExtensionPath(file) ||
    isProject(file) ||
    isStoryFile(file) ||
    isNamedRegtest(file)
  );
}

type Reader = (home: Home) => Case[];

/** A part of a project or a directory extension is read with the whole, and gives just its own cases. */
const partOf =
  (whole: string, read: Reader): Reader =>
  (home) =>
    read(home).filter((item) => [whole, item.file].includes(home.file));

const regtestReader = async (): Promise<Reader> => (await import('./regtest/index.js')).readRegtestCases;

/** Only the readers that a run needs are loaded. */
async function readerOf(file: string): Promise<Reader> {
  const project = isProject(file) ? projectOf(file) : undefined;
  if (project) {
    const { readProjectCases } = await import('./project.js');
    return partOf(project, (home) => readProjectCases(home, project));
  }
  if (isStoryFile(file)) return readStoryFile;
  const folder = extensionFolderOf(file);
  if (folder || isExtensionPath(file)) {
    const { readExtensionCases } = await import('./extension.js');
    return folder && !isExtensionPath(file) ? partOf(folder, readExtensionCases) : readExtensionCases;
  }
  if (TEXT_EXTENSIONS.includes(extensionOf(file))) return (home) => [readTextCase(home)];
  return regtestReader();
}

/** The cases in a file. One that cannot be read gives a single invalid case, so that the rest still run. */
export async function readCases(home: Home): Promise<Case[]> {
  const read = await readerOf(home.file);
  const cases = orInvalid(home, () => read(home));
  // No Inform source opens as a regtest script does.
  if (extensionOf(home.file) !== '.txt' || !opensLikeRegtest(cases[0]?.job.source ?? '')) return cases;
  const reread = await regtestReader();
  return orInvalid(home, () => reread(home));
}
