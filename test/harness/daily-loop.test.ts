import { once } from 'node:events';
import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { openSuite, runCases, selectCases } from '../../src/index.js';
import { fakeProject, type Project } from '../support/project.js';

const WAIT = { timeout: 60_000, interval: 50 };

function blessedProject(): Project {
  const project = fakeProject(
    { 'cases/a.txt': 'say A', 'cases/b.txt': 'Include Bell.\nsay B', 'cases/c.txt': 'say C', 'lib/Extensions/Bell.i7x': 'say Ding' },
    { external: 'lib' },
  );
  project.casetest('bless cases');
  return project;
}

describe('the cache', () => {
  it('compiles nothing for an unchanged rerun, and everything for a new build', () => {
    const project = blessedProject();
    const env = { FAKE_LOG: project.path('log') };
    expect(project.casetest('run', { env }).status).toBe(0);
    expect(project.has('log')).toBe(false);
    project.casetest('run -j 1', { env: { ...env, FAKE_BUILD: '2' } });
    expect(project.read('log').trim().split('\n').sort()).toEqual(['a', 'b', 'c']);
  });

  it('agrees with an uncached run after random edits to cases, scripts, ideals and extensions', async () => {
    const project = blessedProject();
    const files = ['cases/a.txt', 'cases/b.txt', 'cases/b--S.txt', 'ideal-transcripts/a.txt', 'ideal-transcripts/b.txt'];
    const extensions = ['lib/Extensions/Bell.i7x', 'lib/Extensions/Clapper.i7x'];
    const texts = ['say A', 'say B', 'say Ding', 'Include Clapper.', 'refuse PM_One', 'A\n\n>', 'Ding\nB\n\n>', undefined];
    const edit = fc.tuple(fc.constantFrom(...files, ...extensions, ...extensions), fc.constantFrom(...texts));
    const suite = await openSuite({ cwd: project.root, jobs: 1 });
    const seen = new Set<string>();
    for (const [file, text] of fc.sample(edit, { seed: 3, numRuns: 50 })) {
      if (text === undefined) fs.rmSync(project.path(file), { force: true });
      else project.write({ [file]: file === 'cases/b.txt' ? `Include Bell.\n${text}` : text });
      const cases = await selectCases(suite);
      const [cached, fresh] = [await runCases(suite, cases), await runCases(suite, cases, { cache: false })];
      const evidence = ({ cases }: typeof cached): unknown => cases.map(({ cached, ms, stages, ...rest }) => rest);
      expect(evidence(cached), `after a change to ${file}`).toEqual(evidence(fresh));
      for (const result of cached.cases) seen.add(`${result.verdict} ${result.cached}`);
    }
    expect([...seen]).toEqual(expect.arrayContaining(['passed true', 'failed true', 'failed false']));
  });

  it('survives damage, and two runs at once', async () => {
    const project = blessedProject();
    for (const name of fs.readdirSync(project.path('.casetest'), { recursive: true, encoding: 'utf8' })) {
      const file = `.casetest/${name}`;
      if (fs.statSync(project.path(file)).isFile()) project.write({ [file]: project.read(file).replaceAll('Ding', 'Dong').slice(0, file.length % 2 ? -9 : undefined) });
    }
    const exits = await Promise.all([1, 2].map(() => once(project.start('run'), 'exit')));
    expect(exits.map(([code]) => code)).toEqual([0, 0]);
    expect(project.casetest('run').output).toContain('3 from the cache');
  });
});

describe('narrowing a run', () => {
  it('reruns the failures until they pass', () => {
    const project = blessedProject();
    project.write({ 'cases/a.txt': 'say X', 'cases/c.txt': 'say Y' });
    project.casetest('run');
    project.casetest('run b');
    expect(project.casetest('run --failed').status).toBe(1);
    expect(project.verdicts()).toEqual({ a: 'failed', c: 'failed' });
    project.casetest('bless a');
    project.write({ 'cases/c.txt': 'say C' });
    expect(project.casetest('run --failed').status).toBe(0);
    expect(project.verdicts()).toEqual({ c: 'passed' });
    expect(project.casetest('run --failed').output).toContain('No case failed');
  });

  it('bails at the first failure, and finds output that varies', () => {
    const project = fakeProject({ 'cases/a.txt': 'vary', 'cases/b.txt': 'say B' });
    expect(project.casetest('run --bail -j 1').status).toBe(1);
    expect(project.verdicts()).toEqual({ a: 'new', b: 'not-run' });
    project.casetest('bless cases');
    project.casetest('run --repeat 2');
    expect(project.verdicts()).toEqual({ a: 'flaky', b: 'passed' });
  });

  it('runs what a git change affects', () => {
    const project = blessedProject();
    const changed = (revision = 'HEAD'): string[] => {
      project.casetest(`run --changed ${revision}`);
      return Object.keys(project.verdicts());
    };
    expect(project.casetest('run --changed').status).toBe(2);
    project.git('init');
    project.git('add', '.');
    project.git('commit', '-m', 'Start');
    expect(changed()).toEqual([]);
    project.write({ 'lib/Extensions/Bell.i7x': 'say Dong', 'cases/c--S.txt': 'look' });
    expect(changed()).toEqual(['b', 'c']);
    project.git('add', '.');
    project.git('commit', '-m', 'Change');
    project.remove('ideal-transcripts/a.txt');
    expect(changed()).toEqual(['a']);
    expect(changed('HEAD~1')).toEqual(['a', 'b', 'c']);
    expect(project.casetest('run --changed nowhere').status).toBe(2);
  });

  it('watches, and reruns only what a saved file affects', async () => {
    const project = blessedProject();
    let output = '';
    const child = project.start('run --watch');
    child.stdout.on('data', (text) => (output += text));
    const round = async (files: Record<string, string>, awaited = 'Watching'): Promise<Record<string, string>> => {
      output = '';
      project.write(files);
      await vi.waitFor(() => expect(output).toContain(awaited), WAIT);
      return project.verdicts();
    };
    expect(await round({})).toEqual({ a: 'passed', b: 'passed', c: 'passed' });
    expect(await round({ 'lib/Extensions/Bell.i7x': 'say Dong' })).toEqual({ b: 'failed' });
    expect(await round({ 'ideal-transcripts/a.txt': 'Other' })).toEqual({ a: 'failed' });
    expect(await round({ 'cases/deep/d.txt': 'say D' })).toEqual({ 'deep/d': 'new' });
    const config = project.read('casetest.config.json');
    await round({ 'casetest.config.json': '{' }, 'not valid JSON');
    expect(Object.keys(await round({ 'casetest.config.json': config }))).toHaveLength(4);
    child.kill('SIGINT');
    expect((await once(child, 'exit'))[0]).toBe(130);
  });
});

describe('bless --review', () => {
  function changedProject(): Project {
    const story = (name: string, word: string): [string, string] => [`cases/${name}.txt`, `say In ${name} it is ${word}`];
    const project = fakeProject(Object.fromEntries(['a', 'b', 'c', 'd'].map((name) => story(name, 'dark'))));
    project.casetest('bless cases');
    project.write(Object.fromEntries([story('a', 'dim'), story('b', 'dim'), story('c', 'dim now'), story('d', 'light')]));
    return project;
  }

  it('settles identical changes with one answer', () => {
    const project = changedProject();
    const { status, output } = project.casetest('bless --review', { input: 'what\na\nr\n' });
    expect(output).toContain('The same change is in 1 more: b');
    expect(output).toContain('2 blessed, 1 rejected, 1 skipped');
    expect(status).toBe(1);
    project.casetest('run');
    expect(project.verdicts()).toEqual({ a: 'passed', b: 'passed', c: 'failed', d: 'failed' });
  });

  it('can take a group one by one, and lists ideals without a case', () => {
    const project = changedProject();
    project.remove('cases/d.txt');
    expect(project.casetest('bless --review', { input: 'o\ns\na\nq\n' }).output).toContain('d.txt is an ideal without a case');
    expect(project.verdicts()).toEqual({ a: 'failed', b: 'passed', c: 'failed' });
    expect(project.casetest('list --orphans').stdout).toBe('ideal-transcripts/d.txt\n');
  });
});
