import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import writeFileAtomic from 'write-file-atomic';
import { digest } from '../../harness/run/material-key.js';
import type { Diagnostic, Job, Material } from '../../harness/toolchain.js';

/** The output of the inform6 stage. */
export interface Compiled {
  /** In base 64. */
  readonly story: string;
  readonly warnings: readonly Diagnostic[];
}

/** Everything that compiling depends on, which leaves out the script. */
export function compilationKey({ job, files }: Material, build: string): string {
  const { source, language, vm, header } = job;
  return digest(JSON.stringify([build, source, language, vm, header['i7options'], header['i6options'], files]));
}

/** The last few story files compiled from each case file, so that a changed script replays without compiling. */
export class StoryCache {
  private static readonly KEPT_PER_FILE = 24;

  constructor(private readonly folder: string) {}

  /** A damaged entry fails its checksum, and is a miss. */
  read(job: Job, key: string): Compiled | undefined {
    try {
      return JSON.parse(zlib.gunzipSync(fs.readFileSync(path.join(this.folderOf(job), key))).toString()) as Compiled;
    } catch {
      return undefined;
    }
  }

  write(job: Job, key: string, compiled: Compiled): void {
    const folder = this.folderOf(job);
    try {
      fs.mkdirSync(folder, { recursive: true });
      writeFileAtomic.sync(path.join(folder, key), zlib.gzipSync(JSON.stringify(compiled), { level: 1 }), {
        fsync: false,
      });
      const entries = fs.readdirSync(folder).map((name) => path.join(folder, name));
      entries.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
      for (const stale of entries.slice(StoryCache.KEPT_PER_FILE)) fs.rmSync(stale);
    } catch {
      // The harness reports a cache that cannot be written, when it fails to store the output.
    }
  }

  private folderOf(job: Job): string {
    return path.join(this.folder, digest(job.file));
  }
}
