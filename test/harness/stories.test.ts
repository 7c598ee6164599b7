import { describe, expect, it } from 'vitest';
import { openSuite, selectCases } from '../../src/index.js';
import { fakeProject, type Files } from '../support/project.js';

const SOURCE =
  'say Porch\nreply x = A <lamp> & a lamp.\n[Test old with "z".]\nTest me with "x". Test walk with "n / s".\n';

function skein(...knots: [id: string, command: string, blessed: string, children: string, label?: string][]): string {
  const items = knots.map(
    ([id, command, blessed, children, label = '']) =>
      `<item nodeId="${id}"><command xml:space="preserve">${command}</command><commentary>${blessed}</commentary>
       <annotation>${label}</annotation><children>${[...children].map((child) => `<child nodeId="${child}"/>`).join('')}</children></item>`,
  );
  return `<?xml version="1.0"?>\n<Skein rootNode="r">${items.join('\n')}</Skein>`;
}

const SKEIN = skein(
  ['r', '- start -', 'Porch&#x000A;&#x000A;&gt;', 'a'],
  ['a', 'test walk', '', 'bcd'],
  ['b', 'x', 'A &lt;lamp&gt; &amp; a lamp.\n\n&gt;', 'e', 'lamp'],
  ['c', '1', 'You 2.\n\n&gt;', '', 'wrong'],
  ['d', 'unblessed', '', ''],
  ['e', 'beyond', '', ''],
);

const project = (files: Files = {}) => fakeProject({ 'Porch.inform/Source/story.ni': SOURCE, ...files });

describe('a project', () => {
  it('has a case for each test and each blessed thread, and is never rewritten', () => {
    const porch = project({ 'Porch.inform/Skein.skein': SKEIN });
    expect(porch.casetest('bless Porch.inform').output).toContain('never rewrites a Skein');
    expect(porch.results()).toMatchObject({
      'Porch/me': { verdict: 'passed', ideal: 'ideal-transcripts/Porch/me.txt', line: 4 },
      'Porch/walk': { verdict: 'passed' },
      'Porch/skein/lamp': { verdict: 'passed' },
      'Porch/skein/wrong': {
        verdict: 'failed',
        differences: [{ turn: 2, command: '1', ideal: 'You 2.', actual: 'You 1.' }],
      },
    });
    expect(Object.keys(porch.results())).toHaveLength(4);
    expect(porch.read('Porch.inform/Skein.skein')).toBe(SKEIN);
    porch.casetest('run Porch.inform/Skein.skein#lamp');
    expect(porch.verdicts()).toEqual({ 'Porch/skein/lamp': 'passed' });
  });

  it('gives its jobs its settings and materials, and the places where threads part', async () => {
    const porch = project({
      'Porch.inform/Skein.skein': SKEIN,
      'Porch.inform/Settings.plist': '<dict><key>IFSettingZCodeVersion</key>\n<integer>8</integer></dict>',
      'Porch.materials/Extensions/Bell.i7x': '',
    });
    const [{ job }] = await selectCases(await openSuite({ cwd: porch.root }), [porch.path('Porch.inform#lamp')]);
    expect(job).toMatchObject({
      vm: 'z-machine',
      extensionPaths: [porch.path('Porch.materials')],
      script: ['test walk', 'x'],
      forks: [1],
    });
  });

  it.each([
    [SKEIN.slice(0, 300), /Skein\.skein:\d+: the Skein is damaged/],
    [skein(['r', '', 'x', 'r']), /"r" is missing or used twice/],
  ])('reports a damaged Skein, and still runs its tests', (text, message) => {
    const porch = project({ 'Porch.inform/Skein.skein': text });
    expect(porch.casetest('run Porch.inform').output).toMatch(message);
    expect(porch.verdicts()).toEqual({ 'Porch/me': 'new', 'Porch/walk': 'new', 'Porch/skein': 'invalid' });
  });

  it('has a case for each test in the materials that it includes', () => {
    const porch = project({
      'Porch.inform/Source/story.ni': 'Include Cellar by Me.',
      'Porch.materials/Extensions/Me/Cellar-v2.i7x':
        'Cellar by Me begins here.\nTest down with "d".\n---- DOCUMENTATION ----\nTest me with "z".',
      'Porch.materials/Extensions/Me/Unused.i7x': 'Unused by Me begins here.\nTest up with "u".',
    });
    expect(porch.casetest('list Porch.inform').stdout).toBe('Porch/down\n');
  });

  it('records play as a blessed case that follows the story', () => {
    const porch = project();
    expect(porch.casetest('play Porch.inform --record ../out', { input: 'x\n' }).status).toBe(2);
    expect(porch.casetest('play Porch.inform --record tour', { input: 'x\n\nn\n' }).status).toBe(0);
    expect(porch.read('cases/tour--S.txt')).toBe('x\n\nn\n');
    expect(porch.casetest('run').status).toBe(0);
    porch.write({ 'Porch.inform/Source/story.ni': SOURCE.replace('a lamp', 'a moth') });
    expect(porch.casetest('run').output).toContain('{+moth+}');
  });

  it('is found by init, which replaces nothing', () => {
    const porch = project({
      '.gitignore': 'Build',
      'tests/porch.regtest': '* a',
      'Porch.materials/Extensions/A/B.i7x': '',
    });
    porch.remove('casetest.config.json');
    porch.casetest('init');
    expect(JSON.parse(porch.read('casetest.config.json'))).toEqual({
      cases: ['Porch.inform', 'tests/porch.regtest', 'cases'],
    });
    expect(porch.casetest('list').stdout).toBe('Porch/me\nPorch/walk\nporch/a\n');
    porch.write({ '.github/workflows/casetest.yml': 'mine' });
    porch.casetest('init');
    expect([porch.read('.gitignore'), porch.read('.github/workflows/casetest.yml')]).toEqual([
      'Build\n/node_modules/\n/reports/\n',
      'mine',
    ]);
  });
});

describe('a regtest script', () => {
  const TESTS = {
    plain: ['Porch\n> x\n<lamp>\n!moth\n{invert} Porch', 'passed'],
    absent: ['> x\nmoth', 'failed'],
    negated: ['> x\n! lamp', 'failed'],
    pattern: ['> x\n/(?i)^a (?P<w><)LAMP\n!/^lamp', 'passed'],
    counted: ['> x\n{count=2} lamp\n!{count=3} lamp', 'passed'],
    undercounted: ['> x\n{count=3} lamp', 'failed'],
    included: ['>{include} _walk\n>{char} y\nYou y.', 'passed'],
    vital: ['> x\nowl\n{vital} moth\nbat', 'failed'],
    status: ['> x\n!{status} Cellar', 'invalid'],
    malformed: ['> x\n!/(', 'invalid'],
    timer: ['>{timer}', 'invalid'],
    circular: ['>{include} circular', 'invalid'],
  };

  it('makes every kind of check, and never passes one that it cannot make', () => {
    const tests = Object.entries(TESTS).map(([name, [text]]) => `* ${name}\n${text}\n`);
    const head =
      '# Porch\n** game: ../Porch.materials/Release/Porch.gblorb\n* _walk\n> test walk\nYou s.\n> s\n!You n.\n';
    const porch = project({ 'tests/script': head + tests.join('\n') });
    expect(porch.casetest('run tests/script').output).toMatch(/should contain "moth"\.\n +tests\/script:17\n/);
    expect(porch.verdicts()).toEqual(
      Object.fromEntries(Object.entries(TESTS).map(([name, [, verdict]]) => [`script/${name}`, verdict])),
    );
    expect(porch.results()['script/vital']).toMatchObject({ message: '2 checks failed.' });
  });

  it('types its precommands first, and must have a story', () => {
    const porch = project({ 'a.txt': '# Mine\n** precommand: x\n* one\nPorch\n> n\nYou n.\n' });
    expect(porch.casetest('show a.txt --script').stdout).toBe('x\nn\n');
    expect(porch.casetest('run a.txt').status).toBe(0);
    porch.write({ 'Other.inform/Source/story.ni': '' });
    expect(porch.casetest('run a.txt').output).toContain('does not say which story it plays');
  });
});
