// Bundles src/ into dist/. Few files load much faster than one per module, and start-up time counts in every run.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import glob from 'fast-glob';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.join(root, 'dist');

const named = { cli: 'src/cli/main.ts', index: 'src/index.ts', vitest: 'src/vitest.ts' };
const entryPoints = Object.fromEntries([
  ...Object.entries(named).filter(([, file]) => fs.existsSync(path.join(root, file))),
  ...glob.sync('src/**/*.entry.ts', { cwd: root }).map((file) => [path.basename(file, '.entry.ts'), file]),
  ...glob
    .sync('src/toolchains/*/index.ts', { cwd: root })
    .map((file) => [`toolchain-${path.basename(path.dirname(file))}`, file]),
]);

function buildId() {
  const hash = createHash('sha256');
  for (const file of glob.sync(['src/**', 'stdlib/**'], { cwd: root }).sort()) {
    hash.update(`${file}\0`).update(fs.readFileSync(path.join(root, file)));
  }
  return hash.digest('hex').slice(0, 16);
}

fs.mkdirSync(dist, { recursive: true });
for (const stale of glob.sync('*', { cwd: dist, absolute: true })) fs.rmSync(stale);
await build({
  absWorkingDir: root,
  entryPoints,
  outdir: dist,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  sourcemap: 'linked',
  sourcesContent: false,
  logLevel: 'error',
}).catch(() => process.exit(1));
fs.writeFileSync(path.join(dist, 'build-id'), buildId());
