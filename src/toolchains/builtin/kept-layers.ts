import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';

/** By the key of each stage's output for one layer, in order: what the layer above needs of it. */
export type Bases = ReadonlyMap<string, unknown>;

/**
 * Library layers that the build could not foresee, such as a file of responses, kept beside its snapshot until the
 * next build. Where that folder cannot be written, each process compiles them for itself.
 */
export class KeptLayers {
  private readonly bases = new Map<string, unknown>();

  constructor(
    private readonly folder: string,
    private readonly build: string,
  ) {}

  /** A layer's file is named by its first key, which is always asked for first. */
  has(key: string): boolean {
    if (!this.bases.has(key) && fs.existsSync(this.fileOf(key))) this.load(key);
    return this.bases.has(key);
  }

  base(key: string): unknown {
    return this.bases.get(key);
  }

  keep(bases: Bases): void {
    const [first] = bases.keys();
    const unfinished = this.fileOf(randomUUID());
    try {
      fs.writeFileSync(unfinished, v8.serialize(bases));
      fs.renameSync(unfinished, this.fileOf(first));
    } catch {
      // It only saves time.
    }
  }

  private load(first: string): void {
    try {
      for (const [key, base] of v8.deserialize(fs.readFileSync(this.fileOf(first))) as Bases) this.bases.set(key, base);
    } catch {
      // A damaged file is replaced when the layer has been compiled again.
    }
  }

  private fileOf(key: string): string {
    return path.join(this.folder, `kept-${this.build}-${key}.bin`);
  }
}
