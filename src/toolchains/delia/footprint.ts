import path from 'node:path';
import type { Footprint } from '../../harness/toolchain.js';
import { fileSignature, treeSignature } from '../host/signatures.js';

/** Signs files and folders. A folder is walked once in a run. */
export class Signer {
  private readonly trees = new Map<string, string>();

  /** `extracted` holds the folders of annotated cases, which only their own run reads. */
  constructor(private readonly extracted: ReadonlySet<string>) {}

  sign(file: string): string {
    const signature = fileSignature(file);
    if (signature !== 'folder') return signature;
    const tree = this.trees.get(file) ?? treeSignature(file, (folder, name) => this.belongsToOneCase(folder, name));
    this.trees.set(file, tree);
    return tree;
  }

  holds(footprint: Footprint): boolean {
    return Object.entries(footprint).every(([file, signature]) => this.sign(file) === signature);
  }

  /** By intest's conventions. The case that uses such a file names it, and so has it in its own footprint. */
  private belongsToOneCase(folder: string, name: string): boolean {
    return (
      /^_|--|\.intest$|\.testgroup$|^intest-history\.txt$/.test(name) ||
      (name.endsWith('.txt') && this.extracted.has(folder))
    );
  }
}

/** Notes what one run of a recipe depends on: the files that it names and does not make. */
export class FootprintRecorder {
  constructor(
    private readonly signer: Signer,
    private readonly cwd: string,
    private readonly work: string,
    /** A file that the run wrote is here as `null`. */
    readonly seen: Record<string, string | null>,
  ) {}

  reads(name: string): void {
    const file = path.resolve(this.cwd, name);
    if (!(file + path.sep).startsWith(this.work + path.sep) && !(file in this.seen)) {
      this.seen[file] = this.signer.sign(file);
    }
  }

  writes(name: string): void {
    this.seen[path.resolve(this.cwd, name)] = null;
  }

  /** Makes a footprint that never holds. */
  spoil(): void {
    this.seen[this.cwd + path.sep + '.unrepeatable'] = 'never';
  }

  /** Any argument may be a path, or hold one after `=` or `:`. */
  mentions(argument: string): void {
    for (const name of new Set([argument, ...argument.split(/[=:,]/)])) {
      const isPath = /[\\/]|\.\w+$/.test(name) || fileSignature(path.resolve(this.cwd, name)) !== 'absent';
      if (isPath && !/^[.\\/]*$/.test(name) && !name.includes('\0')) this.reads(name);
    }
  }

  /** After a step: a file that it was given and that has changed is its output. */
  noticeOutputs(): void {
    for (const [file, signature] of Object.entries(this.seen)) {
      if (signature !== null && signature !== 'never' && this.signer.sign(file) !== signature) this.seen[file] = null;
    }
  }

  get footprint(): Footprint {
    return Object.fromEntries(
      Object.entries(this.seen).filter((entry): entry is [string, string] => entry[1] !== null),
    );
  }
}
