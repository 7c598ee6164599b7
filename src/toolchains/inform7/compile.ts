import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic, Job, Material, StageContext, StageResult } from '../../harness/toolchain.js';
import { tokenise } from '../delia/tokens.js';
import { describeEnding, runLogged, succeeded } from '../host/process.js';
import type { CompleteInstallation } from './installation.js';
import { inPrivateFolder } from './private-folder.js';
import { diagnosticsOf, inform6Refusal } from './problems.js';
import { originalOf, writeProject } from './project.js';
import type { Compiled } from './story-cache.js';

/** The output of the inform7 stage. */
export interface Translated {
  /** Inform 6 source, a character to a byte. */
  readonly code: string;
  readonly warnings: readonly Diagnostic[];
}

export interface Inform extends CompleteInstallation {
  /** Such as "10.1.2". */
  readonly version: string;
}

const CONSOLE_BYTES = 16 * 2 ** 20;
const REPEATABLE = ['-no-progress', '-fixtime', '-rng', '-sigils', '-no-index', '-no-problems'];
/** A case file must not be able to send a tool's output elsewhere, so a header can give only these. */
const HEADER_OPTIONS = {
  i7options: /^-(basic|release|debug|no-rng|rng|(no-)?resource-checking)$/,
  i6options: /^(-[~A-Za-z\d]+|\$#?\w+(=-?\d+)?)$/,
  intoptions: /^(-[uqw]|\d+|-dataresource(text|bin)|\d+:.+)$/,
};

/** The options that a header gives for one tool, or the first that is not allowed. */
export function headerOptions(job: Job, key: keyof typeof HEADER_OPTIONS): string[] {
  const words = tokenise(job.header[key] ?? '').map(({ text }) =>
    text.replaceAll('$PATH', () => path.dirname(job.file)),
  );
  const refused = words.find((word) => !HEADER_OPTIONS[key].test(word));
  if (refused !== undefined) throw new Error(`the header's option ${refused} is not one that casetest passes on`);
  return words;
}

/** The material names the kits, so that bisect can give one Inform's to another's compiler. */
export function internalOf(inform: Inform, { files }: Material): string {
  return files.find((file) => file.role === 'stdlib')?.path ?? inform.internal;
}

function inform7Arguments(inform: Inform, material: Material, folder: string, project: string): string[] {
  const { job } = material;
  const internal = internalOf(inform, material);
  const transient = path.join(folder, 'Transient');
  return [
    ...REPEATABLE,
    ...(inform.version.startsWith('10.1.')
      ? ['-no-census-update', '-transient', transient]
      : ['-no-resource-checking']),
    ...(job.language === 'basic' ? ['-basic'] : []),
    ...headerOptions(job, 'i7options'),
    `-format=Inform6/${job.vm === 'glulx' ? 32 : 16}d`,
    // An empty external folder keeps out whatever the user has installed.
    ...['-internal', internal, '-external', transient, '-project', project],
  ];
}

/** `extra` holds further arguments for inform7, which runs in the private folder. */
export function translate(
  inform: Inform,
  material: Material,
  { signal }: StageContext,
  extra: readonly string[] = [],
): Promise<StageResult> {
  return inPrivateFolder(async (folder) => {
    const project = writeProject(folder, material);
    fs.mkdirSync(path.join(folder, 'Transient'));
    const args = [...inform7Arguments(inform, material, folder, project), ...extra];
    const launch = { program: inform.inform7, args, cwd: folder, signal };
    const { ending, text: printed } = await runLogged(launch, path.join(folder, 'console.txt'), CONSOLE_BYTES);
    const text = printed.replaceAll(folder + path.sep, '');
    const diagnostics = diagnosticsOf(text, (cited) => originalOf(cited, material));
    if (succeeded(ending)) {
      const code = fs.readFileSync(path.join(project, 'Build', 'auto.inf'), 'latin1');
      return { artifact: { code, warnings: diagnostics } satisfies Translated };
    }
    if (ending.kind === 'exited' && text.includes('>-->'))
      return { output: { kind: 'refused', text, problems: diagnostics } };
    throw new Error(`${describeEnding('inform7', ending)}\n${text.slice(-2000)}`.trim());
  });
}

export function assemble(
  inform: Inform,
  { code, warnings }: Translated,
  { job, signal }: StageContext,
): Promise<StageResult> {
  return inPrivateFolder(async (folder) => {
    fs.writeFileSync(path.join(folder, 'auto.inf'), code, 'latin1');
    const args = [
      '-E2SDw',
      job.vm === 'glulx' ? '-G' : '-v8',
      ...headerOptions(job, 'i6options'),
      'auto.inf',
      'story.out',
    ];
    const launch = { program: inform.inform6, args, cwd: folder, signal };
    const { ending, text } = await runLogged(launch, path.join(folder, 'console.txt'), CONSOLE_BYTES);
    if (ending.kind !== 'exited') throw new Error(describeEnding('inform6', ending));
    if (ending.code !== 0) return { output: { kind: 'refused', ...inform6Refusal(text) } };
    return {
      artifact: { story: fs.readFileSync(path.join(folder, 'story.out'), 'base64'), warnings } satisfies Compiled,
    };
  });
}
