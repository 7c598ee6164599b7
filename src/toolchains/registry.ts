import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { UsageError } from '../harness/errors.js';
import { didYouMean } from '../harness/suggest.js';
import type { NamedToolchain, Suite } from '../harness/suite.js';
import type { ToolchainOptions } from '../harness/toolchain.js';
import { entryUrl, packageRoot } from '../package-files.js';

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

/** The files and folders in which a change is a change to the toolchain. */
export function toolchainInputs({ name, spec }: NamedToolchain): string[] {
  if (name === 'builtin') return ['src', 'stdlib', 'dist/build-id'].map((place) => path.join(packageRoot, place));
  return [fileURLToPath(spec.module), ...(spec.options.inform ? [spec.options.inform] : [])];
}
