import fs from 'node:fs';
import path from 'node:path';
import type { InputFile, Material } from '../../harness/toolchain.js';
import { titlingOf } from '../extensions/includes.js';

const UUID = '00000000-0000-0000-0000-000000000000';
/** What a story may use from its materials folder, besides extensions. */
const RESOURCES = ['Figures', 'Sounds', 'Data', 'Inter', 'Languages', 'Source', 'project_metadata.json'];

const fileName = (text: string): string => text.replace(/[\\/:]|^\.+/g, '_');

function install({ path: file, text }: InputFile, extensions: string): void {
  const bundle = path.dirname(path.dirname(file));
  const home = /\.i7xd$/i.test(bundle) ? bundle : file;
  const name = titlingOf(text);
  const folder = path.join(extensions, fileName(name?.author ?? path.basename(path.dirname(home))));
  fs.mkdirSync(folder, { recursive: true });
  if (home === bundle) fs.cpSync(bundle, path.join(folder, path.basename(bundle)), { recursive: true });
  const target =
    home === bundle
      ? path.relative(path.dirname(bundle), file)
      : name
        ? `${fileName(name.title)}.i7x`
        : path.basename(file);
  fs.writeFileSync(path.join(folder, target), text);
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
