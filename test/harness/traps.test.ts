import { describe, expect, it } from 'vitest';
import { type Files, Project } from '../support/project.js';

const ROOM = 'The Lab is a room.\n';

/** Blesses cases on the embedded engine, and gives a reader of their ideals. */
function blessed(files: Files): [Project, (name: string) => string] {
  const project = new Project(files);
  expect(project.casetest('bless cases -j 1')).toMatchObject({ status: 0 });
  return [project, (name) => project.read(`ideal-transcripts/${name}.txt`)];
}

describe('the traps of story harnesses', () => {
  it('a story that ends before its script', () => {
    const [, ideal] = blessed({
      'cases/a.txt': `${ROOM}Instead of jumping, end the story saying "Splat".`,
      'cases/a--S.txt': 'jump\nlook\nlook\n',
    });
    expect(ideal('a')).toContain('Splat');
    expect(ideal('a').match(/^Lab$/gm)).toHaveLength(1);
  });

  it('a story that prints > or changes its prompt', () => {
    const story = (word: string): string =>
      `${ROOM}Instead of jumping: say ">wait[line break]>[bracket]2[close bracket] look[line break]"; now the command prompt is "Next? ".
Instead of listening, say "A ${word}."`;
    const [project] = blessed({ 'cases/a.txt': story('hum'), 'cases/a--S.txt': 'jump\nlook\nlisten\n' });
    project.write({ 'cases/a.txt': story('buzz') });
    project.casetest('run');
    expect(project.results()['a']).toMatchObject({ differences: [{ turn: 3, command: 'listen' }] });
  });

  it('a story that waits for a key, or asks yes or no', () => {
    const [, ideal] = blessed({
      'cases/a.txt': `Include Basic Screen Effects by Emily Short. ${ROOM}When play begins: say "Ready."; wait for any key.
Instead of jumping: say "Sure? "; if the player consents, say "Hop."
Instead of listening, say "A hum."`,
      'cases/a--S.txt': 'jump\nyes\nlisten\n',
    });
    expect(ideal('a')).toMatch(/>jump\nSure\? yes\nHop\.\n+>listen\nA hum\./);
  });

  it('a file that another case wrote', () => {
    const story = `${ROOM}The File of Notes is called "notes".
When play begins: if the File of Notes exists, say "Old."; otherwise say "Fresh."; write "x" to the File of Notes.`.replace(
      /: if|; otherwise|; write/g,
      (mark) => `${mark[0]}\n\t${mark.slice(2)}`,
    );
    const [, ideal] = blessed({ 'cases/a.txt': story, 'cases/b.txt': story });
    expect([ideal('a'), ideal('b')]).toEqual([expect.stringContaining('Fresh.'), expect.stringContaining('Fresh.')]);
  });

  it('a blank command', () => {
    const [, ideal] = blessed({
      'cases/a.txt': `${ROOM}Rule for printing a parser error when the latest parser error is the I beg your pardon error: say "Blank."`,
      'cases/a--S.txt': '\nlook\n\n',
    });
    expect(ideal('a').match(/^>\nBlank\.$/gm)).toHaveLength(2);
  });

  it('a new release, and another interpreter', () => {
    const [project, ideal] = blessed({
      'cases/a.txt': `${ROOM}The description is "${'Glass pipes wind all about. '.repeat(12)}".`,
    });
    const other = ideal('a')
      .replace(/Release 1 .*/, 'Release 2 / Serial number 991231 / Inform 7 v11')
      .replace(/(.{1,72})(?: |$)/gm, (row, kept) => (row === kept ? row : `${kept}\n`));
    expect(other.split('\n').length).toBeGreaterThan(ideal('a').split('\n').length + 2);
    project.write({ 'ideal-transcripts/a.txt': other });
    expect(project.casetest('run').status).toBe(0);
  });

  it('a pattern that matches nothing', () => {
    const project = new Project({ 'cases/a.txt': ROOM, 'empty/notes.md': '' });
    expect(['b*', 'empty', 'cases/*.i7x'].map((pattern) => project.casetest(['run', pattern]).status)).toEqual([
      2, 2, 2,
    ]);
  });
});

describe('runaway stories', () => {
  it('end in a verdict that names the rule', () => {
    const rule = (name: string, body: string): string =>
      `${ROOM}When play begins (this is the ${name} rule):\n\t${body}`;
    const project = new Project({
      'casetest.config.json': JSON.stringify({ limits: { steps: 500_000, outputBytes: 100_000 } }),
      'cases/loop.txt': rule('spin', 'while 1 is 1:\n\t\tdo nothing.'),
      'cases/recursion.txt': rule('mirror', 'follow the mirror rule.'),
      'cases/flood.txt': rule('gush', 'while 1 is 1:\n\t\tsay "Glug glug glug. ".'),
    });
    project.casetest('run -j 1');
    expect(project.results()).toMatchObject({
      loop: { verdict: 'timed-out', message: expect.stringContaining('spin rule') },
      recursion: { verdict: 'failed', message: expect.stringContaining('mirror rule') },
      flood: { verdict: 'failed', message: expect.stringContaining('gush rule') },
    });
  });
});
