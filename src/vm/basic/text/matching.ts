import type { Intrinsic, Intrinsics, Machine, Slot } from '../../machine.js';
import type { Value } from '../../value.js';
import { lowerCase, upperCase } from './pieces.js';
import { RegexSearch, type Span, type Spans } from './regex-search.js';
import { literalRegex, parseRegex, RegexError, type Regex } from './regex-syntax.js';

interface Match {
  characters: readonly string[];
  spans: readonly (Span | undefined)[];
}

const LAST_MATCH: Slot<Match> = { name: 'last match', lasting: true, create: () => ({ characters: [], spans: [] }) };

type Notation = (source: string, anyCase: boolean) => Regex;

function between(before: Regex, notation: Notation, after: Regex): Notation {
  return (source, anyCase) => ({ type: 'sequence', items: [before, notation(source, anyCase), after] });
}

function exactly(notation: Notation): Notation {
  return between({ type: 'start' }, notation, { type: 'end' });
}

const wholeWord = between(parseRegex('(?<!\\w)', false), literalRegex, parseRegex('(?!\\w)', false));
const wholePunctuatedWord = between(
  parseRegex('(?:(?<!\\w)|(?!\\w))', false),
  literalRegex,
  parseRegex('(?!\\w)', false),
);

function groupText({ characters, spans }: Match, index: number): string {
  const span = spans[index];
  return span ? characters.slice(...span).join('') : '';
}

/** Gives no matches, after a run-time problem, if the expression is faulty. */
function search(
  machine: Machine,
  notation: Notation,
  text: Value,
  sought: Value,
  options: Value | undefined,
  every: boolean,
): Spans[] {
  const characters = [...machine.text(text)];
  const source = machine.text(sought);
  let matches: Spans[] = [];
  try {
    const searcher = new RegexSearch(notation(source, Boolean(options)), characters);
    matches = every ? [...searcher.all()] : [searcher.next(0)].filter((spans) => spans !== undefined);
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    machine.misuse('RegExpSyntaxError', `The regular expression "${source}" cannot be used: ${error.message}.`);
  }
  Object.assign(machine.slot(LAST_MATCH), { characters, spans: matches.at(-1) ?? [] });
  return matches;
}

function testing(notation: Notation): Intrinsic {
  return (machine, [text, sought, options]) => search(machine, notation, text, sought, options, false).length > 0;
}

function counting(notation: Notation): Intrinsic {
  return (machine, [text, sought, options]) => search(machine, notation, text, sought, options, true).length;
}

function withEscapes(replacement: string, match: Match): string {
  return replacement.replace(/\\(?:([lu]?)(\d)|(.))/gsu, (_, casing: string, index: string, other?: string) => {
    if (other !== undefined) return other === 'n' ? '\n' : other === 't' ? '\t' : other;
    const text = groupText(match, Number(index));
    return casing === 'l' ? lowerCase(text) : casing === 'u' ? upperCase(text) : text;
  });
}

function replacing(notation: Notation): Intrinsic {
  return (machine, [sought, text, replacement, options]) => {
    const template = machine.text(replacement);
    const matches = search(machine, notation, text, sought, options, true);
    const { characters } = machine.slot(LAST_MATCH);
    let [result, done] = ['', 0];
    for (const spans of matches) {
      result += characters.slice(done, spans[0][0]).join('');
      result += notation === parseRegex ? withEscapes(template, { characters, spans }) : template;
      done = spans[0][1];
    }
    return result + characters.slice(done).join('');
  };
}

/** An empty match has no position. */
function measuring(measure: (span: Span) => number): Intrinsic {
  return (machine, [index = 0]) => {
    const span = machine.slot(LAST_MATCH).spans[index as number];
    return span && span[1] > span[0] ? measure(span) : 0;
  };
}

export const matchingIntrinsics: Intrinsics = {
  'matches-text': testing(literalRegex),
  'exactly-matches-text': testing(exactly(literalRegex)),
  'count-text': counting(literalRegex),
  'replace-text': replacing(literalRegex),
  'replace-every-word': replacing(wholeWord),
  'replace-every-punctuated-word': replacing(wholePunctuatedWord),
  'matches-regex': testing(parseRegex),
  'exactly-matches-regex': testing(exactly(parseRegex)),
  'count-regex': counting(parseRegex),
  'replace-regex': replacing(parseRegex),
  'match-text': (machine, [index = 0]) => groupText(machine.slot(LAST_MATCH), index as number),
  'match-first': measuring(([start]) => start + 1),
  'match-last': measuring(([, end]) => end),
  'match-length': measuring(([start, end]) => end - start),
};
