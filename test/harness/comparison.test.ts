import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareTranscripts } from '../../src/harness/compare/transcripts.js';
import { repliesOf } from '../../src/harness/compare/turns.js';
import { decodeText } from '../../src/harness/files/read.js';
import { fakeProject } from '../support/project.js';

const BANNER = 'Release 1 / Serial number 260101 / Inform 7 v10.2.0 / D';
const PROSE = 'The porch runs the whole length of the house, and a swing hangs at the far end of it, creaking.';
const OURS = `Porch\n${BANNER}\n\n${PROSE}\n\n>test me\n(Testing.)\n\n>[1] wait\nTime passes.\n\n>`;
const FROTZ = `   Porch      0/1\n  Porch\n  Release 1 / Serial number 150512 / Inform 7 build 6M22 SD\n  \n  ${PROSE}\n  \n> >   Porch    0/1\n  (Testing.)\n  \n  >[1] wait\n  Time passes.\n  \n> >\n`;
const GLULXE = `\n\nPorch\n${BANNER}\n\n${PROSE}\n\n>(Testing.)\n\n>[1] wait\nTime passes.\n\n>\n<end of input>\n`;

const matches = (ideal: string, text: string, level: 'strict' | 'inform'): boolean =>
  compareTranscripts(ideal, { text }, level).differences.length === 0;

describe('comparing transcripts', () => {
  it("forgives an interpreter's frame only in Inform's ideals", () => {
    for (const ideal of [FROTZ, GLULXE]) {
      expect([matches(ideal, OURS, 'inform'), matches(ideal, OURS, 'strict')]).toEqual([true, false]);
      expect(matches(ideal, OURS.replace('passes.\n', 'passes.\n\nSo.\n'), 'inform')).toBe(false);
    }
  });

  it('holds our own ideals to their commands, blank lines and run-time problems', () => {
    const ours = `${OURS}jump\n*** Run-time problem P1: one.\n`;
    for (const [from, to] of [
      ['jump', 'skip'],
      ['P1: one', 'P2: two'],
    ]) {
      expect([
        matches(ours, ours.replace(from, to), 'strict'),
        matches(ours, ours.replace(from, to), 'inform'),
      ]).toEqual([false, true]);
    }
    expect(matches(ours, ours.replace('passes.\n', 'passes.'), 'strict')).toBe(false);
  });

  it('forgives a new banner and different wrapping, but not a line break lost or gained', () => {
    const wrapped = OURS.replace('and a swing hangs ', 'and a swing\nhangs ').replace('260101', '991231');
    expect(compareTranscripts(wrapped, { text: OURS }, 'strict')).toEqual({ differences: [], rewrapped: true });
    expect(matches(wrapped, OURS.replace('swing', 'sling'), 'strict')).toBe(false);
    expect(matches(OURS, wrapped, 'strict')).toBe(false);
    expect(matches(`${PROSE}\nIt is dark.`, `${PROSE} It is dark.`, 'strict')).toBe(false);
  });

  it('gives each line of a script its reply, with the prompt that follows', () => {
    const text = 'Hi.\n[More] \nLab\n>test me\n>[1] z\nZz.\nWhat now? \nPardon?\n>';
    const typed = { ' ': '[More]', 'test me': '>test', z: '>[1]', '': 'What' };
    const turns = Object.entries(typed).map(([command, prompt]) => ({ command, start: text.indexOf(prompt) }));
    expect(repliesOf({ text, turns })).toEqual(['Hi.\n[More]', 'Lab\n>', '>[1] z\nZz.\nWhat now? ', 'Pardon?\n>']);
  });

  it('never misses a changed word, and names its turn', () => {
    const words = fc.array(fc.constantFrom('lamp', 'the', '>', 'dark.', '\n'), { minLength: 1, maxLength: 12 });
    const property = fc.property(fc.array(words, { minLength: 1, maxLength: 6 }), fc.nat(), (replies, choice) => {
      const changed = choice % replies.length;
      const play = (extra: string) => {
        let text = 'Opening\n\n';
        const turns = replies.map((reply, i) => {
          const start = text.length;
          text += `>go ${i}\nSo ${i === changed ? extra : ''}${reply.join(' ')}\n\n`;
          return { command: `go ${i}`, start };
        });
        return { text, turns: [{ start: 0 }, ...turns] };
      };
      const { differences } = compareTranscripts(play('').text, play('odd '), 'strict');
      expect(differences.map(({ command }) => command)).toEqual([`go ${changed}`]);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('files as people save them', () => {
  const windows1252 = (text: string): Buffer => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');
  const SAVINGS: Record<string, (text: string) => string | Buffer> = {
    crlf: (text) => text.replaceAll('\n', '\r\n'),
    cr: (text) => text.replaceAll('\n', '\r'),
    bom: (text) => `\uFEFF${text}`,
    'utf-16le': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'utf-16be': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    'windows-1252': windows1252,
    'no last newline': (text) => text.trimEnd(),
  };

  it('give the same result, and keep blank commands', () => {
    const project = fakeProject({});
    for (const [name, save] of Object.entries(SAVINGS)) {
      project.write({
        [`cases/${name}.txt`]: save('TEST: café\nfor: Glulx\n\nsay “Café”\n'),
        [`cases/${name}--S.txt`]: save('sauté \n\nwait\n'),
        [`ideal-transcripts/${name}.txt`]: save('“Café”\n\n>sauté\nYou sauté.\n\n>\nYou .\n\n>wait\nYou wait.\n\n>\n'),
      });
    }
    expect(project.casetest('run').output).toContain('7 cases: 7 passed');
  });

  it('are decoded despite a stray byte, or as their XML declares', () => {
    expect(decodeText(Buffer.concat([Buffer.from('Zoë’s '), windows1252('café')]))).toBe('Zoë’s café');
    expect(decodeText(windows1252('“CAFÉ” à côté'))).toBe('“CAFÉ” à côté');
    expect(decodeText(Buffer.from('<?xml encoding="koi8-r"?>\xc4\xc1', 'latin1'))).toMatch(/>да$/);
    expect(matches('café'.normalize('NFD'), 'café', 'strict')).toBe(true);
  });

  it('have an unknown header key named', () => {
    const project = fakeProject({ 'cases/a.txt': 'Test: a\nLangauge: Basic\n\nsay A' });
    expect(project.casetest('run').output).toContain('line 2: unknown header key "Langauge". Did you mean Language?');
  });
});
