import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { makeCase } from '../../src/harness/cases/case.js';
import { outcomeOf, runStages } from '../../src/harness/run/stages.js';
import { openSuite, selectCases } from '../../src/index.js';
import { entryUrl, packageRoot } from '../../src/package-files.js';
import { Project } from '../support/project.js';

const { createToolchain } = await import(/* @vite-ignore */ entryUrl('toolchain-builtin'));

const STORY = `The Quay is a room. The Ferry is north of the Quay. A crate is a closed openable container in the Quay.
A coin is a kind of thing. Three coins are in the crate. The toll is a real number that varies. The toll is 1.5.

Table of Fares
port	fare
"Sark"	4
"Herm"	--

After opening the crate:
	repeat through the Table of Fares:
		say "[port entry] [if there is a fare entry][fare entry in words][otherwise]free[end if], ";
	say "toll [toll * 2], and [a list of things in the crate]."

Test me with "open crate / take two coins / n / i".
`;
const jobOf = (source, more = {}) =>
  makeCase(
    { name: 'story', file: 'story.txt', expects: { kind: 'compiles' } },
    { source, script: ['test me'], ...more },
  ).job;
const run = async (toolchain, job) =>
  outcomeOf(await runStages(toolchain.stages, await toolchain.gather(job), { job }));

test('a case resumes in a new process from the artifact of each stage, and gives the same transcript', async () => {
  const toolchain = createToolchain({});
  const job = jobOf(STORY);
  const project = new Project({ job: JSON.stringify(job), 0: JSON.stringify(await toolchain.gather(job)) });
  for (const index of toolchain.stages.keys()) {
    const args = [path.join(packageRoot, 'test/support/one-stage.js'), `${index}`, 'job', `${index}`, `${index + 1}`];
    execFileSync(process.execPath, args, { cwd: project.root });
  }
  const { text } = JSON.parse(project.read(`${toolchain.stages.length}`));
  expect(text).toContain('Sark four, Herm free, toll 3.0, and three coins.');
  expect(text).toBe((await run(toolchain, job)).text);
});

test('the shared library and a compile from scratch give the same transcripts', async () => {
  const suite = await openSuite({ cwd: packageRoot });
  const { options } = suite.toolchain.spec;
  const [shared, scratch] = [createToolchain(options), createToolchain({ ...options, shareLibrary: false })];
  const cases = await selectCases(suite);
  const stories = cases.filter(({ expects }) => expects.kind === 'transcript');
  const sample = stories.filter((_, i) => i % Math.ceil(stories.length / 12) === 0).map((item) => item.job);
  for (const job of [jobOf(STORY), ...sample]) {
    const outcome = await run(shared, job);
    expect(outcome.kind, job.name).toBe('played');
    expect((await run(scratch, job)).text, job.name).toBe(outcome.text);
  }
});

test('Include takes the newest suitable version from the first place that has one', async () => {
  const version = (number) =>
    `Version ${number} of Tides by Ann Other begins here.\n\nWhen play begins, say "Tides ${number}."\n\nTides ends here.\n`;
  const project = new Project({
    'first/Extensions/Ann Other/Tides-v1.i7x': version('1'),
    'first/Extensions/Ann Other/Tides-v2_1.i7x': version('2.1'),
    'second/ann other/tides-v3.i7xd/Source/Tides.i7x': version('3'),
  });
  const toolchain = createToolchain({ external: [project.path('first'), project.path('second')] });
  const including = (name) => run(toolchain, jobOf(`Include ${name}.\n\nThe Quay is a room.\n`));
  expect((await including('Tides by Ann Other')).text).toContain('Tides 2.1.');
  expect((await including('version 1 of Tides by Ann Other')).text).toContain('Tides 1.');
  expect((await including('version 3 of Tides by Ann Other')).text).toContain('Tides 3.');
  expect((await including('Winds by Ann Other')).problems[0].message).toMatch(
    /Searched: .*first, .*second, the built-in library/,
  );
  expect(await including('Locksmith by Emily Short')).toMatchObject({ kind: 'unsupported', place: { line: 1 } });
});

test('a responses file that lists none is refused', () => {
  const project = new Project({ 'cases/quay.txt': STORY, 'empty.txt': '' });
  expect(project.casetest('run --responses empty.txt')).toMatchObject({
    status: 2,
    output: expect.stringContaining('empty.txt lists no responses'),
  });
});
