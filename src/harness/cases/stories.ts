import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../errors.js';
import { isFolder, shownPath } from '../files/paths.js';
import { readText, readTextIfPresent } from '../files/read.js';
import { readSourceFile, type Story } from './source-file.js';

const GLULX = '256';

/** The `.inform` folder that a path is, or whose source or Skein it is. */
export function projectOf(file: string): string | undefined {
  return /^.*\.inform(?=$|[\\/](?:Source[\\/]story\.ni|Skein\.skein)$)/is.exec(file)?.[0];
}

function settingIn(plist: string, key: string): string | undefined {
  const match = new RegExp(`<key>${key}</key>\\s*<(\\w+)\\s*(?:/>|>\\s*([^<\\s]*))`).exec(plist);
  return match?.[2] ?? match?.[1];
}

/** A project's source, with its settings and materials. */
export function readProject(project: string): Story {
  const file = path.join(project, 'Source', 'story.ni');
  const settingsFile = path.join(project, 'Settings.plist');
  const settings = readTextIfPresent(settingsFile) ?? '';
  const stem = project.slice(0, -'.inform'.length);
  return {
    job: {
      file,
      source: readText(file),
      vm: (settingIn(settings, 'IFSettingZCodeVersion') ?? GLULX) === GLULX ? 'glulx' : 'z-machine',
      language: settingIn(settings, 'IFSettingBasicInform') === 'true' ? 'basic' : 'inform',
      extensionPaths: [`${stem}.materials`, `${stem} Materials`].filter(isFolder),
    },
    lineOffset: 0,
    alsoReads: [settingsFile],
  };
}

/** The story in a project or a source file that another file names. */
export function readStory(place: string): Story {
  if (!fs.existsSync(place)) throw new UsageError(`The story ${shownPath(place)} does not exist.`);
  const project = projectOf(place);
  if (project) return readProject(project);
  const { header, story } = readSourceFile(place);
  if (!story || 'story' in header.values) throw new UsageError(`${shownPath(place)} has no source of its own.`);
  return story;
}
