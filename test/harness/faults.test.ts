import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { CASETEST, fakeProject } from '../support/project.js';

const WAIT = { timeout: 60_000, interval: 50 };

describe('faults', () => {
  it.each([
    ['spin', '--timeout 1', { verdict: 'timed-out', stage: 'parse' }],
    ['exit', '--timeout 60', { verdict: 'crashed', message: expect.stringContaining('exited with code 7') }],
    ['hog', '--timeout 60', { verdict: 'crashed', message: expect.stringContaining('ran out of memory') }],
  ])('leave the other cases unharmed: %s', (fault, limit, result) => {
    const project = fakeProject({ 'cases/a.txt': fault, 'cases/b.txt': 'say B', 'ideal-transcripts/b.txt': 'B\n\n>' }, { limits: { memoryMb: 64 } });
    expect(project.casetest(`run -j 1 ${limit}`).status).toBe(1);
    expect(project.results()).toMatchObject({ a: result, b: { verdict: 'passed' } });
  });

  it('leave a partial report and no process at Ctrl-C', async () => {
    const project = fakeProject({ 'cases/a.txt': 'say A', 'cases/b.txt': 'child pid', 'cases/c.txt': 'say C' });
    const run = project.start('run -j 1');
    await vi.waitFor(() => expect(project.read('pid')).not.toBe(''), WAIT);
    run.kill('SIGINT');
    expect((await once(run, 'exit'))[0]).toBe(130);
    expect(project.verdicts()).toEqual({ a: 'new', b: 'not-run', c: 'not-run' });
    const state = (): string => spawnSync('ps', ['-o', 'stat=', '-p', project.read('pid')], { encoding: 'utf8' }).stdout;
    await vi.waitFor(() => expect(state()).toMatch(/^Z|^$/), WAIT);
  });

  it('keep the old ideal when the new one cannot be written whole', () => {
    const project = fakeProject({ 'cases/a.txt': `say ${'A'.repeat(9000)}`, 'ideal-transcripts/a.txt': 'Old' });
    const limited = ['-c', 'ulimit -f 4; exec "$@"', 'sh', process.execPath, CASETEST, 'bless', 'a', '--force'];
    const { status, stderr } = spawnSync('sh', limited, { cwd: project.root, encoding: 'utf8' });
    expect([status, stderr]).toEqual([2, expect.stringContaining('Cannot write ideal-transcripts/a.txt')]);
    expect(fs.readdirSync(project.path('ideal-transcripts'))).toEqual(['a.txt']);
    expect(project.read('ideal-transcripts/a.txt')).toBe('Old');
  });

  it('name a folder that cannot be written, and go on without a cache', () => {
    const project = fakeProject({ 'cases/a.txt': 'say A', 'ideal-transcripts/a.txt': 'A\n\n>', '.casetest': '', blocked: '' });
    expect(project.casetest('run')).toMatchObject({ status: 0, output: expect.stringContaining('were not cached') });
    expect(project.casetest('run --reports blocked')).toMatchObject({ status: 2, output: expect.stringContaining('Cannot write blocked/') });
  });

  it('refuse a source over the limit', () => {
    const project = fakeProject({ 'cases/a.txt': 'spin\n'.repeat(100) }, { limits: { sourceBytes: 100 } });
    expect(project.casetest('run').output).toContain('over the limit of 100');
  });

  it('write only in their folders, whatever a case is called', () => {
    const examples = ['../../../up', '/root', '..'].map((title) => `Example: * ${title}\n\n\t*: say Hi\n`).join('\n');
    const project = fakeProject({
      'in/Bell.i7x': `Bell by ../.. begins here.\n\n---- DOCUMENTATION ----\n\n${examples}`,
      'in/cases/a.txt': 'Test: ../../../escape\n\nsay A',
    });
    project.casetest('bless in --actuals out --no-cache');
    const files = fs.readdirSync(project.root, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.txt'));
    const names = ['root', 'untitled', 'up'];
    expect(files.sort()).toEqual([
      ...names.map((name) => `ideal-transcripts/untitled/Bell/${name}.txt`),
      'in/cases/a.txt',
      'in/ideal-transcripts/a.txt',
      ...['a', 'compiles', ...names].map((name) => `out/${name}.txt`),
    ]);
  });
});
