import { describe, expect, it } from 'vitest';
import { fakeProject } from '../support/project.js';

const LAMP = 'say Porch\nreply x lamp = It is a brass lamp.\nTest me with "look / x lamp".\n';

describe('run and bless', () => {
  it('takes a case from new to passed to failed, and shows the turn, the words and the commands', () => {
    const project = fakeProject({ 'cases/light/lamp.txt': LAMP });
    expect(project.casetest('run').status).toBe(1);
    expect(project.verdicts()).toEqual({ 'light/lamp': 'new' });
    expect(project.casetest('bless lamp').status).toBe(0);
    expect(project.read('ideal-transcripts/light/lamp.txt')).toContain('>[2] x lamp\nIt is a brass lamp.');
    expect(project.casetest('run').status).toBe(0);

    project.write({ 'cases/light/lamp.txt': LAMP.replace('brass', 'tin') });
    const { status, output } = project.casetest('run --actuals out');
    expect(status).toBe(1);
    expect(output).toContain('turn 3, "x lamp"');
    expect(output).toMatch(/- It is a \[-brass-\] lamp\.\n +\+ It is a \{\+tin\+\} lamp\./);
    expect(output).toContain('casetest bless cases/light/lamp.txt');
    expect(project.read('out/lamp.txt')).toContain('tin lamp');

    expect(project.casetest('curse lamp').status).toBe(0);
    expect(project.has('ideal-transcripts/light/lamp.txt')).toBe(false);
  });

  it('selects by folder, glob and name, and exits 2 when that matches nothing or too much', () => {
    const project = fakeProject({ 'cases/a/lamp.txt': '', 'cases/b/lamp.txt': '', 'cases/b/lantern.txt': '' });
    expect(project.casetest('list cases/b').stdout).toBe('b/lamp\nb/lantern\n');
    expect(project.casetest('list lam*').stdout).toBe('a/lamp\nb/lamp\n');
    expect(project.casetest('run lanturn')).toMatchObject({ status: 2, output: expect.stringContaining('mean lantern?') });
    expect(project.casetest('run lamp')).toMatchObject({ status: 2, output: expect.stringContaining('a/lamp\n  b/lamp') });
    expect(project.casetest('run lantern nothing*').status).toBe(2);
  });

  it('reports in the same order with any number of workers', () => {
    const project = fakeProject({ 'cases/a.txt': 'sleep 300', 'cases/b.txt': '', 'cases/c.txt': 'throw Oh' });
    const [one, three] = ['1', '3'].map((jobs) => project.casetest(`run --no-cache -j ${jobs}`).stdout.replace(/\(.*s\)/, ''));
    expect(three).toBe(one);
    expect(Object.keys(project.verdicts())).toEqual(['a', 'b', 'c']);
  });

  it('shows each part of a case', () => {
    const project = fakeProject({ 'cases/lamp.txt': `Test: lamp\nFOR: Glulx\n\n${LAMP}` });
    expect(project.casetest('show lamp').stdout).toBe(LAMP);
    expect(project.casetest('show lamp --script').stdout).toBe('test me\n');
    expect(project.casetest('show lamp --stage parse').stdout).toBe('opening: Porch\n');
    expect(project.casetest('show lamp --actual').stdout).toContain('(Testing.)');
    expect(project.casetest('show lamp --ideal').status).toBe(2);
  });

  it('refuses to bless what is not a proper output, and anything in CI', () => {
    const bad = { crash: 'throw Oh', loop: 'exhaust steps', six: 'inform6', wrong: 'refuse PM_One' };
    const project = fakeProject(Object.fromEntries(Object.entries(bad).map(([name, text]) => [`cases/${name}.txt`, text])));
    expect(project.casetest('bless cases')).toMatchObject({ status: 1, output: expect.stringContaining('4 refused') });
    expect(project.verdicts()).toEqual({ crash: 'crashed', loop: 'timed-out', six: 'unsupported', wrong: 'failed' });
    project.write({ 'cases/fine.txt': LAMP });
    expect(project.casetest('bless fine', { env: { CI: 'true' } }).status).toBe(2);
    expect(project.has('ideal-transcripts')).toBe(false);
    expect(project.casetest('bless fine --force', { env: { CI: 'true' } }).status).toBe(0);
  });

  it('shows a stack only when asked', () => {
    const project = fakeProject({ 'cases/crash.txt': 'throw Oh' });
    expect(project.casetest('run').output).not.toContain('fake-toolchain.js');
    expect(project.casetest('run', { env: { CASETEST_STACK: '1' } }).output).toMatch(/at .*fake-toolchain\.js/);
  });
});

describe('problem cases', () => {
  const console = (sigil: string, line: number): string =>
    `Inform 7 v10.2.0 has started.\nProblem__ ${sigil}\n  >--> Its words (source text,\n    line ${line}).\n`;

  it('count lines from after the header, and point at the line of the file', () => {
    const project = fakeProject({ 'cases/story.txt': 'Test: story\n\nsay Hi\nrefuse PM_One\n' });
    const { output } = project.casetest('run --reporter github --actuals out');
    expect(project.read('out/story.txt')).toContain('(source text, line 2)');
    expect(output).toMatch(/cases\/story\.txt:4:8\n +4 \| refuse PM_One\n +\| {8}\^{6}\n/);
    expect(output).toContain('::error file=cases/story.txt,line=4,col=8,endColumn=13,title=story%3A PM_One::');
  });

  it("are held to the whole text of our own ideals, and to the sigil and line of Inform's", () => {
    const source = 'Problem: PM_One\n\nrefuse PM_One\n';
    const ours = "Problem__ PM_One\n  >--> You wrote\n    'refuse PM_One' (source text, line 1).\n";
    const ideals = { rewrapped: ours, reworded: ours.replace('wrote', 'said') };
    const theirs = { same: console('PM_One', 1), line: console('PM_One', 2), sigil: console('PM_Two', 1) };
    const project = fakeProject({ 'cases/compiles.txt': 'Problem: PM_One\n\nsay Hi\n' });
    for (const [name, text] of Object.entries({ ...ideals, ...theirs })) {
      project.write({ [`cases/${name}.txt`]: source, [`ideal-transcripts/${name}.txt`]: text });
    }
    project.casetest('run');
    expect(project.results()).toMatchObject({
      compiles: { verdict: 'failed', reason: 'compiled' },
      rewrapped: { verdict: 'passed', comparison: 'text' },
      reworded: { verdict: 'failed', comparison: 'text' },
      same: { verdict: 'passed', comparison: 'sigils' },
      line: { verdict: 'failed', comparison: 'sigils' },
      sigil: { verdict: 'failed', comparison: 'sigils' },
    });
  });

  it('must produce the sigil that they are named for', () => {
    const project = fakeProject({
      'cases/PM_Two.txt': 'Problem: PM_Two\n\nrefuse PM_One\n',
      'cases/WM_Odd.txt': 'Warning: WM_Odd\n\nwarn WM_Odd\n',
      'cases/WM_Quiet.txt': 'Warning: WM_Quiet\n\nsay Hi\n',
    });
    expect(project.casetest('bless cases').output).toContain('named for PM_Two');
    expect(project.verdicts()).toEqual({ PM_Two: 'failed', WM_Odd: 'passed', WM_Quiet: 'failed' });
    expect(project.casetest('list --sigils').stdout).toBe('PM_Two\n');
  });
});

describe('the configuration file', () => {
  it('names each fault', () => {
    const project = fakeProject({}, { ideal: 'x', limits: { steps: -1 }, knownFailures: { a: '' }, normalisers: [{ pattern: '(' }] });
    const { status, output } = project.casetest('run');
    expect(status).toBe(2);
    for (const part of ['Did you mean ideals?', 'limits.steps', 'knownFailures.a: needs a reason', 'normalisers.0.pattern'])
      expect(output).toContain(part);
  });

  it('applies normalisers, and lets a known failure fail but not pass', () => {
    const project = fakeProject(
      { 'cases/a.txt': 'say At 10:15', 'cases/b.txt': 'say B', 'ideal-transcripts/a.txt': 'At 11:45\n\n>', 'ideal-transcripts/b.txt': 'C' },
      { normalisers: [{ pattern: '\\d+:\\d+' }], knownFailures: { b: 'Prints B.', gone: 'Was slow.' } },
    );
    expect(project.casetest('run')).toMatchObject({ status: 0, output: expect.stringContaining('"gone", which is not a case') });
    expect(project.verdicts()).toEqual({ a: 'passed', b: 'known-failure' });
    project.write({ 'ideal-transcripts/b.txt': 'B\n\n>' });
    expect(project.casetest('run').status).toBe(1);
    expect(project.verdicts()).toEqual({ a: 'passed', b: 'unexpected-pass' });
  });
});
