import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { UsageError } from '../harness/errors.js';
import { didYouMean } from '../harness/suggest.js';
import type { NamedToolchain, Suite } from '../harness/suite.js';
import type { ToolchainOptions } from '../harness/toolchain.js';
import { entryUrl } from '../package-files.js';

const BUNDLED = ['builtin', 'inform7'];

/** A bundled toolchain by name, or a `ToolchainModule` by its path from `folder`. */
export function namedToolchain(name: string, options: ToolchainOptions, folder = process.cwd()): NamedToolchain {
  if (BUNDLED.includes(name)) return { name, spec: { module: entryUrl(`toolchain-${name}`), options } };
  if (!/\.[cm]?js$/.test(name)) {
    const names = [...BUNDLED, 'auto'];
    throw new UsageError(
      `There is no toolchain "${name}". Use ${names.join(', ')} or the path of a module.${didYouMean(name, names)}`,
    );
  }
  const file = path.resolve(folder, name);
  if (!fs.existsSync(file)) throw new UsageError(`The toolchain module ${name} does not exist.`);
  return { name: path.parse(file).name, spec: { module: pathToFileURL(file).href, options } };
}

/** What `--toolchain` selects. `auto` is the embedded engine with real Inform behind it. */
export function chooseToolchains(
  name: string,
  options: ToolchainOptions,
  folder: string,
): Pick<Suite, 'toolchain' | 'fallback'> {
  if (name !== 'auto') return { toolchain: namedToolchain(name, options, folder) };
  return { toolchain: namedToolchain('builtin', options), fallback: namedToolchain('inform7', options) };
}
