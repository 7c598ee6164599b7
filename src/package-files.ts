import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The installed package's folder. This module sits one level down, in src/ under test and in dist/ once built. */
export const packageRoot: string = fileURLToPath(new URL('..', import.meta.url));

/** The URL of a built entry point: `x.entry.ts` becomes `x`, and `toolchains/x/index.ts` becomes `toolchain-x`. */
export function entryUrl(name: string, root: string = packageRoot): string {
  return pathToFileURL(path.join(root, 'dist', `${name}.js`)).href;
}

/** A digest of the sources that this build was made from. */
export function buildId(): string {
  return fs.readFileSync(path.join(packageRoot, 'dist', 'build-id'), 'utf8');
}
