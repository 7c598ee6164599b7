import { nesting, positionsOf, splitList, type Words } from '../../language/words.js';
import { refuse } from '../../problems/problem.js';
import { dialogueProblems } from '../../problems/syntax/dialogue.js';

/** A name in a script, which the assertions stage looks up. */
export interface Mention {
  readonly role: 'speaker' | 'addressee' | 'required' | 'topic' | 'beat' | 'performed' | 'property';
  readonly words: Words;
}

/** The clauses in "(one; two. Three)". */
export function clausesOf(bracketed: Words): Words[] {
  let depth = 0;
  const closing = bracketed.findIndex((word) => (depth += nesting(word)) === 0);
  if (closing !== bracketed.length - 1) refuse(dialogueProblems.PM_MisbracketedDialogueClause());
  const inside = bracketed.slice(1, bracketed[closing - 1].text === '.' ? -2 : -1);
  const cuts = [-1, ...positionsOf(inside, ';', '.'), inside.length];
  const clauses = cuts.slice(1).map((cut, i) => inside.slice(cuts[i] + 1, cut));
  return clauses.some(({ length }) => length === 0) ? refuse(dialogueProblems.PM_EmptyDialogueClause()) : clauses;
}

export const isNaming = ([first, second]: Words): boolean => first.text === 'this' && second?.text === 'is';

/** What the clauses that open with a keyword go on to name. */
export function mentionsAfter(keyword: string, role: Mention['role'], clauses: readonly Words[]): Mention[] {
  return clauses
    .filter(([first]) => first.text === keyword)
    .flatMap((clause) => splitList(clause.slice(1), 'and'))
    .map((words) => ({ role, words }));
}
