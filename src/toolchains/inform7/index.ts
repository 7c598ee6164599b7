import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { isStoryFile } from '../../harness/cases/formats/story-file.js';
import { digest } from '../../harness/run/material-key.js';
import type { InputFile, Job, Material, Stage, Toolchain, ToolchainOptions } from '../../harness/toolchain.js';
import { buildId } from '../../package-files.js';
import { ExtensionSearch } from '../extensions/search.js';
import { fileSignature, treeSignature } from '../host/signatures.js';
import { assemble, translate, type Inform, type Translated } from './compile.js';
import { complete, findEmglken, findInstallation } from './installation.js';
import { interpret } from './interpret.js';
import { pipelineSteps } from './pipeline.js';
import { bundleOf, resourcesOf } from './project.js';
import { compilationKey, StoryCache, type Compiled } from './story-cache.js';

const DEFAULT_OUTPUT_BYTES = 16 * 2 ** 20;

/** A story file that is to hand passes through the compilers' stages untouched. */
type Pending = (Translated & { readonly key: string }) | Compiled;

export function versionOf(inform7: string): string | undefined {
  const { stdout } = spawnSync(inform7, ['-version'], { encoding: 'utf8', timeout: 10_000 });
  return /\d+\.\d+\.\d+/.exec(stdout ?? '')?.[0];
}

/** Stands for a file or folder in a case's material, by a signature of its state. */
const standIn = (role: InputFile['role'], path: string): InputFile => ({ role, path, text: treeSignature(path) });

export function createToolchain(options: ToolchainOptions): Toolchain {
  const found = findInstallation(options.inform);
  const tools = [found?.inform7, found?.inform6, found?.glulxe, found?.frotz, findEmglken()];
  const build = digest([buildId(), ...tools.map((tool) => (tool ? `${tool} ${fileSignature(tool)}` : ''))].join('\n'));
  const limits = { outputBytes: options.limits?.outputBytes ?? DEFAULT_OUTPUT_BYTES };
  const cache = options.stageCache === undefined ? undefined : new StoryCache(options.stageCache);
  const search = new ExtensionSearch();
  let ready: { inform: Inform; library: InputFile } | undefined;

  /** A ready-made story needs no Inform, so its absence is an error only when something must be compiled. */
  function compilers(): NonNullable<typeof ready> {
    if (ready) return ready;
    const installation = complete(found);
    const inform = { ...installation, version: versionOf(installation.inform7) ?? '' };
    return (ready = { inform, library: standIn('stdlib', inform.internal) });
  }

  function gather(job: Job): Material {
    if (isStoryFile(job.file)) return { job, files: [standIn('other', job.file)] };
    const extensions = search.gather(job, [...job.extensionPaths, ...(options.external ?? [])]);
    const bundles = extensions.flatMap(({ path }) => bundleOf(path) ?? []);
    const others = [...bundles.map((bundle) => `${bundle}/Materials`), ...resourcesOf(job.extensionPaths)];
    return { job, files: [compilers().library, ...extensions, ...others.map((path) => standIn('other', path))] };
  }

  const stages: Stage[] = [
    {
      name: 'inform7',
      format: 'inform6-source/1',
      async run(input, context) {
        const material = input as Material;
        const { job } = material;
        if (isStoryFile(job.file)) return { artifact: { story: fs.readFileSync(job.file, 'base64'), warnings: [] } };
        const key = compilationKey(material, build);
        const stored = cache?.read(job, key);
        if (stored) return { artifact: stored };
        const result = await translate(compilers().inform, material, context);
        return 'artifact' in result ? { artifact: { ...(result.artifact as Translated), key } } : result;
      },
      innerSteps: (input, context) => pipelineSteps(compilers().inform, input as Material, context),
      describe: (artifact) => (artifact as Translated).code ?? '(a story file)\n',
    },
    {
      name: 'inform6',
      format: 'story-file/1',
      async run(input, context) {
        const pending = input as Pending;
        if ('story' in pending) return { artifact: pending };
        const result = await assemble(compilers().inform, pending, context);
        if ('artifact' in result) cache?.write(context.job, pending.key, result.artifact as Compiled);
        return result;
      },
      describe: (artifact) =>
        `${Buffer.from((artifact as Compiled).story, 'base64')
          .toString('hex')
          .replace(/.{64}/g, '$&\n')}\n`,
    },
    {
      name: 'interpreter',
      format: 'output/1',
      run: async (input, context) => ({ output: await interpret(found, input as Compiled, context, limits) }),
    },
  ];
  return { name: 'inform7', build, stages, gather };
}
