import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isCompatible } from '../../src/toolchains/delia/compatibility.js';
import { patternOf } from '../../src/toolchains/delia/pattern.js';
import { quote, tokenise } from '../../src/toolchains/delia/tokens.js';
import { Project } from '../support/project.js';

const INTEST = `! Sorts each case's lines.
-annotated-cases [Sort:ORDER=-s] 'sorter/Tests/My Cases'
-set TOOL 'sh sorter/sort.sh'
-singular slow
-groups 'sorter/Tests'

-recipe [Sort]
	set: $A = $WORK/actual.txt
	set: $I = $PATH/$CASE--I.txt
	extract: $WORK/input.txt G
	if: $CASE slow
		step: sleep 30
	endif
	step: \`$$TOOL $ORDER <$WORK/input.txt >$A 2>&1
	or: 'could not sort' $A
	show: $A
	exists: $I
	or: 'has no ideal'
	match text: $A $I
	or: 'sorted wrongly'
-end
`;

function sorter(files = {}) {
  const project = new Project({
    'sorter/Tests/sorter.intest': INTEST,
    'sorter/sort.sh': 'sort "$1"\n',
    'sorter/Tests/down.testgroup': '! Reversed.\nOrder is -r\n',
    'sorter/Tests/My Cases/fruit.txt': 'Test: Fruit Bowl\n\npear\nfig\n',
    'sorter/Tests/My Cases/fruit--I.txt': 'fig\r\npear\r\n',
    'sorter/Tests/My Cases/trees.txt': 'Test: Trees\nOrder: -r\n\nash\nelm\n',
    'sorter/Tests/My Cases/trees--I.txt': 'elm\nash\n',
    'sorter/Tests/My Cases/slow.txt': 'a\n',
    ...files,
  });
  return { project, intest: (args) => project.casetest(`intest sorter ${args}`) };
}

test('wildcards, groups and patterns choose cases, and queries print them', () => {
  const { intest } = sorter();
  expect(intest('-list all').stdout).toBe('fruit\ntrees\n');
  expect(intest('-list :down').stdout).toBe('trees\n');
  expect(intest('-list f%c+ ^2').stdout).toBe('fruit\nslow\n');
  expect(intest('-find Bowl').stdout).toBe('fruit = Fruit Bowl\n');
  expect(intest('-source trees').stdout).toBe('ash\nelm\n');
  expect(intest('-show trees')).toMatchObject({ status: 0, stdout: 'elm\nash\n' });
  expect(intest('friut')).toMatchObject({ status: 2, output: expect.stringContaining('fruit') });
  expect(intest('-bbdiff fruit')).toMatchObject({ status: 2, output: expect.stringContaining('-bbdiff') });
});

test('the cache misses neither an edited ideal nor an edited tool, and reruns only what changed', () => {
  const { project, intest } = sorter();
  const cached = () => Object.values(project.results()).map((result) => result.cached);
  expect(intest('-threads=2 all').status).toBe(0);
  expect(intest('all').status).toBe(0);
  expect(cached()).toEqual([true, true]);
  project.write({ 'sorter/Tests/My Cases/fruit--I.txt': 'fig\nplum\n' });
  expect(intest('all')).toMatchObject({
    status: 1,
    output: expect.stringMatching(/sorted wrongly.*plum.*-rebless fruit/s),
  });
  expect(cached()).toEqual([false, true]);
  project.write({ 'sorter/sort.sh': 'echo broken; exit 3\n' });
  expect(intest('trees')).toMatchObject({
    status: 1,
    output: expect.stringMatching(/could not sort.*code 3.*broken/s),
  });
});

test('-curse, -bless and -rebless', () => {
  const { project, intest } = sorter({ 'sorter/Tests/My Cases/trees--I.txt': 'oak\n' });
  expect(intest('-bless trees').status).toBe(1);
  expect(intest('-rebless trees').status).toBe(0);
  expect(project.read('sorter/Tests/My Cases/trees--I.txt')).toBe('elm\nash\n');
  intest('-curse trees');
  expect(intest('trees')).toMatchObject({ status: 1, output: expect.stringContaining('has no ideal') });
  intest('-bless trees');
  expect(intest('trees').status).toBe(0);
});

test('a step has a time limit, a missing tool is named, and -set overrides the file', () => {
  const { project, intest } = sorter();
  expect(intest('-timeout 1 slow').status).toBe(1);
  expect(project.results()['slow']).toMatchObject({ verdict: 'timed-out', stage: 'Sort:12 sleep' });
  expect(intest('-set TOOL=no-such-sorter fruit').output).toContain('no-such-sorter could not be started');
});

test("a case's text is never shell syntax", () => {
  const { project, intest } = sorter({
    'sorter/Tests/My Cases/odd.txt': 'Test: Odd\nOrder: ; touch made >made $(touch made)\n\na\n',
  });
  expect(intest('odd').status).toBe(1);
  expect(project.has('made')).toBe(false);
});

test.each([
  ['\tshow: $A', '\tshwo: $A', /sorter\.intest:16: "shwo" is not a Delia command.*show/],
  ['\tendif\n', '', /sorter\.intest:11: this block has no "endif"/],
  ['-singular slow', '-solitary slow', /sorter\.intest:4: "-solitary"/],
  ['My Cases', 'Our Cases', /sorter\.intest:2: there is no folder/],
  ['exists: $I', 'exists: $J', /sorter\.intest:17: there is no variable \$J/],
])('a mistake in the file is named with its line: %s', (from, to, message) => {
  const { intest } = sorter({ 'sorter/Tests/sorter.intest': INTEST.replace(from, to) });
  expect(intest('fruit').output).toMatch(message);
});

test('any words survive quoting', () => {
  const property = fc.property(fc.array(fc.string()), (words) => {
    expect(tokenise(words.map(quote).join(' ')).map((token) => token.text)).toEqual(words);
  });
  fc.assert(property, { seed: 7 });
});

test('patterns and compatibility', () => {
  expect(patternOf('(%C+) (%d+) *(%c*)').exec('cost  12 pence')?.slice(1)).toEqual(['cost', '12', 'pence']);
  expect(patternOf('a.c').test('abc')).toBe(false);
  expect(
    ['Glulx only', 'not for Z-machine', 'for 16-bit or C', 'Lisp'].map((text) => isCompatible('Inform6/32', text)),
  ).toEqual([true, true, false, undefined]);
});

test('an annotation that a case lacks counts as empty in a condition', () => {
  const { intest } = sorter({ 'sorter/Tests/sorter.intest': INTEST.replace('if: $CASE slow', 'if: $SLOW Yes') });
  expect(intest('fruit').status).toBe(0);
});

test('ifpass catches a fail step whose program succeeded', () => {
  const recipe = (program) =>
    INTEST.replace('\tshow: $A\n', `\tfail step: ${program}\n\tifpass:\n\t\tfail: 'it ran cleanly'\n\tendif\n`);
  expect(sorter({ 'sorter/Tests/sorter.intest': recipe('false') }).intest('fruit').status).toBe(0);
  expect(sorter({ 'sorter/Tests/sorter.intest': recipe('true') }).intest('fruit').output).toContain('it ran cleanly');
});
