import { spawnSync } from 'node:child_process';
import { XMLParser } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';
import { CHROMIUM, openInBrowser } from '../support/browser.js';
import { fakeProject, type Project } from '../support/project.js';

const MARKUP = '</pre><script>throw 1</script> & ]]> "100%"';

function mixedProject(): Project {
  return fakeProject(
    {
      'cases/good.txt': 'sleep 5\nsay Fine',
      'ideal-transcripts/good.txt': 'Fine\n\n>',
      'cases/a & <b>.txt': `say ::warning::lie\nsay \\e[2J${MARKUP}`,
      'ideal-transcripts/a & <b>.txt': '::warning::lie\nPlain\n\n>',
      'cases/crash.txt': 'throw Oh',
      'cases/known.txt': 'inform6',
    },
    { knownFailures: { known: 'Needs a kit.' } },
  );
}

describe('reporters', () => {
  it('keep standard output for JSON alone', () => {
    const project = mixedProject();
    expect(project.casetest('run --reporter json --reporter github').stdout).toBe(project.read('reports/results.json'));
  });

  it('write JUnit XML in which story text stays text', () => {
    const project = mixedProject();
    project.casetest('run --reporter junit');
    const { testsuite } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(project.read('reports/junit.xml'), true).testsuites;
    expect(testsuite).toMatchObject({ tests: '4', failures: '1', errors: '1', skipped: '1' });
    expect(testsuite.testcase[0]).toMatchObject({ name: 'a & <b>', failure: { '#text': expect.stringContaining(`␛[2J${MARKUP}`) } });
  });

  it.skipIf(spawnSync('xmllint', ['--version']).error)("write JUnit XML that is valid by Jenkins's schema", () => {
    const project = mixedProject();
    project.casetest('run --reporter junit');
    const { status, stderr } = spawnSync('xmllint', ['--noout', '--schema', 'test/support/junit.xsd', project.path('reports/junit.xml')]);
    expect(status, `${stderr}`).toBe(0);
  });

  it('annotate and summarise for GitHub, which obeys nothing that a story prints', () => {
    const project = mixedProject();
    const env = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: project.path('step.md') };
    const { stdout } = project.casetest('run --reporter github', { env });
    expect(stdout).not.toContain('\x1b');
    expect(stdout.match(/^\s*::\w+ ?[^,]*/gm)).toEqual(['::error file=cases/a & <b>.txt', '::error file=cases/crash.txt']);
    expect(stdout).toContain('"100%25"');
    expect(project.read('step.md')).toContain('<b>failed</b> a &amp; &lt;b&gt;');
    expect(project.read('step.md')).not.toContain('<script>');
  });

  it.skipIf(!CHROMIUM)('write a page that filters, searches and shows differences side by side', async () => {
    const project = mixedProject();
    project.casetest('run --reporter html');
    const page = await openInBrowser(project.path('reports/report.html'));
    const shown = (): Promise<string[]> => page.locator('.case:visible .badge').allTextContents();
    expect(await shown()).toEqual(['failed', 'crashed', 'passed', 'known-failure']);
    expect(await page.locator('ins').textContent()).toBe(`␛[2J${MARKUP}`);
    const [left, right] = [await page.locator('del').boundingBox(), await page.locator('ins').boundingBox()];
    expect(right?.y).toBe(left?.y);
    expect(await page.locator('.charts').textContent()).toContain('parse');
    await page.uncheck('input[value=crashed]');
    expect(await shown()).toEqual(['failed', 'passed', 'known-failure']);
    await page.fill('#search', 'a kit');
    expect(await shown()).toEqual(['known-failure']);
  });
});

describe('shards', () => {
  it('share out every case once, and merge only when all are there', () => {
    const project = mixedProject();
    project.casetest('run');
    const whole = project.verdicts();
    for (const i of [1, 2, 3]) project.casetest(`run --shard ${i}/3 --reports parts/${i}`);
    expect([1, 2, 3].map((i) => Object.keys(project.verdicts(`parts/${i}`)))).toEqual([['a & <b>', 'known'], ['crash'], ['good']]);
    expect(project.casetest('merge parts --reports merged --reporter junit').status).toBe(1);
    expect(project.verdicts('merged')).toEqual(whole);
    expect(project.casetest('merge parts/1 parts/3/results.json')).toMatchObject({ status: 2, output: expect.stringContaining('2/3 is missing') });
    project.write({ 'cases/late.txt': '' });
    project.casetest('run --shard 2/3 --reports parts/2');
    expect(project.casetest('merge parts').output).toContain('not parts of one run');
  });
});
