import fs from 'node:fs';
import path from 'node:path';
import type { InputFile, Material } from '../../harness/toolchain.js';
import { titlingOf } from '../../harness/extensions/titling.js';

const UUID = '00000000-0000-0000-0000-000000000000';
/** What a story may use from its materials folder, besides extensions. */
const RESOURCES = ['Figures', 'Sounds', 'Data', 'Inter', 'Languages', 'Source', 'project_metadata.json'];

const fileName = (text: string): string => text.replace(/[\\/:]|^\.+/g, '_');

/** The `.i7xd` folder that an extension's source is in, if it is in one. */
export function bundleOf(file: string): string | undefined {
  const folder = path.dirname(path.dirname(file));
  return /\.i7xd$/i.test(folder) ? folder : undefined;
}

/** Where an extension's source goes under `Extensions`. */
function installedPath({ path: file, text }: InputFile): string {
  const bundle = bundleOf(file);
  const name = titlingOf(text);
  const author = fileName(name?.author ?? path.basename(path.dirname(bundle ?? file)));
  if (bundle) return path.join(author, path.relative(path.dirname(bundle), file));
  return path.join(author, name ? `${fileName(name.title)}.i7x` : path.basename(file));
}

function install(file: InputFile, extensions: string): void {
  const target = path.join(extensions, installedPath(file));
  const bundle = bundleOf(file.path);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  if (bundle) fs.cpSync(bundle, path.dirname(path.dirname(target)), { recursive: true });
  fs.writeFileSync(target, file.text);
}

/** The user's file for one that a problem cites in the project. */
export function originalOf(cited: string, { files }: Material): string {
  return (
    files.find((file) => file.role === 'extension' && path.normalize(cited).endsWith(installedPath(file)))?.path ??
    cited
  );
}

/** The parts of the job's materials folders that the story may use. */
export function resourcesOf(extensionPaths: readonly string[]): string[] {
  return extensionPaths
    .filter((place) => /\.materials$/i.test(place))
    .flatMap((materials) => RESOURCES.map((name) => path.join(materials, name)))
    .filter((resource) => fs.existsSync(resource));
}

/**
 * Lays a case out as an Inform project, and gives its path. The extensions go into its materials, so that Inform uses
 * the very files that the cache is keyed on, and never writes beside the user's.
 */
export function writeProject(folder: string, { job, files }: Material): string {
  const project = path.join(folder, 'Case.inform');
  const materials = path.join(folder, 'Case.materials');
  for (const part of ['Source', 'Build', 'Index']) fs.mkdirSync(path.join(project, part), { recursive: true });
  fs.writeFileSync(path.join(project, 'Source', 'story.ni'), job.source);
  fs.writeFileSync(path.join(project, 'uuid.txt'), UUID);
  for (const resource of resourcesOf(job.extensionPaths)) {
    fs.cpSync(resource, path.join(materials, path.basename(resource)), { recursive: true });
  }
  for (const file of files) if (file.role === 'extension') install(file, path.join(materials, 'Extensions'));
  return project;
}
