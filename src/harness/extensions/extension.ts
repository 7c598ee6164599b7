import path from 'node:path';
import { UsageError } from '../errors.js';
import { entriesOf, isFolder, shownPath } from '../files/paths.js';
import { readText, readTextIfPresent } from '../files/read.js';
import type { Job } from '../toolchain.js';
import { DOCUMENTATION, type ExtensionName, titlingOf } from './titling.js';

/** An example in the documentation of a single file. */
export interface InlineExample {
  readonly title: string;
  readonly description: string;
  /** The line of its heading. `lines` follow that. */
  readonly line: number;
  readonly lines: readonly string[];
}

export interface Extension extends ExtensionName {
  /** The `.i7x` file, or the `.i7xd` folder. */
  readonly home: string;
  /** The file of source text. */
  readonly file: string;
  readonly vm: Job['vm'];
  readonly source: string;
  /** Without the examples. */
  readonly documentation: string;
  readonly examples: readonly InlineExample[];
}

const EXAMPLE_HEADING = /^ ?example\s*:\s*\*+(.*)$/i;

export const isExtensionPath = (file: string): boolean => /\.i7xd?$/i.test(file);

/** The `.i7xd` folder that a path is, or is in. */
export function extensionFolderOf(file: string): string | undefined {
  return /^.*\.i7xd(?=$|[\\/])/is.exec(file)?.[0];
}

function sourceFileIn(folder: string): string {
  const sources = path.join(folder, 'Source');
  const entry = isFolder(sources) ? entriesOf(sources).find(({ name }) => /\.i7x$/i.test(name)) : undefined;
  if (!entry) throw new UsageError(`${shownPath(folder)} has no Source folder with an .i7x file in it.`);
  return path.join(sources, entry.name);
}

function splitDocumentation(text: string, firstLine: number): Pick<Extension, 'documentation' | 'examples'> {
  const lines = text.split('\n');
  const headings = lines.flatMap((line, index) => {
    const heading = EXAMPLE_HEADING.exec(line)?.[1];
    return heading === undefined ? [] : [{ index, heading }];
  });
  const examples = headings.map(({ index, heading }, i) => {
    const [title, ...description] = heading.split(/\s[-–—]+(?:\s|$)/);
    return {
      title: title.replace(/["“”]/g, '').replace(/\s+/g, ' ').trim(),
      description: description.join(' - ').trim(),
      line: firstLine + index,
      lines: lines.slice(index + 1, headings[i + 1]?.index),
    };
  });
  return { documentation: lines.slice(1, headings[0]?.index).join('\n'), examples };
}

/** Reads an extension in either form. */
export function readExtension(home: string): Extension {
  const file = isFolder(home) ? sourceFileIn(home) : home;
  const text = readText(file);
  const name = titlingOf(text);
  if (!name) throw new UsageError(`${shownPath(file)}:1: an extension must open with "Title by Author begins here."`);
  const source = text.slice(0, DOCUMENTATION.exec(text)?.index);
  const inline = splitDocumentation(text.slice(source.length), source.split('\n').length);
  const manual = file === home ? undefined : readTextIfPresent(path.join(home, 'Documentation', 'Documentation.md'));
  const small = /^\s*.*\(for z-machine[^)]*only\)/i.test(text.slice(0, 1000));
  return {
    ...name,
    ...inline,
    home,
    file,
    source,
    vm: small ? 'z-machine' : 'glulx',
    documentation: manual ?? inline.documentation,
  };
}

/** Where the examples of an extension look for extensions: at that very one, then among its neighbours. */
export function searchPathOf({ home }: Pick<Extension, 'home'>): string[] {
  const folder = path.dirname(home);
  return [home, folder, path.dirname(folder)];
}
