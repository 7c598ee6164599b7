import path from 'node:path';
import { UsageError } from '../errors.js';
import { entriesOf, isFolder } from '../files/paths.js';
import { type Extension, isExtensionPath, readExtension } from './extension.js';
import { includesOf } from './includes.js';
import { type ExtensionName, nameKey } from './titling.js';

const pathsIn = (folder: string): string[] =>
  isFolder(folder) ? entriesOf(folder).map((entry) => path.join(folder, entry.name)) : [];

const keyOf = ({ author, title }: ExtensionName): string => `${nameKey(author)}/${nameKey(title)}`;

function readIfSound(home: string): Extension[] {
  try {
    return [readExtension(home)];
  } catch (error) {
    // If the story includes it, the compiler will say what is wrong.
    if (error instanceof UsageError) return [];
    throw error;
  }
}

/** The extensions in materials folders that a source includes, directly or not. */
export function includedMaterials(source: string, materials: readonly string[]): Extension[] {
  const homes = materials
    .flatMap((folder) => pathsIn(path.join(folder, 'Extensions')))
    .flatMap(pathsIn)
    .filter(isExtensionPath);
  const unseen = new Map(homes.flatMap(readIfSound).map((extension) => [keyOf(extension), extension]));
  const visit = (text: string): Extension[] =>
    includesOf(text).flatMap((name) => {
      const extension = unseen.get(keyOf(name));
      unseen.delete(keyOf(name));
      return extension ? [extension, ...visit(extension.source)] : [];
    });
  return visit(source);
}
