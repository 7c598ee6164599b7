import path from 'node:path';

export interface ExtensionName {
  readonly title: string;
  readonly author: string;
  readonly version?: string;
}

const TITLING = /^\s*(?:version\s+(\S+)\s+of\s+)?(.+?)\s+by\s+(.+?)\s+begins?\s+here/i;

/** The line that parts a single-file extension's source from its documentation. */
export const DOCUMENTATION = /^[^\S\n]*-{4}\s*documentation\s*-{4}/im;

/** From a match whose groups are the version, the title and the author. */
export function nameFrom([, version, title, author]: RegExpMatchArray): ExtensionName {
  const tidy = (text: string): string =>
    text
      .replace(/\(.*?\)/g, ' ')
      .replace(/\s+/g, ' ')
      .trim();
  return { title: tidy(title), author: tidy(author), version };
}

/** The form in which titles and authors are compared. */
export function nameKey(text: string): string {
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/^the\s+/, '')
    .replace(/[\s.]+/g, ' ')
    .trim();
}

/** What an extension's first line says that it is. */
export function titlingOf(text: string): ExtensionName | undefined {
  const match = text.slice(0, 1000).match(TITLING);
  return match ? nameFrom(match) : undefined;
}

/** `Locksmith-v15.i7x` gives `Locksmith`. */
export function titleInFileName(file: string): string {
  return path.basename(file).replace(/(-v[\d_.]+[\w+-]*)?\.i7xd?$/i, '');
}
