import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { ToolchainUnavailable } from '../../harness/errors.js';
import { locateProgram } from '../host/signatures.js';

export interface Installation {
  readonly root: string;
  readonly inform7?: string;
  readonly inform6?: string;
  /** The folder of kits and built-in extensions. */
  readonly internal?: string;
  readonly glulxe?: string;
  readonly frotz?: string;
}

export type Part = Exclude<keyof Installation, 'root'>;
export type CompleteInstallation = Installation & Required<Pick<Installation, 'inform7' | 'inform6' | 'internal'>>;

const ASSISTANTS = 'inform6/Tests/Assistants';
/** Where the compilers stand in a checkout, the macOS and Windows apps, and the Linux IDE's prefix. */
const COMPILER_FOLDERS = [
  'Contents/MacOS',
  'Compilers',
  'libexec/inform7-ide',
  'lib/inform7-ide',
  `lib/${os.machine()}-linux-gnu/inform7-ide`,
];

const PLACES: Readonly<Record<Part, readonly string[]>> = {
  inform7: ['inform7/Tangled/inform7', ...COMPILER_FOLDERS.flatMap((it) => [`${it}/inform7`, `${it}/ni`])],
  inform6: ['inform6/Tangled/inform6', ...COMPILER_FOLDERS.map((it) => `${it}/inform6`)],
  internal: ['inform7/Internal', 'Contents/Resources/Internal', 'Internal', 'share/inform7-ide'],
  glulxe: [`${ASSISTANTS}/dumb-glulx/glulxe/glulxe`],
  frotz: [`${ASSISTANTS}/dumb-frotz/dumb-frotz`],
};

export function usualRoots(): string[] {
  const flatpak = 'flatpak/app/com.inform7.IDE/current/active/files';
  const programs = ['ProgramFiles', 'ProgramFiles(x86)'].flatMap((name) => process.env[name] ?? []);
  const installed: Readonly<Record<string, string[]>> = {
    darwin: ['/Applications/Inform.app', path.join(os.homedir(), 'Applications/Inform.app')],
    win32: programs.flatMap((folder) => [path.join(folder, 'Inform'), path.join(folder, 'Inform 7')]),
  };
  const linux = ['/usr/local', '/usr', `/var/lib/${flatpak}`, path.join(os.homedir(), '.local/share', flatpak)];
  return [path.resolve('.'), path.resolve('../inform'), ...(installed[process.platform] ?? linux)];
}

function installationAt(root: string): Installation {
  const program = (part: Part): string | undefined =>
    PLACES[part].map((place) => locateProgram(place, root)).find(Boolean);
  const internal = PLACES.internal
    .map((place) => path.join(root, place))
    .find((folder) => fs.existsSync(path.join(folder, 'Extensions')));
  const [inform7, inform6, glulxe, frotz] = (['inform7', 'inform6', 'glulxe', 'frotz'] as const).map(program);
  return { root, inform7, inform6, internal, glulxe, frotz };
}

/** The Inform that `--inform` or the INFORM variable names, or else the first in a usual place. */
export function findInstallation(named = process.env['INFORM'] || undefined): Installation | undefined {
  if (named !== undefined) return installationAt(path.resolve(named));
  return usualRoots()
    .map(installationAt)
    .find((found) => found.inform7 !== undefined);
}

export function missingParts(found: Installation): Part[] {
  return (['inform7', 'inform6', 'internal'] as const).filter((part) => found[part] === undefined);
}

export function whereExpected(part: Part): string {
  return PLACES[part].slice(0, 4).join(', ');
}

export function complete(found: Installation | undefined): CompleteInstallation {
  if (!found)
    throw new ToolchainUnavailable('No Inform was found. Name one with --inform DIR; "casetest doctor" says more.');
  const missing = missingParts(found);
  if (missing.length === 0) return found as CompleteInstallation;
  throw new ToolchainUnavailable(
    `The Inform in ${found.root} lacks ${missing.join(' and ')}; "casetest doctor" says more.`,
  );
}

/** emglken is an optional dependency under the GPL, so it is only ever run as a program. */
export function findEmglken(): string | undefined {
  const folders = createRequire(import.meta.url).resolve.paths('emglken') ?? [];
  return folders.map((folder) => path.join(folder, 'emglken/bin/emglken.js')).find((file) => fs.existsSync(file));
}
