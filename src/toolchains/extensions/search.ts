import fs from 'node:fs';
import path from 'node:path';
import { readText } from '../../harness/files/read.js';
import type { InputFile, Job } from '../../harness/toolchain.js';
import { includesOf } from '../../harness/extensions/includes.js';
import { nameKey, titlingOf, type ExtensionName } from '../../harness/extensions/titling.js';
import { compareVersions, satisfies } from './versions.js';

export interface FoundExtension {
  /** The file of source text. */
  readonly file: string;
  /** That file, or the `.i7xd` folder that holds it. */
  readonly home: string;
  readonly text: string;
  readonly name: ExtensionName | undefined;
}

const SUFFIX = /(-v[\d_.]+[\w+-]*)?\.i7xd?$/i;

function entriesOf(folder: string): string[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return fs
    .readdirSync(folder)
    .sort()
    .map((entry) => path.join(folder, entry));
}

function sourceFileOf(home: string): string | undefined {
  if (fs.statSync(home, { throwIfNoEntry: false })?.isFile()) return home;
  return entriesOf(path.join(home, 'Source')).find((file) => /\.i7x$/i.test(file));
}

/** Finds the extensions that `Include` sentences name. Each folder is listed, and each file read, once. */
export class ExtensionSearch {
  private readonly listings = new Map<string, string[]>();
  private readonly files = new Map<string, FoundExtension | undefined>();

  /** The newest suitable copy in the first place that has one. Failing that, any copy, so that its version is reported. */
  find(wanted: ExtensionName, places: readonly string[]): FoundExtension | undefined {
    const copies = places.flatMap((place) =>
      this.candidates(place, wanted).sort((a, b) => compareVersions(b.name?.version, a.name?.version)),
    );
    return copies.find((copy) => satisfies(copy.name?.version, wanted.version)) ?? copies[0];
  }

  /** An extension by its path. */
  read(home: string): FoundExtension | undefined {
    if (!this.files.has(home)) {
      const file = sourceFileOf(home);
      const text = file === undefined ? '' : readText(file);
      this.files.set(home, file === undefined ? undefined : { file, home, text, name: titlingOf(text) });
    }
    return this.files.get(home);
  }

  /** Everything that a job includes, directly or not. `fallback` supplies a toolchain's own extensions. */
  gather(job: Job, places: readonly string[], fallback?: (name: ExtensionName) => InputFile | undefined): InputFile[] {
    const gathered = new Map<string, InputFile & { includedBy: string[] }>();
    const visit = (includer: string, text: string): void => {
      for (const name of includesOf(text)) {
        const found = this.find(name, places);
        const file: InputFile | undefined = found
          ? { role: 'extension', path: found.file, text: found.text }
          : fallback?.(name);
        if (!file) continue;
        const known = gathered.get(file.path);
        if (known && !known.includedBy.includes(includer)) known.includedBy.push(includer);
        if (known) continue;
        gathered.set(file.path, { ...file, includedBy: [includer] });
        visit(file.path, file.text);
      }
    };
    visit(job.file, job.source);
    return [...gathered.values()];
  }

  private candidates(place: string, wanted: ExtensionName): FoundExtension[] {
    const [title, author] = [nameKey(wanted.title), nameKey(wanted.author)];
    if (SUFFIX.test(place)) {
      const found = this.read(place);
      return found?.name && nameKey(found.name.title) === title && nameKey(found.name.author) === author ? [found] : [];
    }
    // A collection often has its authors at the top, with no Extensions folder, and one author's has no folders at all.
    const top = [path.join(place, 'Extensions'), place].flatMap((folder) => this.list(folder));
    const isTitled = (home: string): boolean =>
      SUFFIX.test(home) && nameKey(path.basename(home).replace(SUFFIX, '')) === title;
    const filed = top.filter((folder) => nameKey(path.basename(folder)) === author).flatMap((it) => this.list(it));
    // Inform goes by the titling line, whatever the file is called.
    const misnamed = filed.some(isTitled) ? [] : filed.filter((home) => SUFFIX.test(home));
    return [
      ...filed.filter(isTitled).flatMap((home) => this.read(home) ?? []),
      ...misnamed.flatMap((home) => this.candidates(home, wanted)),
      ...top.filter(isTitled).flatMap((home) => this.candidates(home, wanted)),
    ];
  }

  private list(folder: string): string[] {
    const entries = this.listings.get(folder) ?? entriesOf(folder);
    this.listings.set(folder, entries);
    return entries;
  }
}
