import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lex, type LexedFile } from '../../src/compiler/1-lex/index.js';
import { syntax } from '../../src/compiler/2-syntax/index.js';
import { splitSentences } from '../../src/compiler/2-syntax/sentences.js';
import { keyOf } from '../../src/compiler/language/words.js';
import { Problems, Unsupported } from '../../src/compiler/problems/problem.js';

const SEEDED = { seed: 7, numRuns: 300 };

function lexText(text: string, problems = new Problems()) {
  const settings = { language: 'inform', vm: 'glulx', final: true, files: [] } as const;
  return lex({ roots: [{ id: 0, path: 'source text', role: 'story', text }], extensions: [], settings }, problems);
}

const fileOf = (text: string): LexedFile => lexText(text).roots[0];
const wordsOf = (text: string): string[] => fileOf(text).words.map((word) => word.text);
const sentencesOf = (text: string): string[] =>
  splitSentences(fileOf(text), new Problems()).map(({ words }) => keyOf(words));

/** The syntax tree's words and lines, without the offsets that white space changes. */
function shapeOf(text: string): unknown {
  const problems = new Problems();
  const { items } = syntax(lexText(text, problems), undefined, problems);
  expect(problems.found).toEqual([]);
  return JSON.parse(JSON.stringify(items, (key, value) => (['start', 'end'].includes(key) ? undefined : value)));
}

const plainWord = fc.stringMatching(/^[a-z]{1,8}$/);
const phrase = fc.array(plainWord, { minLength: 1, maxLength: 6 }).map((words) => words.join(' '));
const fragment = fc.constantFrom(
  ...['if', 'otherwise', 'begin', 'end', 'Table', 'Section', 'To', '--', '1', '2.5', 'oar', '"Hi."', 'Include', 'by'],
  ...['.', ':', ';', ',', '(', ')', '[', ']', '"', '{', '}', '(-', '-)', ' ', ' ', ' ', '\t', '\n', '\n\t', '\n\n'],
);
const jumble = fc.array(fragment, { maxLength: 40 }).map((pieces) => pieces.join(''));

describe('the lexer', () => {
  it.each([
    ['Pi is 3.14.', ['pi', 'is', '3.14', '.']],
    ['At 10:30 AM: go', ['at', '10:30', 'am', ':', 'go']],
    ['a 6" nail', ['a', '6"', 'nail']],
    ['a[x [y] z]b', ['a', 'b']],
    ['say "A\n\tB\n\nC"', ['say', '"A B\n\nC"']],
    ['{-1, (2)}', ['{', '-1', ',', '(', '2', ')', '}']],
  ])('divides %j', (text, words) => expect(wordsOf(text)).toEqual(words));

  it('gives every word the offsets and the line at which it stands', () => {
    const property = fc.property(jumble, (text) => {
      let reached = 0;
      for (const { raw, start, end, line } of fileOf(text).words) {
        expect(start).toBeGreaterThanOrEqual(reached);
        expect(text.slice(start, end)).toBe(raw);
        expect(line).toBe(text.slice(0, start).split('\n').length);
        reached = end;
      }
    });
    fc.assert(property, SEEDED);
  });

  it('drops comments, however they nest', () => {
    const property = fc.property(phrase, phrase, phrase, (before, note, after) => {
      expect(wordsOf(`${before} [${note} ["${note}] .] ${after}`)).toEqual(wordsOf(`${before} ${after}`));
    });
    fc.assert(property, SEEDED);
  });

  it('reads curly quotes and no-break spaces as plain ones', () => {
    const property = fc.property(phrase, phrase, (subject, text) => {
      const typeset = `${subject}’s “‘${text}’”`.replaceAll(' ', '\u00a0');
      expect(wordsOf(typeset)).toEqual(wordsOf(`${subject}'s "'${text}'"`));
    });
    fc.assert(property, SEEDED);
  });
});

describe('the sentence splitter', () => {
  it('ends a sentence at a quoted stop only before a capital', () => {
    expect(sentencesOf('It is "Wet." The oar is "Dry." and long')).toEqual([
      'it is "Wet."',
      'the oar is "Dry." and long',
    ]);
  });

  it('finds the sentences that were joined, whatever divides them', () => {
    const divided = fc.tuple(phrase, fc.constantFrom('. ', '.\n', '\n\n', '.\n \t\n', '; ', ': '));
    const property = fc.property(fc.array(divided), (sentences) => {
      expect(sentencesOf(sentences.flat().join(''))).toEqual(sentences.map(([words]) => words));
    });
    fc.assert(property, SEEDED);
  });

  it('loses no word but the stops', () => {
    const isKept = (text: string): boolean => !['.', ':', ';'].includes(text);
    const property = fc.property(jumble, (text) => {
      const kept = splitSentences(fileOf(text), new Problems()).flatMap(({ words }) => words.map((word) => word.text));
      expect(kept.filter(isKept)).toEqual(wordsOf(text).filter(isKept));
    });
    fc.assert(property, SEEDED);
  });
});

describe('the syntax stage', () => {
  const RULE = 'Every turn:\n\tif a is b:\n\t\twhile c:\n\t\t\tgo;\n\totherwise:\n\t\tstay;\n\trest.';

  it.each(['    ', '\u00a0\u00a0\u00a0\u00a0'])('nests blocks indented by %j as it does with tabs', (indent) => {
    expect(shapeOf(RULE.replaceAll('\t', indent))).toEqual(shapeOf(RULE));
  });

  it.each(['\r\n', '\r'])('reads lines that end in %j', (ending) => {
    expect(shapeOf(RULE.replaceAll('\n', ending))).toEqual(shapeOf(RULE));
  });

  it.each([
    ['brackets', `To go: say ${'('.repeat(20_000)}1${')'.repeat(20_000)}.`, 'PM_BracketsTooDeep'],
    ['terms', `To go: say ${'1 + '.repeat(3_000)}1.`, 'PM_TooManyWords'],
    ['terms in a text', `X is "[${'1 + '.repeat(1_000)}1]".`, 'PM_TooManyWords'],
    ['blocks', `To go: ${'if a begin; '.repeat(20_000)}stop.`, 'PM_BlockNestingTooDeep'],
    ['conditions on one line', `To go: ${'if a, '.repeat(2_000)}stop.`, 'PM_BlockNestingTooDeep'],
  ])('refuses %s that nest past the limit', (_, text, sigil) => {
    const problems = new Problems();
    syntax(lexText(text), undefined, problems);
    expect(problems.found.map((problem) => problem.sigil)).toContain(sigil);
  });

  it.each(['Include (- Constant X; -).', 'To go: (- Go(); -).'])('calls %j unsupported', (text) =>
    expect(() => syntax(lexText(text), undefined, new Problems())).toThrow(Unsupported),
  );

  it('finds no fault in sound dialogue', () => {
    const problems = new Problems();
    const text = 'Section 1 (dialogue)\n\n(About oars. This is the oar beat.)\n\nAda: "Row?"\n\t-- "Yes."\n\t\t<-';
    expect(syntax(lexText(text), undefined, problems).items).toMatchObject([
      { type: 'dialogue', beats: [{ material: [{ sort: 'line', material: [{ material: [{ sort: 'back' }] }] }] }] },
    ]);
    expect(problems.found).toEqual([]);
  });

  it('gives items, problems or Unsupported for any text, and cites only lines that exist', () => {
    const property = fc.property(jumble, (text) => {
      const problems = new Problems();
      try {
        syntax(lexText(text, problems), undefined, problems);
      } catch (error) {
        expect(error).toBeInstanceOf(Unsupported);
      }
      for (const { line } of problems.found.flatMap(({ places }) => places)) {
        expect(line).toBeLessThanOrEqual(text.split('\n').length);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
  });
});
