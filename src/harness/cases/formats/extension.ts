import path from 'node:path';
import { type Extension, extensionFolderOf, readExtension, searchPathOf } from '../../extensions/extension.js';
import { nameKey, titleInFileName } from '../../extensions/titling.js';
import { distinctNames, entriesOf, isFolder, safeName } from '../../files/paths.js';
import { type Case, type Home, makeCase, orInvalid } from '../case.js';
import { pastedSource } from '../pasted-source.js';
import { ownerOfSidekick } from '../sidekicks.js';
import { impliedScript } from '../source-text.js';
import { readTextCase } from './text-case.js';

/** `Author/Title`, so that ideals stay with an extension that is moved or gets a new version. */
export function folderNameOf({ author, title, home }: Extension): string {
  const versions = entriesOf(path.dirname(home)).filter(
    ({ name }) => /\.i7xd?$/i.test(name) && titleInFileName(name) === titleInFileName(home),
  );
  return `${safeName(author)}/${safeName(versions.length > 1 ? path.basename(home) : title)}`;
}

function inlineExamples(extension: Extension, folder: string, ideals: string): Case[] {
  const { file, vm, examples } = extension;
  const parts = distinctNames(examples.map((example) => example.title));
  return examples.map(({ lines, line }, i) => {
    const place = { name: `${folder}/${parts[i]}`, file, part: parts[i], line };
    const paste = pastedSource(lines);
    if (!paste) return makeCase({ ...place, expects: { kind: 'skipped', reason: 'It has no source marked "*:".' } });
    const ideal = { file: path.join(ideals, `${place.name}.txt`), beside: false };
    return makeCase(
      { ...place, lineOffset: line + paste.offset, expects: { kind: 'transcript', ideal } },
      { source: paste.source, script: impliedScript(paste.source), vm, extensionPaths: searchPathOf(extension) },
    );
  });
}

function onMachineOf({ vm }: Extension, item: Case): Case {
  return vm === 'glulx' ? item : { ...item, job: { ...item.job, vm } };
}

function caseFiles(extension: Extension, folder: string, home: Home): Case[] {
  return ['Examples', 'Tests'].flatMap((kind) => {
    const place = path.join(extension.home, 'Documentation', kind);
    const files = isFolder(place) ? entriesOf(place).map((entry) => path.join(place, entry.name)) : [];
    return files
      .filter((file) => file.endsWith('.txt') && !ownerOfSidekick(file))
      .flatMap((file) => {
        const name = `${folder}/${kind}/${path.basename(file, '.txt')}`;
        const own = { file, name, suiteIdeals: home.suiteIdeals };
        return orInvalid(own, () => [onMachineOf(extension, readTextCase(own, searchPathOf(extension)))]);
      });
  });
}

/** An empty story that includes extensions. It is all on one line, which stands for an extension's first. */
export function inclusionCase(extensions: readonly Extension[], name: string): Case {
  const [{ file, vm }] = extensions;
  const includes = extensions.map(({ title, author }) => `Include ${title} by ${author}. `).join('');
  const extensionPaths = [...extensions.map(({ home }) => home), ...extensions.flatMap(searchPathOf)];
  return makeCase(
    { name, file, part: 'compiles', expects: { kind: 'compiles' } },
    { source: `${includes}The Casetest Antechamber is a room.\n`, vm, extensionPaths: [...new Set(extensionPaths)] },
  );
}

/** An extension's examples and tests, in either form. If none of them includes it, it must at least compile. */
export function readExtensionCases(home: Home): Case[] {
  const extension = readExtension(extensionFolderOf(home.file) ?? home.file);
  const folder = folderNameOf(extension);
  const cases = [...inlineExamples(extension, folder, home.suiteIdeals), ...caseFiles(extension, folder, home)];
  const isTried = cases.some(({ job }) => nameKey(job.source).includes(`${nameKey(extension.title)} by `));
  const all = isTried ? cases : [...cases, inclusionCase([extension], `${folder}/compiles`)];
  return all.map((item) => ({ ...item, extension: extension.home }));
}
