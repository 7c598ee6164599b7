import fs from 'node:fs';
import path from 'node:path';
import type { InputFile, Job } from '../../harness/toolchain.js';
import { includesOf } from '../../harness/extensions/includes.js';
import { nameKey, titlingOf, type ExtensionName } from '../../harness/extensions/titling.js';
import { DIRECTOR, LIBRARY_LAYERS } from './layers.js';

const DIALOGUE_HEADING = /^\s*section\b.*\(\s*dialog(ue)?\s*\)/im;

/** The library's files, read once. The same objects go into every case's material, so that digests can be reused. */
export class Stdlib {
  private readonly byTitle = new Map<string, InputFile>();
  private readonly layers: InputFile[][];

  constructor(packageRoot: string) {
    const folder = path.join(packageRoot, 'stdlib');
    const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.i7x'));
    const files = names.sort().map((name): InputFile => {
      const file = path.join(folder, name);
      return { role: 'stdlib', path: file, text: fs.readFileSync(file, 'utf8') };
    });
    for (const file of files) this.byTitle.set(nameKey(titlingOf(file.text)?.title ?? file.path), file);
    const taken = new Set<InputFile>();
    this.layers = LIBRARY_LAYERS.map(({ root }) => {
      const layer = files.filter((file) => file.path === path.join(folder, root));
      for (const file of layer) {
        taken.add(file);
        const parts = includesOf(file.text).map((name) => this.find(name));
        for (const part of parts) if (part && !taken.has(part) && !layer.includes(part)) layer.push(part);
      }
      return layer;
    });
  }

  /** What every story of that language is compiled over. */
  filesFor(language: Job['language']): InputFile[] {
    return this.layers.slice(0, language === 'basic' ? 1 : undefined).flat();
  }

  /** The extension that performs dialogue, for a story that has any. */
  directorFor(job: Job, included: readonly InputFile[]): InputFile[] {
    const director = this.byTitle.get(nameKey(DIRECTOR));
    const hasDialogue = [job.source, ...included.map(({ text }) => text)].some((text) => DIALOGUE_HEADING.test(text));
    return director && hasDialogue && job.language !== 'basic' ? [{ ...director, includedBy: [job.file] }] : [];
  }

  /** By title alone, since stories ask for these under the names of the authors of Inform's versions. */
  find(name: ExtensionName): InputFile | undefined {
    return this.byTitle.get(nameKey(name.title));
  }
}
