import { describe, expect, it } from 'vitest';
import { type Case, openSuite, runCases, selectCases } from '../../src/index.js';
import { CHROMIUM, openInBrowser } from '../support/browser.js';
import { Project } from '../support/project.js';

const STORY = `"Porch"

The Porch is a room. The lamp is in the Porch.
The Attic is above the Porch.

Instead of taking something (this is the sticky rule): grumble.

Instead of taking the lamp in the Attic (this is the lofty rule): say "No."

To grumble: say "Stuck: [a random number between 1 and 1000]."

To sigh: say "Ah."

Test me with "take lamp / take lamp".
`;

describe('coverage', () => {
  it('names what no case reached, in the terminal and as lcov', () => {
    const project = new Project({ 'Porch.inform/Source/story.ni': STORY });
    const { output } = project.casetest('run Porch.inform --coverage');
    expect(output.match(/(?<=story\.ni:)\d+ {2}\w+/g)).toEqual(['4  room', '8  rule', '12  phrase']);
    expect(output).toContain('Reached 1 of 2 rules (50%), 1 of 2 phrases (50%), 1 of 2 rooms (50%)');
    expect(project.read('reports/lcov.info').match(/^(SF|DA):.*/gm)).toEqual([
      'SF:Porch.inform/Source/story.ni',
      ...['3,1', '4,0', '6,2', '8,0', '10,2', '12,0'].map((line) => `DA:${line}`),
    ]);
  });

  it.skipIf(!CHROMIUM)('lists each rulebook in order, with counts and reasons', async () => {
    const project = new Project({ 'cases/porch.txt': STORY });
    project.casetest('run --coverage');
    const page = await openInBrowser(project.path('reports/rules.html'));
    await page.fill('#search', 'lofty');
    expect(await page.locator('section:visible td').allInnerTexts()).toEqual([
      ...['0', 'lofty rule', 'porch.txt:8', expect.stringContaining('more kinds of condition')],
      ...['2', 'sticky rule', 'porch.txt:6', ''],
    ]);
  });
});

describe('scripts that share an opening', () => {
  it('print from a saved state what they print when played from the start', async () => {
    const endings = [
      '> undo\n> take lamp',
      '> up\n> x it\n> again',
      '> up\n> down\n> test me',
      '> restart\n> y\n> take lamp',
      '',
    ];
    const project = new Project({
      'Porch.inform/Source/story.ni': STORY,
      'a.regtest': endings.map((ending, i) => `* ending ${i}\n> test me\n> x lamp\n${ending}\n`).join(''),
    });
    const suite = await openSuite({ cwd: project.root, jobs: 1 });
    const cases = await selectCases(suite, [project.path('a.regtest')]);
    const outcomes = async (all: readonly Case[]): Promise<unknown[]> => {
      const found: unknown[] = [];
      await runCases(suite, all, {
        cache: false,
        onEvent: (event) => event.type === 'case-finished' && (found[event.index] = event.outcome),
      });
      return found;
    };
    expect(cases.map(({ job }) => job.forks)).toEqual([[2], [2, 3], [2, 3], [2], [2]]);
    const alone = await outcomes(cases.map((item) => ({ ...item, job: { ...item.job, forks: undefined } })));
    expect(alone).toMatchObject(endings.map(() => ({ kind: 'played' })));
    expect(await outcomes(cases)).toEqual(alone);
  });
});

describe('source as people type it', () => {
  it('plays the same with curly quotes, no-break spaces or indentation by spaces', () => {
    const plain =
      'The Lab is a room.\n\nWhen play begins:\n\tif 1 is 1:\n\t\tsay "Hi.";\n\tsay "Bye."\n\nTest me with "wait".\n';
    const project = new Project({
      'cases/plain.txt': plain,
      'cases/curly.txt': plain.replace(/"(.*?)"/g, '“$1”'),
      'cases/no-break.txt': plain.replaceAll(' ', '\u00a0'),
      'cases/spaces.txt': plain.replaceAll('\t', '    '),
    });
    project.casetest('run -j 1 --actuals out');
    expect(project.read('out/plain.txt')).toMatch(/Hi\.\nBye\.[^]*>\[1\] wait/);
    for (const name of ['curly', 'no-break', 'spaces'])
      expect(project.read(`out/${name}.txt`), name).toBe(project.read('out/plain.txt'));
  });
});

describe('init', () => {
  it('takes an empty folder to a green gate', () => {
    const project = new Project();
    project.casetest('init');
    expect(project.casetest('bless --review', { input: 'a\n' }).output).toContain('The moths rejoice.');
    expect(project.casetest('run').status).toBe(0);
  });
});
