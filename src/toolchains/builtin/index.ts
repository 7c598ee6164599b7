import fs from 'node:fs';
import path from 'node:path';
import type { Job, Limits, Toolchain, ToolchainOptions } from '../../harness/toolchain.js';
import { buildId, packageRoot } from '../../package-files.js';
import { ExtensionSearch } from '../extensions/search.js';
import { problemsText, diagnosticOf } from './diagnostics.js';
import { KeptLayers } from './kept-layers.js';
import { filesOf, libraryLayers } from './layers.js';
import { LibraryStore } from './library-store.js';
import { explainingMissingExtensions } from './missing-extensions.js';
import { compilingOnce } from './shared-work.js';
import { readResponses } from './responses.js';
import { Snapshot, writeSnapshot } from './snapshot.js';
import { compilerStages } from './stages.js';
import { Stdlib } from './stdlib.js';
import { vmStage } from './vm-stage.js';

const DEFAULT_LIMITS: Limits = { steps: 20_000_000, outputBytes: 16 * 2 ** 20, sourceBytes: 16 * 2 ** 20 };
const SNAPSHOT_FOLDER = path.join(packageRoot, 'dist', 'library');

export interface BuiltinOptions extends ToolchainOptions {
  /** False compiles the library with each story, as one text. It is slow, and shows that sharing changes nothing. */
  readonly shareLibrary?: boolean;
}

export function createToolchain(options: BuiltinOptions): Toolchain {
  const build = buildId();
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const stdlib = new Stdlib(packageRoot);
  const search = new ExtensionSearch();
  const responses = options.responses ? [readResponses(options.responses)] : [];
  const placesFor = (job: Job): string[] => [...job.extensionPaths, ...(options.external ?? [])];
  const store = new LibraryStore(build, Snapshot.open(SNAPSHOT_FOLDER), new KeptLayers(SNAPSHOT_FOLDER, build));
  const compiler = compilingOnce(compilerStages(store, options.shareLibrary ?? true, limits.sourceBytes));
  return {
    name: 'builtin',
    build,
    traces: true,
    measuresCoverage: true,
    code: { root: packageRoot, shared: ['src/compiler/language', 'src/image'] },
    stages: [
      ...compiler.map((stage) => (stage.name === 'syntax' ? explainingMissingExtensions(stage, placesFor) : stage)),
      vmStage(limits),
    ],
    get sigils(): string[] {
      return JSON.parse(fs.readFileSync(path.join(packageRoot, 'dist', 'sigils.json'), 'utf8')) as string[];
    },
    gather(job) {
      const library = stdlib.filesFor(job.language);
      const loaded = new Set(library.map((file) => file.path));
      const included = search.gather(job, placesFor(job), (name) => {
        const own = stdlib.find(name);
        return own && !loaded.has(own.path) ? own : undefined;
      });
      const director = stdlib.directorFor(job, included);
      return { job, files: [...library, ...(job.language === 'basic' ? [] : responses), ...director, ...included] };
    },
  };
}

/** The build's last step. Gives the library's problems as text, if it has any. */
export function snapshotLibrary(): string | undefined {
  const layers = libraryLayers(new Stdlib(packageRoot).filesFor('inform'));
  const problems = writeSnapshot(SNAPSHOT_FOLDER, layers);
  if (problems.length === 0) return undefined;
  return problemsText(problems.map((problem) => diagnosticOf(problem, filesOf(layers))));
}
