export interface ExtensionName {
  readonly title: string;
  readonly author: string;
  readonly version?: string;
}

const QUOTED_OR_BRACKETED = /"[^"]*"|\(-[^]*?-\)|\[[^[\]]*\]/g;
const INCLUDE =
  /(?:^|[.;"\n])\s*include\s+(?:version\s+(\S+)\s+of\s+)?([^.;\n"]+?)\s+by\s+((?:[^.;\n"]|(?<=\s\p{Lu})\.)+)/giu;
const TITLING = /^\s*(?:version\s+(\S+)\s+of\s+)?(.+?)\s+by\s+(.+?)\s+begins?\s+here/i;
const DOCUMENTATION = /^\s*-{4}\s*documentation\s*-{4}/im;

function nameFrom([, version, title, author]: RegExpMatchArray): ExtensionName {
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

/**
 * The extensions that a source may include, found without compiling it. One under a heading that is left out is
 * listed too, which does no harm: the compiler reads only those that it reaches.
 */
export function includesOf(source: string): ExtensionName[] {
  if (!/include/i.test(source)) return [];
  const [body] = source.split(DOCUMENTATION, 1);
  const sentences = body.replace(/[“”]/g, '"').replace(QUOTED_OR_BRACKETED, (text) => (text[0] === '[' ? ' ' : '""'));
  return [...sentences.matchAll(INCLUDE)].map(nameFrom);
}

function versionParts(version: string | undefined): number[] {
  const [numbers, date] = (version ?? '0').split('/');
  const [major = 0, minor = 0, patch = 0] = numbers.split(/[-+]/)[0].split('.').map(Number);
  return [major, minor, date === undefined ? patch : Number(date)];
}

export function compareVersions(a: string | undefined, b: string | undefined): number {
  const [left, right] = [versionParts(a), versionParts(b)];
  return left.map((part, i) => part - right[i]).find((difference) => difference !== 0) ?? 0;
}

/** Semantic versioning: the same major number, and no older. */
export function satisfies(version: string | undefined, wanted: string | undefined): boolean {
  if (wanted === undefined) return true;
  return versionParts(version)[0] === versionParts(wanted)[0] && compareVersions(version, wanted) >= 0;
}
