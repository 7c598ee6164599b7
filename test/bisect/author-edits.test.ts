import { expect, test } from 'vitest';
import { Project } from '../support/project.js';

const STORY = `Include Chimes by Ann Other.

Chapter 1 - The belfry

The Belfry is a room. "Rafters, and a smell of pigeons." A bell and a ladder are in the Belfry.

Instead of pushing the bell:
	now the bell is lit;
	say "It swings slowly."

Chapter 2 - The yard

The Yard is below the Belfry. A barrow and a spade are in the Yard. The description of the spade is "Rusty."

Test me with "x ladder / push bell / listen / d / x spade".
`;
const EXTENSION = 'Extensions/Ann Other/Chimes.i7x';
const CHIMES =
  'Chimes by Ann Other begins here.\n\nInstead of listening:\n\tsay "Three chimes."\n\nChimes ends here.\n';

function blessedProject() {
  const project = new Project({
    'casetest.config.json': '{ "external": "." }',
    'cases/belfry.txt': STORY,
    [EXTENSION]: CHIMES,
    '.gitignore': 'reports\ncache\n',
  });
  expect(project.casetest('bless belfry').status).toBe(0);
  const casetest = (args) => project.casetest(args, { env: { CASETEST_CACHE: project.path('cache') } });
  const edit = (file, from, to) => project.write({ [file]: project.read(file).replace(from, to) });
  const commit = (subject) => {
    if (!project.has('.git')) project.git('init', '-q');
    project.git('add', '-A');
    project.git('commit', '-qm', subject, '--allow-empty');
  };
  return {
    project,
    casetest,
    edit,
    commit,
    bisect: (more = '') => JSON.parse(casetest(`bisect belfry --json${more}`).stdout),
  };
}

test('without git, the record of the bless shows which edit to the case matters', () => {
  const { edit, bisect } = blessedProject();
  edit('cases/belfry.txt', 'A barrow and a spade', 'A barrow  and a spade');
  edit('cases/belfry.txt', 'slowly', 'wildly');
  const { stage, certain, passages } = bisect();
  expect({ stage, certain }).toEqual({ stage: 'case', certain: true });
  expect(passages).toMatchObject([{ file: 'cases/belfry.txt', line: 9, within: 'Instead of pushing the bell:' }]);
});

test('a changed extension, a changed ideal, and both', () => {
  const { project, edit, commit, bisect } = blessedProject();
  commit('Start');
  project.remove('.casetest');
  edit(EXTENSION, 'Three', 'Four');
  expect(bisect()).toMatchObject({ stage: 'extension', certain: true, passages: [{ file: EXTENSION, line: 4 }] });
  edit('ideal-transcripts/belfry.txt', 'Rusty', 'Shiny');
  expect(bisect()).toMatchObject({ stages: ['extension', 'ideal'], certain: false });
  edit(EXTENSION, 'Four', 'Three');
  expect(bisect()).toMatchObject({ stage: 'ideal', certain: true });
});

test('history is searched, and --commits finds the first bad commit', () => {
  const { project, edit, commit, bisect } = blessedProject();
  for (const subject of ['Start', 'One', 'Two']) commit(subject);
  edit(EXTENSION, 'Three', 'Four');
  for (const subject of ['Add a chime', 'Four', 'Five']) commit(subject);
  project.remove('.casetest');
  const { stage, firstBadCommit } = bisect(' --commits');
  expect(stage).toBe('extension');
  expect(firstBadCommit.description).toContain('Add a chime');
});

test('with no good state, a problem names the stage where it showed, without certainty', () => {
  const { project, casetest, edit, bisect } = blessedProject();
  project.remove('.casetest');
  // An empty repository keeps bisect from trying that of casetest itself.
  project.git('init', '-q');
  edit('cases/belfry.txt', 'slowly', 'wildly');
  expect(casetest('bisect belfry')).toMatchObject({ status: 2, output: expect.stringContaining('--good') });
  edit('cases/belfry.txt', 'now the bell is lit', 'polish the bell');
  expect(bisect()).toMatchObject({ stage: 'check', certain: false, finding: 'surfaced' });
});

test('a passing case and an unknown --good are refused', () => {
  const { casetest } = blessedProject();
  expect(casetest('bisect belfry')).toMatchObject({ status: 2, output: expect.stringContaining('passes') });
  expect(casetest('bisect belfry --good nowhere')).toMatchObject({
    status: 2,
    output: expect.stringContaining('neither'),
  });
});

test('run --bisect groups failures by cause, in the report too', () => {
  const { project, casetest, edit } = blessedProject();
  edit(EXTENSION, 'Three', 'Four');
  expect(casetest('run --bisect')).toMatchObject({
    status: 1,
    output: expect.stringContaining('1 failure: 1 from extension'),
  });
  expect(project.results()['belfry'].cause?.stage).toBe('extension');
});

test('explain shows the action, the rule, the line that printed the change and the world', () => {
  const { casetest, edit } = blessedProject();
  edit('cases/belfry.txt', 'slowly', 'wildly');
  const { output } = casetest('explain belfry');
  expect(output).toContain('"push bell"');
  expect(output).toMatch(/pushing bell: failed/);
  expect(output).toMatch(/"It swings wildly\."\s+cases\/belfry\.txt:9/);
  expect(output).toMatch(/"It swings slowly\."/);
  expect(output).toMatch(/bell: lit/);
});

test('play answers /trace and /state without passing them to the story', () => {
  const { project } = blessedProject();
  const { output } = project.casetest('play belfry', { input: 'push bell\n/trace\n/state\n' });
  expect(output).toMatch(/Rules that ran\n.*Instead of pushing the bell/s);
  expect(output).toMatch(/\/state\n.*spade/s);
});

test('reduce keeps the wrong text and little else, in a case that runs', () => {
  const { project, casetest, edit } = blessedProject();
  edit('cases/belfry.txt', 'slowly', 'wildly');
  const { words } = JSON.parse(casetest('reduce belfry --json -o small.txt').stdout);
  expect(words.after).toBeLessThan(words.before / 2);
  expect(project.read('small.txt')).not.toMatch(/Yard|Chimes|ladder/);
  expect(casetest('show small.txt --actual').stdout).toContain('It swings wildly.');
});
