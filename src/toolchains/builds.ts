import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { keptFolder } from '../harness/bisect/kept-folders.js';
import type { Builds } from '../harness/bisect/states.js';
import { UsageError } from '../harness/errors.js';
import { isWithin } from '../harness/files/paths.js';
import { readJson, readTextIfPresent } from '../harness/files/read.js';
import type { NamedToolchain } from '../harness/suite.js';
import { entryUrl, packageRoot } from '../package-files.js';
import { digestOfSources } from './source-digest.entry.js';
import { findInstallation, missingParts } from './inform7/installation.js';

const BUILD_SECONDS = 300;
const BUILD_INPUTS = ['src', 'stdlib', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];

function runIn(cwd: string, program: string, args: readonly string[]): void {
  // npm is a batch file on Windows. Its arguments here are fixed words.
  const shell = process.platform === 'win32' && program === 'npm';
  const { status, stderr, error } = spawnSync(program, args, {
    cwd,
    shell,
    encoding: 'utf8',
    timeout: BUILD_SECONDS * 1000,
  });
  if (status !== 0)
    throw new UsageError(`The good state does not build.\n${error?.message ?? stderr.trim().slice(0, 2000)}`);
}

/** Each package that a lock file names, with its version. */
function lockedPackages(root: string): string[] {
  const { packages = {} } = readJson(path.join(root, 'package-lock.json')) as {
    packages?: Record<string, { version?: string }>;
  };
  return Object.entries(packages).flatMap(([name, { version }]) => (name === '' ? [] : `${name}@${version}`));
}

function installDependencies(folder: string): void {
  const own = new Set(fs.existsSync(path.join(packageRoot, 'package-lock.json')) ? lockedPackages(packageRoot) : []);
  const modules = path.join(packageRoot, 'node_modules');
  if (lockedPackages(folder).every((it) => own.has(it)) && fs.existsSync(modules))
    fs.symlinkSync(fs.realpathSync(modules), path.join(folder, 'node_modules'), 'junction');
  else runIn(folder, 'npm', ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund']);
}

/** A built copy of casetest. A folder whose build is missing or stale is copied, so that nothing is written in it. */
function builtCopyOf(folder: string): string {
  if (!fs.existsSync(path.join(folder, 'src'))) return folder;
  const id = digestOfSources(folder);
  const isBuilt = readTextIfPresent(path.join(folder, 'dist', 'build-id')) === id;
  if (isBuilt && fs.existsSync(path.join(folder, 'node_modules'))) return folder;
  return keptFolder(`build-${id}`, (draft) => {
    for (const name of BUILD_INPUTS.filter((input) => fs.existsSync(path.join(folder, input)))) {
      fs.cpSync(path.join(folder, name), path.join(draft, name), { recursive: true });
    }
    installDependencies(draft);
    runIn(draft, process.execPath, ['scripts/build.js']);
  });
}

/** Where other versions of a bundled toolchain or a toolchain module are found. `root` is the suite's. */
export function buildsOf({ name, spec }: NamedToolchain, root: string): Builds {
  if (name === 'inform7') {
    return {
      toolchainIn(folder) {
        const found = findInstallation(folder);
        return found && missingParts(found).length === 0
          ? { ...spec, options: { ...spec.options, inform: folder } }
          : undefined;
      },
    };
  }
  if (name !== 'builtin') return moduleBuilds(spec, root);
  const home = fs.realpathSync(packageRoot);
  return {
    home: fs.existsSync(path.join(home, 'src')) ? home : undefined,
    toolchainIn(folder) {
      if (!fs.existsSync(path.join(folder, 'stdlib', 'Standard Rules.i7x'))) return undefined;
      return { ...spec, module: entryUrl('toolchain-builtin', builtCopyOf(folder)) };
    },
  };
}

/** A module inside the project is looked for at the same place in the other folder. */
function moduleBuilds(spec: NamedToolchain['spec'], root: string): Builds {
  const file = fileURLToPath(spec.module);
  return {
    home: root,
    toolchainIn(folder) {
      const copy = path.join(folder, isWithin(root, file) ? path.relative(root, file) : path.basename(file));
      return fs.existsSync(copy) ? { ...spec, module: pathToFileURL(copy).href } : undefined;
    },
  };
}
