import { equationProblems } from '../../problems/assertions/equations.js';
import { refuse } from '../../problems/problem.js';
import { pattern } from '../pattern.js';
import { positionsOf, rawText, splitList, type Words } from '../words.js';

/** "m is a mass" or "g = 9.8". */
export interface SymbolClause {
  readonly name: string;
  readonly meaning: Words;
  readonly equals: boolean;
}

const CLAUSE = pattern('### is|are|= ...');

/** What comes before "where", and what comes after it. */
export function splitAtWhere(words: Words): [Words, Words] {
  const [at = words.length] = positionsOf(words, 'where');
  return [words.slice(0, words[at - 1]?.text === ',' ? at - 1 : at), words.slice(at + 1)];
}

/** A lone symbol shares the next one's meaning: "a and b are lengths". */
export function readSymbolClauses(words: Words): SymbolClause[] {
  const clauses: SymbolClause[] = [];
  for (const item of splitList(words, 'and').reverse()) {
    const name = item[0].text;
    const meaning = CLAUSE(item)?.[1];
    const shared = item.length === 1 ? clauses[0] : undefined;
    const rest = meaning ? { meaning, equals: item[1].text === '=' } : shared;
    if (!rest) refuse(equationProblems.PM_EquationSymbolMisdeclared(rawText(item)));
    if (!/^\p{L}{1,10}\d{0,2}$/u.test(name)) refuse(equationProblems.PM_EquationSymbolMalformed(item[0].raw));
    clauses.unshift({ ...rest, name });
  }
  return clauses;
}
