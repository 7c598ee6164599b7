import fs from 'node:fs';
import path from 'node:path';
import { machineFor } from '../cases/header.js';
import { UsageError } from '../errors.js';
import { entriesOf, isFolder, shownPath } from '../files/paths.js';
import { readJson, readText, readTextIfPresent } from '../files/read.js';
import type { Job } from '../toolchain.js';
import { DOCUMENTATION, type ExtensionName, titleInFileName, titlingOf } from './titling.js';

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

interface Metadata {
  readonly is?: { readonly title?: unknown };
  readonly compatibility?: unknown;
}

/** Inform corrects a folder's metadata from its source, so it counts only where the source is silent. */
function metadataOf(home: string): Metadata {
  const file = path.join(home, 'extension_metadata.json');
  return (isFolder(home) && fs.existsSync(file) && (readJson(file) as Metadata | null)) || {};
}

function sourceFileIn(folder: string, { is }: Metadata): string {
  const sources = path.join(folder, 'Source');
  const names = (isFolder(sources) ? entriesOf(sources) : []).map(({ name }) => name).filter(isExtensionPath);
  const name = names.find((other) => titleInFileName(other) === is?.title) ?? names.at(0);
  if (name === undefined) throw new UsageError(`${shownPath(folder)} has no Source folder with an .i7x file in it.`);
  return path.join(sources, name);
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
  const metadata = metadataOf(home);
  const file = isFolder(home) ? sourceFileIn(home, metadata) : home;
  const text = readText(file);
  const name = titlingOf(text);
  if (!name) throw new UsageError(`${shownPath(file)}:1: an extension must open with "Title by Author begins here."`);
  const source = text.slice(0, DOCUMENTATION.exec(text)?.index);
  const inline = splitDocumentation(text.slice(source.length), source.split('\n').length);
  const manual = file === home ? undefined : readTextIfPresent(path.join(home, 'Documentation', 'Documentation.md'));
  const compatibility = /^\s*.*?\((for [^)\n]*)\)/i.exec(text.slice(0, 1000))?.[1] ?? `${metadata.compatibility ?? ''}`;
  return {
    ...name,
    ...inline,
    home,
    file,
    source,
    vm: machineFor(compatibility),
    documentation: manual ?? inline.documentation,
  };
}

/** Where the examples of an extension look for extensions: at that very one, then among its neighbours. */
export function searchPathOf({ home }: Pick<Extension, 'home'>): string[] {
  const folder = path.dirname(home);
  return [home, folder, path.dirname(folder)];
}
