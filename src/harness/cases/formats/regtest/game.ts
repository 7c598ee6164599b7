import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../../errors.js';
import { entriesOf, isFolder, shownPath } from '../../../files/paths.js';
import type { Story } from '../../source-file.js';
import { readStory } from '../../stories.js';
import { machineOf } from '../story-file.js';

const FOLDERS_SEARCHED = 4;

function storiesIn(folder: string): string[] {
  const names = isFolder(folder) ? entriesOf(folder).map((entry) => entry.name) : [];
  return names.filter((name) => /\.inform$|^story\.ni$/i.test(name)).map((name) => path.join(folder, name));
}

/** The source that a story file was compiled from, judging by where the file is. */
function sourceOf(game: string): string | undefined {
  const stems = [/^(.*)\.(?:inform|materials)[\\/]/is.exec(game)?.[1], game.replace(/\.\w+$/, '')];
  const candidates = [...stems.flatMap((stem) => (stem ? `${stem}.inform` : [])), path.join(game, '..', 'story.ni')];
  return candidates.find((place) => fs.existsSync(place));
}

/** The one story in the script's folder, or in the nearest above it that has any. */
function nearestStory(script: string): string | undefined {
  for (let [folder, i] = [path.dirname(script), 0]; i < FOLDERS_SEARCHED; folder = path.dirname(folder), i++) {
    const stories = storiesIn(folder);
    if (stories.length > 0) return stories.length === 1 ? stories[0] : undefined;
    if (fs.existsSync(path.join(folder, '.git'))) break;
  }
  return undefined;
}

/** What a script plays. Source is preferred to a story file, which may be older than the last edit. */
export function storyFor(script: string, written: string | undefined): Story {
  const game = written && path.resolve(path.dirname(script), written.replaceAll('\\', '/'));
  if (game && /\.(inform|ni|i7|txt)$/i.test(game)) return readStory(game);
  const source = game && sourceOf(game);
  if (source) return readStory(source);
  if (game && fs.existsSync(game)) return { job: { file: game, source: '', vm: machineOf(game) }, lineOffset: 0 };
  const nearest = nearestStory(script);
  if (nearest) return readStory(nearest);
  const fault = game ? `names the game ${shownPath(game)}, which does not exist` : 'does not say which story it plays';
  throw new UsageError(`${shownPath(script)} ${fault}. Give it a line such as "** game: ../Story.inform".`);
}
