import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { causeOf, UsageError } from '../errors.js';

const MOST_KEPT = 16;

function home(): string {
  const cache = process.env['XDG_CACHE_HOME'] || process.env['LOCALAPPDATA'] || path.join(os.homedir(), '.cache');
  return path.join(process.env['CASETEST_CACHE'] || path.join(cache, 'casetest'), 'builds');
}

function dropOldest(folder: string): void {
  const entries = fs.readdirSync(folder).map((name) => path.join(folder, name));
  const age = (entry: string): number => fs.statSync(entry, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  for (const entry of entries.sort((a, b) => age(b) - age(a)).slice(MOST_KEPT))
    fs.rmSync(entry, { recursive: true, force: true });
}

/** A folder in the user's cache, made by `fill` if it is not there. It appears whole or not at all. */
export function keptFolder(name: string, fill: (folder: string) => void): string {
  const folder = path.join(home(), name);
  if (fs.existsSync(folder)) {
    fs.utimesSync(folder, new Date(), new Date());
    return folder;
  }
  let draft: string;
  try {
    fs.mkdirSync(home(), { recursive: true });
    draft = fs.mkdtempSync(`${folder}-`);
  } catch (error) {
    throw new UsageError(`Cannot keep builds in ${home()}: ${causeOf(error)}. Set CASETEST_CACHE to another folder.`);
  }
  try {
    fill(draft);
    if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  dropOldest(home());
  return folder;
}
