import fs from 'node:fs';
import path from 'node:path';
import { includedMaterials } from '../../extensions/materials.js';
import { distinctNames } from '../../files/paths.js';
import { type Case, type Home, orInvalid, storyCase } from '../case.js';
import { withForks } from '../forks.js';
import type { Story } from '../source-file.js';
import { testsIn } from '../source-text.js';
import { readProject } from '../stories.js';
import { blessedThreads } from './skein.js';

function testCases(story: Story, name: string, ideals: string): Case[] {
  // A large story keeps much of itself, tests and all, in extensions of its own.
  const materials = includedMaterials(story.job.source, story.job.extensionPaths ?? []);
  const elsewhere = materials.flatMap(({ source }) =>
    [...testsIn(source).keys()].map((test) => [test, undefined] as const),
  );
  const tests = [...new Map<string, number | undefined>([...elsewhere, ...testsIn(story.job.source)])];
  const parts = distinctNames(tests.map(([test]) => test));
  return tests.map(([test, line], i) => {
    const ideal = { file: path.join(ideals, name, `${parts[i]}.txt`), beside: false };
    const place = { name: `${name}/${parts[i]}`, file: story.job.file, part: parts[i], line };
    return storyCase({ ...place, expects: { kind: 'transcript', ideal } }, story, [`test ${test}`]);
  });
}

function skeinCases(story: Story, name: string, file: string): Case[] {
  const threads = fs.existsSync(file) ? blessedThreads(file) : [];
  const parts = distinctNames(threads.map((thread) => thread.label));
  return threads.map(({ script, replies }, i) =>
    storyCase(
      { name: `${name}/skein/${parts[i]}`, file, part: parts[i], expects: { kind: 'replies', replies } },
      story,
      script,
    ),
  );
}

/** A project's `Test` sentences and blessed Skein threads. With neither, it must at least compile. */
export function readProjectCases(home: Home, project: string): Case[] {
  const story = readProject(project);
  const name =
    home.ideals === undefined ? path.parse(project).name : home.name.replace(/\.inform\/(Source\/story|Skein)$/i, '');
  const skein = { ...home, name: `${name}/skein`, file: path.join(project, 'Skein.skein') };
  const cases = [
    ...testCases(story, name, home.ideals ?? home.suiteIdeals),
    ...orInvalid(skein, () => skeinCases(story, name, skein.file)),
  ];
  if (cases.length > 0) return withForks(cases);
  return [storyCase({ name: `${name}/compiles`, file: story.job.file, expects: { kind: 'compiles' } }, story, [])];
}
