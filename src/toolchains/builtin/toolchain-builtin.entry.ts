// Loads the embedded engine's bundle with V8's code cache, since compiling it afresh is a third of a cold start.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import { packageRoot } from '../../package-files.js';
import type * as Builtin from './index.js';

const BUNDLE = path.join(packageRoot, 'dist', 'engine.cjs');
const CODE_CACHE = path.join(packageRoot, 'dist', 'engine.cache');

const require = createRequire(BUNDLE);
let script: vm.Script | undefined;

/** V8 passes over a cache that another version of it made. Source maps work only through Node's own loader. */
function load(): typeof Builtin {
  if (process.sourceMapsEnabled) return require(BUNDLE) as typeof Builtin;
  const cachedData = fs.existsSync(CODE_CACHE) ? fs.readFileSync(CODE_CACHE) : undefined;
  const source = `(function (module, require, __filename) {${fs.readFileSync(BUNDLE, 'utf8')}\n})`;
  script = new vm.Script(source, { filename: BUNDLE, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, require, BUNDLE);
  return module.exports as typeof Builtin;
}

export const { createToolchain, snapshotLibrary } = load();

/** For the build. The cache holds the functions that have run so far. */
export function saveCodeCache(): void {
  if (script) fs.writeFileSync(CODE_CACHE, script.createCachedData());
}
