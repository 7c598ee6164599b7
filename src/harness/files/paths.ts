import fs from 'node:fs';
import path from 'node:path';
import { causeOf, UsageError } from '../errors.js';

export function withSlashes(file: string): string {
  return path.sep === '/' ? file : file.replaceAll(path.sep, '/');
}

/** Whether an absolute path is the folder or lies under it. */
export function isWithin(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** A path as the user would type it here. */
export function shownPath(file: string): string {
  const absolute = path.resolve(file);
  const here = process.cwd();
  return withSlashes(isWithin(here, absolute) ? path.relative(here, absolute) || '.' : absolute);
}

/** A title from a user's file, made safe as one part of a path on any system. */
export function safeName(title: string): string {
  const safe = title
    .normalize('NFC')
    .replace(/[\p{Cc}/\\:*?"<>|#]+/gu, '-')
    .slice(0, 80)
    .replace(/^[.\s-]+|[.\s-]+$/g, '');
  return safe || 'untitled';
}

/** Safe names for titles, numbered where they would be the same on a system that ignores letter case. */
export function distinctNames(titles: readonly string[]): string[] {
  const taken = new Set<string>();
  return titles.map(safeName).map((stem) => {
    let name = stem;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem} ${n}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

export function isFolder(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}

/** Orders names the same way in every locale. */
export function byCodePoint(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A folder's entries in a fixed order, without hidden ones. */
export function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith('.'))
      .sort((a, b) => byCodePoint(a.name, b.name));
  } catch (error) {
    throw new UsageError(`Cannot read the folder ${shownPath(folder)}: ${causeOf(error)}.`);
  }
}
