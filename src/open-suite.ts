import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Config } from './harness/config.js';
import { UsageError } from './harness/errors.js';
import { shownPath } from './harness/files/paths.js';
import { CONFIG_FILE, type Suite } from './harness/suite.js';
import type { ToolchainOptions } from './harness/toolchain.js';
import { chooseToolchains, toolchainInputs } from './toolchains/registry.js';

/** Each overrides the configuration file. Paths are relative to `cwd`. */
export interface SuiteOptions {
  readonly cwd?: string;
  readonly config?: string;
  readonly toolchain?: string;
  readonly inform?: string;
  readonly responses?: string;
  readonly external?: readonly string[];
  readonly reports?: string;
  readonly jobs?: number;
  /** Seconds per case. */
  readonly timeout?: number;
}

const DEFAULT_LIMITS = { timeoutSeconds: 60, memoryMb: 2048, sourceBytes: 16 * 2 ** 20 };

function findConfig(folder: string): string | undefined {
  const file = path.join(folder, CONFIG_FILE);
  if (fs.existsSync(file)) return file;
  return path.dirname(folder) === folder ? undefined : findConfig(path.dirname(folder));
}

function existing(file: string | undefined, what: string): string | undefined {
  if (file !== undefined && !fs.existsSync(file))
    throw new UsageError(`The ${what} ${shownPath(file)} does not exist.`);
  return file;
}

/** Joins the options, the configuration file and the defaults. */
export async function openSuite(options: SuiteOptions = {}): Promise<Suite> {
  const cwd = path.resolve(options.cwd ?? '.');
  const configFile = options.config === undefined ? findConfig(cwd) : path.resolve(cwd, options.config);
  const config: Config = configFile ? (await import('./harness/config.js')).readConfig(configFile) : {};
  const root = configFile ? path.dirname(configFile) : cwd;
  const choosePath = (key: 'inform' | 'responses' | 'reports'): string | undefined => {
    const [folder, file] = options[key] === undefined ? [root, config[key]] : [cwd, options[key]];
    return file === undefined ? undefined : path.resolve(folder, file);
  };

  const external = [
    ...(options.external ?? []).map((folder) => path.resolve(cwd, folder)),
    ...(config.external ?? []).map((folder) => path.resolve(root, folder)),
  ];
  for (const folder of external) existing(folder, 'external folder');
  const { timeoutSeconds, memoryMb, ...limits } = config.limits ?? {};
  const toolchainOptions: ToolchainOptions = {
    inform: existing(choosePath('inform'), 'Inform folder'),
    responses: existing(choosePath('responses'), 'responses file'),
    external,
    limits,
  };

  const toolchainName = options.toolchain ?? config.toolchain ?? 'builtin';
  const toolchains = chooseToolchains(toolchainName, toolchainOptions, options.toolchain ? cwd : root);

  return {
    root,
    cases: (config.cases ?? ['cases']).map((place) => path.resolve(root, place)),
    ideals: path.resolve(root, config.ideals ?? 'ideal-transcripts'),
    reports: choosePath('reports') ?? path.join(root, 'reports'),
    state: path.join(root, '.casetest'),
    sharedInputs: [
      configFile ?? path.join(root, CONFIG_FILE),
      path.join(root, 'package-lock.json'),
      ...toolchainInputs(toolchains.toolchain),
    ],
    ...toolchains,
    jobs: options.jobs ?? config.jobs ?? os.availableParallelism(),
    timeoutSeconds: options.timeout ?? timeoutSeconds ?? DEFAULT_LIMITS.timeoutSeconds,
    memoryMb: memoryMb ?? DEFAULT_LIMITS.memoryMb,
    sourceBytes: limits.sourceBytes ?? DEFAULT_LIMITS.sourceBytes,
    normalisers: config.normalisers ?? [],
    knownFailures: new Map(Object.entries(config.knownFailures ?? {})),
  };
}
