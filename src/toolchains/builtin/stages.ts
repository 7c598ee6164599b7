import { COMPILER_STAGES, type CompilerStage } from '../../compiler/index.js';
import { Problems, Unsupported, type Problem } from '../../compiler/problems/problem.js';
import type { SourceFile, SourceLayer } from '../../compiler/source.js';
import { isStoryFile } from '../../harness/cases/formats/story-file.js';
import type { InputFile, Material, Stage, StageContext, StageResult } from '../../harness/toolchain.js';
import { contrastArtifacts } from './contrast.js';
import { describeArtifact } from './describe.js';
import { diagnosticOf, problemsText, sourcePlace } from './diagnostics.js';
import { filesOf, libraryLayers, storyLayer, wholeLayer } from './layers.js';
import type { LibraryStore } from './library-store.js';
import { shared, type SharedLayer } from './shared-layer.js';

/** Raise a stage's number when the meaning or shape of its output changes: bisect then knows not to mix builds there. */
const FORMATS: Readonly<Record<string, number>> = {
  lex: 1,
  syntax: 1,
  assertions: 1,
  model: 1,
  check: 1,
  lower: 1,
  optimise: 1,
  emit: 1,
};

/** What passes between the compiler's stages: each layer's output so far. */
export interface Artifact {
  /** By id, for quoting in problems. */
  readonly files: readonly SourceFile[];
  readonly warnings: readonly Problem[];
  readonly library: readonly SharedLayer[];
  readonly story: unknown;
}

function refused(problems: readonly Problem[], files: readonly SourceFile[]): StageResult {
  const diagnostics = problems.map((problem) => diagnosticOf(problem, files));
  return { output: { kind: 'refused', text: problemsText(diagnostics), problems: diagnostics } };
}

function advance(stage: CompilerStage, input: Artifact, store: LibraryStore, context: StageContext): StageResult {
  const disabled = [...(context.disabled ?? [])];
  const { files } = input;
  try {
    const library = store.run(stage, input.library, disabled);
    const faults = library.flatMap((layer) => layer.problems).filter((problem) => problem.severity === 'problem');
    if (faults.length > 0) return refused(faults, files);
    const problems = new Problems();
    const story = stage.run(input.story, library.at(-1)?.base(), { problems, disabled });
    if (problems.failed) return refused(problems.found, files);
    const warnings = [...input.warnings, ...problems.found];
    return { artifact: { files, warnings, library: library.map(({ layer }) => layer), story } satisfies Artifact };
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    const place = error.place && sourcePlace(error.place, files);
    return { output: { kind: 'unsupported', construct: error.construct, place } };
  }
}

/** Makes the first stage's input from the files, digesting the library only when it differs from the last case's. */
function layerer(shareLibrary: boolean): (material: Material) => Artifact {
  let last: { files: InputFile[]; layers: SourceLayer[]; library: SharedLayer[] } | undefined;
  return ({ job, files }) => {
    if (!shareLibrary) {
      const story = wholeLayer(job, files);
      return { files: filesOf([story]), warnings: [], library: [], story };
    }
    const used = files.filter((file) => file.role === 'responses' || (file.role === 'stdlib' && !file.includedBy));
    const same = (file: InputFile, i: number): boolean => file.text === used[i].text && file.path === used[i].path;
    if (last?.files.length !== used.length || !last.files.every(same)) {
      const layers = libraryLayers(used);
      last = { files: used, layers, library: layers.map(shared) };
    }
    const story = storyLayer(job, files, last.layers.at(-1));
    return { files: filesOf([...last.layers, story]), warnings: [], library: last.library, story };
  };
}

export function compilerStages(store: LibraryStore, shareLibrary: boolean, sourceBytes: number): Stage[] {
  const layered = layerer(shareLibrary);
  const begin = (material: Material, context: StageContext): StageResult => {
    if (isStoryFile(material.job.file)) return { output: { kind: 'unsupported', construct: 'a compiled story file' } };
    const texts = [material.job.source, ...material.files.map((file) => (file.role === 'extension' ? file.text : ''))];
    if (texts.reduce((total, text) => total + text.length, 0) > sourceBytes) {
      const message = `The source and its extensions are over the limit of ${sourceBytes} characters.`;
      return { output: { kind: 'exhausted', resource: 'memory', text: '', message } };
    }
    return advance(COMPILER_STAGES[0], layered(material), store, context);
  };
  return COMPILER_STAGES.map((stage, i) => ({
    name: stage.name,
    format: `${stage.name}/${FORMATS[stage.name]}`,
    sources: [`src/compiler/${i + 1}-${stage.name}`, `src/compiler/problems/${stage.name}`],
    contrast: (good, bad) => contrastArtifacts(good as Artifact, bad as Artifact),
    switches: stage.switches,
    run: (input, context) =>
      i === 0 ? begin(input as Material, context) : advance(stage, input as Artifact, store, context),
    describe: (artifact) => describeArtifact(artifact as Artifact),
  }));
}
