import path from 'node:path';
import type { Settings, SourceFile, SourceLayer } from '../../compiler/source.js';
import type { InputFile, Job } from '../../harness/toolchain.js';
import { charactersNamedIn } from './character-names.js';
import { responseSentences } from './responses.js';

/** Each layer of the library is a root extension and a folder of its parts. */
export const LIBRARY_LAYERS = [
  { root: 'Basic Inform.i7x', folder: 'basic' },
  { root: 'Standard Rules.i7x', folder: 'standard' },
] as const;

/** The extension that is read before a story with dialogue, though no sentence includes it. */
export const DIRECTOR = 'Dialogue Director';

/** Library files are named from the package's root, so that a build's artifacts are the same wherever it stands. */
function libraryPath(file: InputFile): string {
  const parts = file.path.split(path.sep);
  return parts.slice(parts.lastIndexOf('stdlib')).join('/');
}

interface Group {
  readonly roots: readonly Omit<SourceFile, 'id'>[];
  readonly extensions: readonly Omit<SourceFile, 'id'>[];
  readonly language: Settings['language'];
}

function libraryGroups(files: readonly InputFile[]): Group[] {
  const library = files
    .filter((file) => file.role === 'stdlib')
    .map((file) => ({ path: libraryPath(file), role: 'stdlib' as const, text: file.text }));
  const groups = LIBRARY_LAYERS.map(({ root, folder }, index): Group => ({
    roots: library.filter((file) => file.path === `stdlib/${root}`),
    extensions: library.filter((file) => file.path.startsWith(`stdlib/${folder}/`)),
    language: index === 0 ? 'basic' : 'inform',
  })).filter((group) => group.roots.length > 0);
  const responses = files.find((file) => file.role === 'responses');
  if (!responses) return groups;
  const sentences = { path: responses.path, role: 'responses' as const, text: responseSentences(responses.text) };
  return [...groups, { roots: [sentences], extensions: [], language: 'inform' }];
}

function layerOf(group: Group, below: SourceLayer | undefined, settings: Partial<Settings> = {}): SourceLayer {
  const earlier = below?.settings.files ?? [];
  const own = [...group.roots, ...group.extensions].map((file, i) => ({ ...file, id: earlier.length + i }));
  const files = [...earlier, ...own.map(({ path, role }) => ({ path, role }))];
  const characters = charactersNamedIn(own.filter(({ role }) => role !== 'stdlib').map(({ text }) => text));
  return {
    roots: own.slice(0, group.roots.length),
    extensions: own.slice(group.roots.length),
    settings: { language: group.language, vm: 'glulx', final: false, files, characters, ...settings },
  };
}

/** The layers under a story, lowest first. */
export function libraryLayers(files: readonly InputFile[]): SourceLayer[] {
  const layers: SourceLayer[] = [];
  for (const group of libraryGroups(files)) layers.push(layerOf(group, layers.at(-1)));
  return layers;
}

function storyGroup(job: Job, files: readonly InputFile[]): Group {
  const isPart = (file: InputFile): boolean => file.role === 'stdlib' && file.includedBy === undefined;
  const included = files
    .filter((file) => (file.role === 'extension' || file.role === 'stdlib') && !isPart(file))
    .map((file): Omit<SourceFile, 'id'> =>
      file.role === 'stdlib'
        ? { path: libraryPath(file), role: 'stdlib', text: file.text }
        : { path: file.path, role: 'extension', text: file.text },
    );
  const isImplied = (file: Omit<SourceFile, 'id'>): boolean => file.path === `stdlib/${DIRECTOR}.i7x`;
  return {
    roots: [...included.filter(isImplied), { path: 'source text', role: 'story', text: job.source }],
    extensions: included.filter((file) => !isImplied(file)),
    language: job.language,
  };
}

export function storyLayer(job: Job, files: readonly InputFile[], below: SourceLayer | undefined): SourceLayer {
  return layerOf(storyGroup(job, files), below, { vm: job.vm, final: true });
}

/** Library and story as one layer, which shares nothing. */
export function wholeLayer(job: Job, files: readonly InputFile[]): SourceLayer {
  const groups = [...libraryGroups(files), storyGroup(job, files)];
  const whole = {
    roots: groups.flatMap((group) => group.roots),
    extensions: groups.flatMap((group) => group.extensions),
    language: job.language,
  };
  return layerOf(whole, undefined, { vm: job.vm, final: true });
}

export function filesOf(layers: readonly SourceLayer[]): SourceFile[] {
  return layers.flatMap((layer) => [...layer.roots, ...layer.extensions]);
}
