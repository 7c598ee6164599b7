import path from 'node:path';
import { UsageError } from '../../errors.js';
import { type Case, type Home, makeCase } from '../case.js';
import { readStoryFile, STORY_FILE_EXTENSIONS } from './story-file.js';
import { readTextCase } from './text-case.js';

type Reader = (home: Home) => Case[] | Promise<Case[]>;

/** Each format's reader, by file extension. */
const READERS: Readonly<Record<string, Reader>> = {
  '.txt': (home) => [readTextCase(home)],
  '.ni': (home) => [readTextCase(home)],
  '.i7': (home) => [readTextCase(home)],
  ...Object.fromEntries(STORY_FILE_EXTENSIONS.map((extension) => [extension, readStoryFile])),
};

export const CASE_EXTENSIONS: readonly string[] = Object.keys(READERS);

export function holdsCases(file: string): boolean {
  return path.extname(file).toLowerCase() in READERS;
}

/** The cases in a file. One that cannot be read gives a single invalid case, so that the rest still run. */
export async function readCases(home: Home): Promise<Case[]> {
  try {
    return await READERS[path.extname(home.file).toLowerCase()](home);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return [makeCase({ name: home.name, file: home.file, expects: { kind: 'invalid', message: error.message } })];
  }
}
