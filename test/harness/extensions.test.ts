import { describe, expect, it } from 'vitest';
import { pastedSource } from '../../src/harness/cases/pasted-source.js';
import { definitionsOf } from '../../src/harness/extensions/definitions.js';
import { openSuite, selectCases } from '../../src/index.js';
import { CHROMIUM, openInBrowser } from '../support/browser.js';
import { fakeProject } from '../support/project.js';

const BELL = `Version 2 of Bell by Ann Other begins here.

"Rings <b>loudly</b>."

say Ding
Ringing is an action applying to nothing.

Bell ends here.

---- DOCUMENTATION ----

Section: Hanging it

Mind the <script>throw 1</script> rope. ![picture](https://example.com/bell.png)

Example: * Belfry - A first peal.

\t*: "Belfry"

\tInclude Bell by Ann Other.

Then, later:

\t**: Test me with "ring".

Example: ** Cracked

    *: "Cracked"

    Include Bell by Ann Other.
    refuse PM_One
`;
const GONG =
  'Gong by Ann Other begins here.\n\nInclude Bell by Ann Other.\nInclude Mallet by Nobody.\n\nRinging is an action out of world.\n';

describe('a single-file extension', () => {
  it.each(['\n', '\r'])('has a case for each example, whose problems cite its lines (%j)', (lineEnd) => {
    const project = fakeProject({ 'Bell.i7x': BELL.replaceAll('\n', lineEnd) });
    expect(project.casetest('bless Bell.i7x').output).toMatch(
      /Bell\.i7x:31:12\n +31 \| {5}refuse PM_One\n +\| {12}\^{6}\n/,
    );
    expect(project.verdicts()).toEqual({ 'Ann Other/Bell/Belfry': 'passed', 'Ann Other/Bell/Cracked': 'failed' });
    expect(project.read('ideal-transcripts/Ann Other/Bell/Belfry.txt')).toMatch(/^Ding\n[^]*>\[1\] ring/);
    expect(project.casetest('run Bell.i7x#belfry').status).toBe(0);
  });

  it('must compile when it has no examples', () => {
    const project = fakeProject({
      'x/Gong.i7x': `${GONG}refuse PM_Two\n`,
      'x/Untitled.i7x': 'say Hi',
      'x/Notes.txt': 'Ideas.',
    });
    expect(project.casetest('run x').output).toContain('x/Gong.i7x:7:8');
    expect(project.verdicts()).toEqual({ 'Ann Other/Gong/compiles': 'failed', Untitled: 'invalid' });
  });

  it('runs on through unmarked blocks, but only as far as a Test sentence', () => {
    const lines = ['\t*: "T"', 'Prose.', '\tA.', 'Prose.', '\t*: Test me with "z".', 'Or else:', '\tB.'];
    expect(pastedSource(lines)?.source).toBe('"T"\n\nA.\n\nTest me with "z".\n');
    expect(pastedSource(lines.slice(0, 4))?.source).toBe('"T"\n');
  });

  it.each([
    ['a mark at the margin', ['*:\t"T"', '', '\tA:', '\t\tb.', 'Prose.']],
    ['a mark out of line', ['\t *: "T"', '', '\tA:', '\t\tb.']],
    ['no mark', ['\t"T"', '', '\tA:', '\t\tb.', 'Prose.']],
    ['no-break spaces', ['\u00a0\u00a0*: "T"', '', '\u00a0\u00a0A:', '\u00a0\u00a0\tb.']],
  ])('has its source found with %s', (_, lines) => {
    expect(pastedSource(['Prose.', ...lines])).toEqual({ source: '"T"\n\nA:\n\tb.\n', offset: 1 });
  });
});

describe('a directory extension', () => {
  it('keeps its ideals beside its examples and tests', () => {
    const documentation = 'Bell-v2.i7xd/Documentation';
    const project = fakeProject({
      'Bell-v2.i7xd/Source/Bell.i7x': BELL.split('----')[0],
      [`${documentation}/Examples/Belfry.txt`]:
        'Example: * Belfry\n\nProse.\n\n\t{*}"Belfry"\n\n\tInclude Bell by Ann Other.\n',
      [`${documentation}/Tests/Undo.txt`]: 'Test: Undo\n\nsay Hi\n',
      [`${documentation}/Tests/Undo--S.txt`]: 'undo\n',
    });
    expect(project.casetest('bless Bell-v2.i7xd').status).toBe(0);
    expect(project.read(`${documentation}/Tests/Undo--I.txt`)).toContain('>undo');
    expect(project.casetest(`run ${documentation}/Examples/Belfry.txt`).status).toBe(0);
    expect(project.verdicts()).toEqual({ 'Ann Other/Bell/Examples/Belfry': 'passed' });
  });
});

describe("a directory extension's metadata", () => {
  it('names its source file and its machine, and must be sound', async () => {
    const project = fakeProject({
      'Bell.i7xd/extension_metadata.json': JSON.stringify({ is: { title: 'Bell' }, compatibility: 'for 16-bit only' }),
      'Bell.i7xd/Source/Archive.i7x': 'Archive by Nobody begins here.',
      'Bell.i7xd/Source/Bell.i7x': 'Bell by Ann Other begins here.',
    });
    const cases = async () => selectCases(await openSuite({ cwd: project.root }), [project.path('Bell.i7xd')]);
    expect(await cases()).toMatchObject([{ name: 'Ann Other/Bell/compiles', job: { vm: 'z-machine' } }]);
    project.write({ 'Bell.i7xd/extension_metadata.json': '{' });
    expect(await cases()).toMatchObject([{ expects: { message: expect.stringContaining('not valid JSON') } }]);
  });
});

describe('a folder of extensions', () => {
  it('has its definitions read from its sentences, not its comments, texts or Inform 6', () => {
    const source = `A bell is a kind of thing. The peal count is a number that varies. [A ghost is a kind of thing.]
The note is always "A gong is a kind of thing." Include (- Tolling is an activity. -).

Check ringing (this is the no clapper rule): say "No."

Section - Extras (for use with Gong by Ann Other)

To toll (B - a bell):
\tdo nothing.

Table of Peals
name
`;
    expect(definitionsOf(source).map(({ line, sort, name, conditional }) => [line, sort, name, conditional])).toEqual([
      [1, 'kind', 'bell', false],
      [1, 'variable', 'peal count', false],
      [2, 'variable', 'note', false],
      [4, 'rule', 'no clapper rule', false],
      [8, 'phrase', 'To toll (B - a bell)', true],
      [11, 'table', 'Table of Peals', true],
    ]);
  });

  it('has its clashes and dependencies reported', () => {
    const project = fakeProject({ 'Extensions/Bell.i7x': BELL, 'Extensions/Gong.i7x': GONG });
    expect(project.casetest('clashes Extensions')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('action "Ringing": Extensions/Bell.i7x:6 and Extensions/Gong.i7x:6'),
    });
    expect(project.casetest('run Extensions').output).toContain('Bell by Ann Other clashes with Gong by Ann Other');
    expect(project.casetest('needs Extensions/Gong.i7x').stdout.split('\n').slice(1)).toEqual([
      '└─ Gong by Ann Other (Extensions/Gong.i7x)',
      '   ├─ Bell by Ann Other, version 2 (Extensions/Bell.i7x)',
      '   └─ Mallet by Nobody (not found)',
      '',
    ]);
  });

  it.skipIf(!CHROMIUM)('becomes a site that can be searched from disk', async () => {
    const project = fakeProject({ 'Extensions/Bell.i7x': BELL, 'Extensions/Gong.i7x': GONG });
    project.casetest('bless Extensions');
    expect(project.casetest('docs Extensions --out site').status).toBe(0);
    const page = await openInBrowser(project.path('site/index.html'));
    expect(await page.locator('tr .badge').allTextContents()).toEqual(['failed', 'passed']);
    expect(await page.textContent('table')).toContain('Rings <b>loudly</b>.');
    await page.click('text=Dictionary');
    await page.waitForURL(/dictionary/);
    expect(await page.locator('tr[data-row=action]').count()).toBe(2);
    await page.fill('nav input', 'rope');
    await page.press('nav input', 'Enter');
    await page.click('#hits a');
    await page.waitForURL(/Bell/);
    expect(await page.textContent('h1')).toContain('Bell by Ann Other');
    expect(await page.textContent('.contents')).toContain('Hanging it');
    expect(await page.locator('.pair').first().textContent()).toMatch(/Include Bell[^]*checked against[^]*You ring\./);
  });
});
