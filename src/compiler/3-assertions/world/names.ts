import { isArticle, isQuoted, keyOf, rawText, type Words } from '../../language/words.js';
import { nameProblems } from '../../problems/assertions/names.js';
import { refuse } from '../../problems/problem.js';
import { isCapitalised } from './sentence.js';
import type { WorldContext } from './state.js';

export const LONGEST_NAME = 32;
const RESERVED: ReadonlySet<string> = new Set(['storage', 'variable', 'condition', 'phrase', 'action']);

/** An article with a capital letter in mid-sentence is part of the name: "a room called The Maze". */
export function splitArticle(words: Words, context: WorldContext): { article?: string; name: Words } {
  const [first] = words;
  const kept = words.length < 2 || !isArticle(first) || (isCapitalised(first) && first !== context.sentence[0]);
  return kept ? { name: words } : { article: first.text, name: words.slice(1) };
}

/** Refuses words that cannot name something new. */
export function checkName(name: Words): void {
  const text = rawText(name);
  if (name.length === 1 && isArticle(name[0])) refuse(nameProblems.PM_NameIsArticle(text));
  if (name.length > LONGEST_NAME) refuse(nameProblems.PM_TooLongName(LONGEST_NAME));
  if (name.some(isQuoted)) refuse(nameProblems.PM_NameWithText(text));
  if (name.some((word) => /^[(){}]$/.test(word.text))) refuse(nameProblems.PM_NameWithBrackets(text));
  if (name.some((word) => word.text === ',')) refuse(nameProblems.PM_CommaInName(text));
  if (text.includes('`')) refuse(nameProblems.PM_NameIsBackticked(text));
  if (RESERVED.has(keyOf(name))) refuse(nameProblems.PM_NameReserved(text));
}

/** For a name that a special sentence declares: other sentences would divide it at "with". */
export function checkDeclaredName(name: Words): Words {
  if (name.some(({ raw }) => raw === 'with' || raw === 'having'))
    refuse(nameProblems.PM_NameBestAvoided(rawText(name)));
  return name;
}

/** Whether the words begin as the name of an action does. It serves only to choose among problems. */
export function looksLikeAction(words: Words, { world }: WorldContext): boolean {
  return world.actions.some(({ name }) => name.split(' ')[0].toLowerCase() === words[0].text);
}
