// Bundles src/ into dist/. Few files load much faster than one per module, and start-up time counts in every run.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import glob from 'fast-glob';
import { scriptOf, storyOf } from './sample-story.js';
import { writeUnicodeNames } from './unicode-names.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.join(root, 'dist');

/** It has a bundle of its own, in the one form that V8 can keep compiled. */
const ENGINE = 'src/toolchains/builtin/index.ts';

const named = { cli: 'src/cli/main.ts', index: 'src/index.ts', vitest: 'src/vitest.ts' };
const entryPoints = Object.fromEntries([
  ...Object.entries(named).filter(([, file]) => fs.existsSync(path.join(root, file))),
  ...glob.sync('src/**/*.entry.ts', { cwd: root }).map((file) => [path.basename(file, '.entry.ts'), file]),
  ...glob
    .sync(['src/toolchains/*/index.ts', `!${ENGINE}`], { cwd: root })
    .map((file) => [`toolchain-${path.basename(path.dirname(file))}`, file]),
]);

const built = (name) => import(pathToFileURL(path.join(dist, `${name}.js`)).href);

/** The keys of the problem catalogues. */
function sigils() {
  const catalogues = glob.sync('src/compiler/problems/*/**/*.ts', { cwd: root, absolute: true });
  const keys = catalogues.flatMap(
    (file) => fs.readFileSync(file, 'utf8').match(/(?<=^ {2}'?)[A-Z][\w-]+(?='?:)/gm) ?? [],
  );
  return [...new Set(keys)].sort();
}

/** Plays a story, so that the code which most cases need is in the cache. */
async function warmUp(toolchain) {
  const story = { source: storyOf(2), script: ['test me', ...scriptOf(12)], language: 'inform', vm: 'glulx' };
  const job = { name: 'warm-up', file: 'warm-up', header: {}, extensionPaths: [], ...story };
  let artifact = toolchain.gather(job);
  for (const stage of toolchain.stages) artifact &&= (await stage.run(artifact, { job })).artifact;
}

/** A library that does not compile is not a failed build: each run then reports it, and bisect can find out why. */
async function snapshotLibrary() {
  try {
    const builtin = await built('toolchain-builtin');
    const problems = builtin.snapshotLibrary();
    if (problems) console.error(`stdlib/ does not compile:\n${problems}`);
    else await warmUp(builtin.createToolchain({}));
    builtin.saveCodeCache();
  } catch (error) {
    console.error('stdlib/ could not be compiled:', error);
  }
}

fs.mkdirSync(dist, { recursive: true });
for (const stale of glob.sync(['*', 'library/*', '!unicode-names.txt'], { cwd: dist, absolute: true }))
  fs.rmSync(stale);
const common = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  // These are quicker to bundle than to load.
  alias: {
    ...Object.fromEntries(['spdx-license-ids', 'color-name'].map((name) => [name, `./node_modules/${name}`])),
    diff: './node_modules/diff/libesm/index.js',
    zod: './node_modules/zod/index.js',
  },
  sourcemap: 'linked',
  sourcesContent: false,
  logLevel: 'error',
};
await Promise.all([
  build({ ...common, entryPoints, outdir: dist, splitting: true, format: 'esm' }),
  build({
    ...common,
    entryPoints: [ENGINE],
    outfile: path.join(dist, 'engine.cjs'),
    format: 'cjs',
    packages: 'bundle',
    banner: { js: `'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
    define: { 'import.meta.url': 'bundleUrl' },
  }),
]).catch(() => process.exit(1));
fs.writeFileSync(path.join(dist, 'build-id'), (await built('source-digest')).digestOfSources(root));
await writeUnicodeNames(path.join(dist, 'unicode-names.txt'));
fs.writeFileSync(path.join(dist, 'sigils.json'), JSON.stringify(sigils()));
await snapshotLibrary();
