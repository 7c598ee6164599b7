import { bareSentences, lineCounter } from '../cases/source-text.js';

const NAME = String.raw`(?<name>[^\s.,:;"()][^\n.,:;"()]{0,80}?)`;
const REST = String.raw`[^\n.:;"]{1,120}?`;
const ENDS = String.raw`(?=[.;:]|$)`;

/** The sentences that make each sort of name. Each is tried where a sentence can start. */
const FORMS = {
  kind: String.raw`${NAME} (?:is|are) (?:a kind|kinds)(?: of (?<detail>[^\n.,;:"]+?))?(?: with |${ENDS})`,
  action: String.raw`${NAME} is an action (?:applying|out of world|requiring|with past)`,
  activity: String.raw`${NAME} is an activity\b`,
  rulebook: String.raw`${NAME} (?:is|are) (?:an? )?(?:${REST}[ -]based )?rulebook\b(?! (?:that|which) var)`,
  variable: String.raw`${NAME} (?:is|are) (?:initially|always|(?:an? |some )?(?<detail>${REST}) (?:(?:that|which) var(?:y|ies)|variable${ENDS}))`,
  relation: String.raw`${NAME} relates (?!to )`,
  table: String.raw`(?<=^)(?<name>Table (?:of |\d)[^\n(]{0,100}?)\s*$`,
  rule: String.raw`(?:[^\n.;]{0,400}\()?this is the (?<name>[^\n():;"]{1,120}? rule)\s*[):]`,
  phrase: String.raw`(?<=^)(?<name>To [^\n:]{1,300}?)\s*:`,
  adjective: String.raw`Definition:[^\n:]{1,120}? (?:is|are) (?!called)${NAME}(?: rather than | if | unless |\s*:)`,
  property: String.raw`${REST} (?:has|have) an? ${REST} called ${NAME}\s*(?:\(|${ENDS})`,
  verb: String.raw`The verb ${NAME} (?:\(.*?\) )?(?:means|implies) `,
  'use option': String.raw`Use ${NAME} translates as`,
} as const;

export type Sort = keyof typeof FORMS;

export interface Definition {
  readonly sort: Sort;
  readonly name: string;
  /** A kind's parent, or a variable's kind. */
  readonly detail?: string;
  readonly line: number;
  /** Under a heading that makes it depend on what else is included, or that replaces part of another extension. */
  readonly conditional: boolean;
}

export interface Heading {
  readonly level: number;
  readonly text: string;
  readonly line: number;
}

const LEVELS = ['volume', 'book', 'part', 'chapter', 'section'];
const HEADING = new RegExp(String.raw`(?<=\n[^\S\n]*\n)(${LEVELS.join('|')})\b[^\n]*(?=\n[^\S\n]*(?:\n|$))`, 'gi');
const CONDITIONAL = /for use with|in place of|for z-machine/i;

export function headingsOf(source: string): Heading[] {
  const text = bareSentences(source);
  const lineAt = lineCounter(text);
  return [...text.matchAll(HEADING)].map((match) => ({
    level: LEVELS.indexOf(match[1].toLowerCase()),
    text: match[0].trim(),
    line: lineAt(match.index),
  }));
}

function isConditional(line: number, headings: readonly Heading[]): boolean {
  let level = LEVELS.length;
  return (
    headings.findLast((heading) => {
      if (heading.line > line || heading.level >= level) return false;
      level = heading.level;
      return CONDITIONAL.test(heading.text);
    }) !== undefined
  );
}

const tidy = (words: string): string => words.replace(/^(?:an?|the|some) /i, '').trim();

/**
 * What a source defines, from the form of its sentences. It is read without a compiler, so that it serves for any
 * toolchain and for extensions that hold Inform 6.
 */
export function definitionsOf(source: string): Definition[] {
  const text = bareSentences(source).replace(/[^\S\n\t]+/g, ' ');
  const headings = headingsOf(source);
  const headingLines = new Set(headings.map((heading) => heading.line));
  const found = Object.entries(FORMS).flatMap(([sort, form]) => {
    const lineAt = lineCounter(text);
    return [...text.matchAll(new RegExp(String.raw`(?<=^ ?|[."] )(?=\S)${form}`, 'gim'))].map(
      ({ index, groups = {} }) => {
        const line = lineAt(index);
        const detail = groups['detail'] && tidy(groups['detail']).toLowerCase();
        return {
          sort: sort as Sort,
          name: tidy(groups['name']),
          detail,
          line,
          conditional: isConditional(line, headings),
        };
      },
    );
  });
  return found.filter(({ line }) => !headingLines.has(line)).sort((a, b) => a.line - b.line);
}
