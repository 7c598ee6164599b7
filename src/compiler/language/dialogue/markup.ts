import { nesting, positionsOf, type Words } from '../words.js';
import { refuse } from '../../problems/problem.js';
import { dialogueProblems } from '../../problems/syntax/dialogue.js';

const LISTING = ['about', 'mentioning', 'requiring', 'if', 'unless', 'now'] as const;
const KEYWORDS = [...LISTING, 'this is', 'immediately after', 'after', 'before', 'to', 'later', 'next'] as const;

/** One note in the brackets of a cue, line or choice. With no keyword, it names a property or a style. */
export interface Clause {
  readonly keyword?: (typeof KEYWORDS)[number];
  /** Those after the keyword. */
  readonly words: Words;
}

function clauseOf(words: Words): Clause {
  const keyword = KEYWORDS.find((each) => each.split(' ').every((text, i) => words[i]?.text === text));
  return keyword ? { keyword, words: words.slice(keyword.split(' ').length) } : { words };
}

/** A comma ends a clause, unless that clause is a list or a condition and what follows has no keyword. */
function splitAtCommas(words: Words): Clause[] {
  const clause = clauseOf(words);
  const isList = LISTING.some((keyword) => keyword === clause.keyword);
  const cut = positionsOf(words, ',', 'and').find((at) => {
    const { keyword } = clauseOf(words.slice(at + 1));
    return words[at].text === 'and' ? keyword === 'mentioning' : !isList || keyword !== undefined;
  });
  return cut === undefined ? [clause] : [clauseOf(words.slice(0, cut)), ...splitAtCommas(words.slice(cut + 1))];
}

/** The clauses in "(one; two. Three, four)". */
export function clausesOf(bracketed: Words): Clause[] {
  let depth = 0;
  const closing = bracketed.findIndex((word) => (depth += nesting(word)) === 0);
  if (closing !== bracketed.length - 1) refuse(dialogueProblems.PM_MisbracketedDialogueClause());
  const inside = bracketed.slice(1, bracketed[closing - 1].text === '.' ? -2 : -1);
  const cuts = [-1, ...positionsOf(inside, ';', '.'), inside.length];
  const clauses = cuts.slice(1).flatMap((cut, i) => splitAtCommas(inside.slice(cuts[i] + 1, cut)));
  const isEmpty = ({ keyword, words }: Clause): boolean =>
    words.length === 0 && keyword !== 'later' && keyword !== 'next';
  return clauses.some(isEmpty) ? refuse(dialogueProblems.PM_EmptyDialogueClause()) : clauses;
}

/** The words of each clause that has one of these keywords. */
export function wordsAfter(clauses: readonly Clause[], ...keywords: Clause['keyword'][]): Words[] {
  return clauses.filter(({ keyword }) => keywords.includes(keyword)).map(({ words }) => words);
}
