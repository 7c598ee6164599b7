import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';

/** A build's id: the digest of the sources in a copy of casetest. */
export function digestOfSources(root: string): string {
  const hash = createHash('sha256');
  for (const file of glob.sync(['src/**', 'stdlib/**'], { cwd: root }).sort()) {
    hash.update(`${file}\0`).update(fs.readFileSync(path.join(root, file)));
  }
  return hash.digest('hex').slice(0, 16);
}
