import type { LexedFile } from '../1-lex/index.js';
import { pattern } from '../language/pattern.js';
import { isQuoted, positionsOf, type Words } from '../language/words.js';
import type { Problems } from '../problems/problem.js';
import { sentenceProblems } from '../problems/syntax/sentences.js';
import { isControlPhrase } from './bodies/clauses.js';
import { headingLevel, readHeading, type HeadingLine } from './headings.js';
import { readInclusion, type Inclusion } from './inclusions.js';
import { splitAtGaps, type Sentence } from './sentences.js';

/** What will be an item, if its section is used. Bodies are not yet parsed, since an unused one may be faulty. */
export type Entry =
  | { readonly type: 'sentence' | 'title'; readonly words: Words }
  | { readonly type: 'table'; readonly words: Words; readonly rows: readonly (readonly Words[])[] }
  | { readonly type: 'equation'; readonly words: Words; readonly text: Words }
  | { readonly type: 'imperative'; readonly preamble: Sentence; readonly phrases: readonly Sentence[] }
  | { readonly type: 'inclusion'; readonly inclusion: Inclusion };

/** A heading with the text up to the next one, and the sections below it. A whole file is one, with no heading. */
export interface Section {
  readonly heading?: HeadingLine;
  readonly entries: Entry[];
  readonly subsections: Section[];
  /** In place of entries, under a dialogue heading. */
  script?: Pick<LexedFile, 'words' | 'gaps'>;
}

const COMMA_RULES = ['instead of ...', 'every turn ***', 'before|after|when ...'].map(pattern);

/** "Instead of pushing, pulling or turning the dial, say …": commas before the first "or" are in the preamble. */
function splitCommaRule(sentence: Sentence): Entry | undefined {
  const { words, gaps } = sentence;
  if (sentence.stop !== '.' || !COMMA_RULES.some((rule) => rule(words))) return undefined;
  const commas = positionsOf(words, ',').filter((at) => at < words.length - 1);
  const [or = 0] = positionsOf(words, 'or');
  const comma = commas.find((at) => at > or) ?? commas[0];
  if (comma === undefined) return undefined;
  return {
    type: 'imperative',
    preamble: { ...sentence, words: words.slice(0, comma), gaps: gaps.slice(0, comma) },
    phrases: [{ ...sentence, words: words.slice(comma + 1), gaps: gaps.slice(comma + 1) }],
  };
}

/** A table or an equation: a title line, then the rest of the paragraph. */
function readDisplay(sentence: Sentence): Entry | undefined {
  const type = sentence.words[0].text;
  if (!sentence.opensParagraph || sentence.words.length < 2) return undefined;
  if (type !== 'table' && type !== 'equation') return undefined;
  const [{ words }, ...lines] = splitAtGaps(sentence, 'line');
  if (type === 'equation') return { type, words, text: sentence.words.slice(words.length) };
  return { type, words, rows: lines.map((line) => splitAtGaps(line, 'tab').map((cell) => cell.words)) };
}

function readEntry(sentence: Sentence, problems: Problems): Entry {
  const { words } = sentence;
  if (sentence.stop === ';') problems.report(sentenceProblems.PM_UnexpectedSemicolon(), words);
  const inclusion = readInclusion(words);
  if (inclusion) return { type: 'inclusion', inclusion };
  return readDisplay(sentence) ?? splitCommaRule(sentence) ?? { type: 'sentence', words };
}

/** Reads from a preamble to the end of its body, and gives the position after that. */
function readImperative(sentences: readonly Sentence[], start: number, entries: Entry[], problems: Problems): number {
  let preamble = sentences[start];
  let at = start + 1;
  if (preamble.words.length === 1 && preamble.words[0].text === 'definition' && at < sentences.length) {
    const { words, stop } = sentences[at++];
    preamble = { ...preamble, words: [...preamble.words, ...words], stop };
  }
  const phrases: Sentence[] = [];
  for (let stop = preamble.stop; stop !== '.' && at < sentences.length; stop = sentences[at++].stop) {
    if (sentences[at].stop === ':' && !isControlPhrase(sentences[at].words)) break;
    phrases.push(sentences[at]);
  }
  if (phrases.length === 0 && preamble.stop === ':' && !problems.failed) problems.report(sentenceProblems.PM_Undefined(), preamble.words);
  entries.push({ type: 'imperative', preamble, phrases });
  return at;
}

/** Dialogue has punctuation of its own, so its words are kept as they are. Gives the position after it. */
function keepScript(sentences: readonly Sentence[], start: number, source: LexedFile, section: Section): number {
  let end = start + 1;
  while (end < sentences.length && headingLevel(sentences[end]) === undefined) end++;
  const [first, last] = [sentences[start], sentences[end - 1]];
  const [from, to] = [first.at, last.at + last.words.length];
  section.script = { words: source.words.slice(from, to), gaps: source.gaps.slice(from, to) };
  return end;
}

export function groupSections(sentences: readonly Sentence[], source: LexedFile, problems: Problems): Section {
  const file: Section = { entries: [], subsections: [] };
  const open = [file];
  for (let at = 0; at < sentences.length;) {
    const sentence = sentences[at];
    const { entries, heading: current } = open[open.length - 1];
    const level = headingLevel(sentence);
    if (level !== undefined) {
      const section = { heading: readHeading(sentence, level, problems), entries: [], subsections: [] };
      while ((open[open.length - 1].heading?.level ?? 0) >= level) open.pop();
      open[open.length - 1].subsections.push(section);
      open.push(section);
    } else if (source.role === 'story' && at === 0 && isQuoted(sentence.words[0])) {
      entries.push({ type: 'title', words: sentence.words });
    } else if (current?.dialogue) {
      at = keepScript(sentences, at, source, open[open.length - 1]);
      continue;
    } else if (sentence.stop === ':') {
      at = readImperative(sentences, at, entries, problems);
      continue;
    } else entries.push(readEntry(sentence, problems));
    at++;
  }
  return file;
}
