import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { readFrotzRows } from '../../src/toolchains/inform7/dumb-interpreters.js';
import { TranscriptBuilder } from '../../src/toolchains/inform7/transcript.js';
import { Project } from '../support/project.js';

const GLULXE = 'inform/inform6/Tests/Assistants/dumb-glulx/glulxe/glulxe';

/** Shell scripts in the layout of a built checkout. A case's source is a script that the mock inform7 runs. */
const MOCKS = {
  'inform/inform7/Tangled/inform7': `[ "$1" = -version ] && echo "inform7 version 10.2.0" && exit
for project; do :; done
echo inform7 >> "$LOG"
. "$project/Source/story.ni"
echo "Glul \${OPENING:-Hello}" > "$project/Build/auto.inf"`,
  'inform/inform6/Tangled/inform6': 'cp auto.inf story.out',
  [GLULXE]: `printf '%s\\n> is no prompt\\n>' "$(cut -c6- story.ulx)"
while read -r line; do [ "$line" = flood ] && yes; printf 'You %s.\\n>' "$line"; done`,
};

function mocked(files) {
  const config = { toolchain: 'inform7', inform: 'inform', limits: { outputBytes: 100_000 } };
  const project = new Project({
    'casetest.config.json': JSON.stringify(config),
    'inform/inform7/Internal/Extensions/Kit.txt': '',
    log: '',
    ...files,
  });
  for (const [file, script] of Object.entries(MOCKS)) {
    project.write({ [file]: `#!/bin/sh\n${script}\n` });
    fs.chmodSync(project.path(file), 0o755);
  }
  return { project, casetest: (args) => project.casetest(args, { env: { LOG: project.path('log') } }) };
}

describe('with mock tools', () => {
  test('commands are echoed at their prompts, and a changed script replays without compiling', () => {
    const { project, casetest } = mocked({ 'cases/a.txt': 'true\n', 'cases/a--S.txt': 'wave\n\nhop; rm log\n' });
    expect(casetest('show a --actual').stdout).toContain(
      'Hello\n> is no prompt\n>wave\nYou wave.\n>\nYou .\n>hop; rm log\nYou hop; rm log.\n>',
    );
    project.write({ 'cases/a--S.txt': 'sit\n' });
    expect(casetest('show a --actual').stdout).toContain('You sit.');
    expect(project.read('log')).toBe('inform7\n');
  });

  test('a crash, a flood, a problem and a hang each get a verdict, and no process is left', async () => {
    const { project, casetest } = mocked({
      'cases/crash.txt': 'kill -SEGV $$\n',
      'cases/flood.txt': 'true\n',
      'cases/flood--S.txt': 'flood\n',
      'cases/hang.txt': 'sleep 60 & echo $! > "$LOG.pid"; wait\n',
      'cases/problem.txt': "printf 'Problem__ PM_Odd\\n  >--> No (source text, line 1).\\n'; exit 1\n",
      'cases/options.txt': 'Test: options\nI7Options: -o /elsewhere\n\ntrue\n',
    });
    casetest('run --timeout 3');
    expect(project.results()).toMatchObject({
      crash: { verdict: 'crashed', stage: 'inform7', message: expect.stringContaining('SIGSEGV') },
      flood: { verdict: 'failed', reason: 'runaway' },
      hang: { verdict: 'timed-out', stage: 'inform7' },
      problem: { verdict: 'failed', problems: [{ sigil: 'PM_Odd', places: [{ file: 'cases/problem.txt', line: 1 }] }] },
      options: { message: expect.stringContaining('option -o') },
    });
    const status = `/proc/${project.read('log.pid').trim()}/status`;
    await vi.waitFor(() =>
      expect(fs.existsSync(status) ? fs.readFileSync(status, 'utf8') : 'zombie').toContain('zombie'),
    );
  });

  test('a story that reads before it has flushed anything still gets its commands', () => {
    const { project, casetest } = mocked({ 'cases/a.txt': 'true\n', 'cases/a--S.txt': 'notes\n' });
    project.write({ [GLULXE]: '#!/bin/sh\nread -r name; echo "Saving to $name."\n' });
    expect(casetest('show a --actual').stdout).toContain('Saving to notes.');
  });

  test('doctor and run name a missing tool', () => {
    const { project, casetest } = mocked({ 'cases/a.txt': 'true\n' });
    expect(casetest('doctor')).toMatchObject({ status: 0, output: expect.stringContaining('version 10.2.0') });
    project.remove('inform/inform6/Tangled');
    expect(casetest('doctor')).toMatchObject({ status: 1, output: expect.stringMatching(/missing inform6/) });
    expect(casetest('run')).toMatchObject({ status: 2, output: expect.stringContaining('lacks inform6') });
  });

  test('bisect between two Informs names the tool that changed', () => {
    const { project, casetest } = mocked({ 'cases/a.txt': 'true\n' });
    casetest('bless a');
    fs.cpSync(project.path('inform'), project.path('older'), { recursive: true });
    project.write({ 'inform/inform6/Tangled/inform6': '#!/bin/sh\nsed s/Hello/Hullo/ auto.inf > story.out\n' });
    expect(JSON.parse(casetest('bisect a --good older --json').stdout)).toMatchObject({
      stage: 'inform6',
      certain: true,
    });
  });
});

test("Frotz's margin, status line and prompts become a transcript", () => {
  const transcript = new TranscriptBuilder(['jump', 'y']);
  readFrotzRows('   Shed\n  > A shed.\n  \n> >   Shed\n> Sure?    Shed\n  Up.\n  \n> >', transcript);
  expect(transcript.text).toBe('> A shed.\n\n>jump\nSure? y\nUp.\n\n>');
});

const INFORM = process.env['INFORM'] && path.resolve(process.env['INFORM']);

describe.skipIf(!INFORM)('with real Inform', () => {
  const STORY =
    'The Shed is a room. A rake is here.\n\nInstead of jumping, say "Café [number of things]."\n\nTest me with "take rake / jump".\n';
  const files = {
    'cases/glulx.txt': STORY,
    'cases/z.txt': `Test: z\nFor: Z-Machine\n\n${STORY}`,
    'cases/wrong.txt': 'Problem: wrong\n\nThe Shed is a room.\n\nA rake lolls.\n',
  };

  test('both machines and a problem agree with the embedded engine', () => {
    expect(new Project(files).casetest('compare').output).toContain('agree on 3 of 3');
  });

  test('an Inform with no interpreters plays on emglken, to the same ideals', () => {
    const project = new Project(files);
    expect(project.casetest('bless glulx --toolchain inform7').status).toBe(0);
    for (const part of ['inform7/Tangled', 'inform7/Internal', 'inform6/Tangled']) {
      fs.mkdirSync(path.dirname(project.path(`bare/${part}`)), { recursive: true });
      fs.symlinkSync(path.join(INFORM, part), project.path(`bare/${part}`));
    }
    expect(project.casetest('run glulx --toolchain inform7 --inform bare').status).toBe(0);
    expect(project.casetest('show z --actual --toolchain inform7 --inform bare').stdout).toContain('Café 2.');
  });

  test('auto falls back for Inform 6 alone', () => {
    const project = new Project({
      'cases/plain.txt': STORY,
      'cases/low.txt': `${STORY}\nTo hum: (- print "Hum"; -).\n`,
    });
    project.casetest('run --toolchain auto');
    expect(project.results()).toMatchObject({
      plain: { toolchain: 'builtin' },
      low: { toolchain: 'inform7', verdict: 'new' },
    });
  });
});
