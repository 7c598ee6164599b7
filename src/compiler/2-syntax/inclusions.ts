import { pattern } from '../language/pattern.js';
import { rawText, type Words } from '../language/words.js';

export interface ExtensionName {
  readonly title: string;
  readonly author: string;
  readonly version?: string;
}

/** An "Include … by …" sentence. */
export interface Inclusion extends ExtensionName {
  readonly words: Words;
}

const VERSIONED = pattern('version ### of ...');
const NAME = pattern('the| ... by ...');

/** Reads "version 2 of Ducking Action by Peter Drake". */
export function readExtensionName(words: Words): ExtensionName | undefined {
  const [version, name = words] = VERSIONED(words) ?? [];
  const [title, author] = NAME(name) ?? [];
  return title && { title: rawText(title), author: rawText(author), version: version?.[0].raw };
}

export function readInclusion(words: Words): Inclusion | undefined {
  const name = words[0].text === 'include' ? readExtensionName(words.slice(1)) : undefined;
  return name && { ...name, words };
}

/** The embedded library stands in for Inform's, whoever is named as the author. */
const LIBRARY_AUTHOR = 'casetest';

export function isNamed(extension: ExtensionName, { title, author }: ExtensionName): boolean {
  if (extension.title.toLowerCase() !== title.toLowerCase()) return false;
  return isLibrary(extension) || extension.author.toLowerCase() === author.toLowerCase();
}

export function isLibrary(extension: ExtensionName): boolean {
  return extension.author === LIBRARY_AUTHOR;
}

/** Major, minor and patch numbers, from "3", "3.1.4-beta" or the older "3/240229". */
export function parseVersion(version: string): number[] | undefined {
  const dated = /^(0|[1-9]\d*)\/(\d{6})$/.exec(version);
  if (dated) return [Number(dated[1]), 0, Number(dated[2])];
  const numbers = /^(0|[1-9]\d*)(?:\.(\d+))?(?:\.(\d+))?(?:[-+][\w.+-]+)?$/.exec(version);
  return numbers?.slice(1).map((part = '0') => Number(part));
}

/** A version serves if it has the major number asked for, and is no older. */
export function satisfies(version: string | undefined, wanted: string): boolean {
  const [has, needs] = [parseVersion(version ?? ''), parseVersion(wanted)];
  if (!has || !needs || has[0] !== needs[0]) return false;
  return (has[1] - needs[1] || has[2] - needs[2]) >= 0;
}
