import path from 'node:path';
import { entriesOf, isFolder } from '../files/paths.js';
import { type Extension, isExtensionPath, readExtension } from './extension.js';
import { includesOf } from './includes.js';
import { nameKey, titleInFileName } from './titling.js';

const pathsIn = (folder: string): string[] =>
  isFolder(folder) ? entriesOf(folder).map((entry) => path.join(folder, entry.name)) : [];

/** The extensions in materials folders that a source includes, directly or not. */
export function includedMaterials(source: string, materials: readonly string[]): Extension[] {
  const homes = materials
    .flatMap((folder) => pathsIn(path.join(folder, 'Extensions')))
    .flatMap(pathsIn)
    .filter(isExtensionPath);
  const keyOf = (author: string, title: string): string => `${nameKey(author)}/${nameKey(title)}`;
  const unread = new Map(homes.map((home) => [keyOf(path.basename(path.dirname(home)), titleInFileName(home)), home]));
  const visit = (text: string): Extension[] =>
    includesOf(text).flatMap(({ author, title }) => {
      const home = unread.get(keyOf(author, title));
      if (home === undefined) return [];
      unread.delete(keyOf(author, title));
      const extension = readExtension(home);
      return [extension, ...visit(extension.source)];
    });
  return visit(source);
}
