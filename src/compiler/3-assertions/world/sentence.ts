import type { RelationId } from '../../../image/symbols/world.js';
import type { VerbIndex } from '../../language/verbs/index.js';
import { isArticle, isQuoted, nesting, type Word, type Words } from '../../language/words.js';
import { sentenceProblems } from '../../problems/assertions/sentences.js';
import { refuse } from '../../problems/problem.js';

export type Adverb = 'always' | 'usually' | 'seldom' | 'never' | 'initially';

export type SentenceVerb =
  | { readonly type: 'be' | 'have' | 'can-be' }
  | { readonly type: 'relation'; readonly relation: RelationId; readonly reversed: boolean };

/** An assertion divided at its verb. A preposition after "to be" stays in the object. */
export interface Sentence {
  readonly words: Words;
  readonly subject: Words;
  readonly verb: SentenceVerb;
  readonly plural: boolean;
  readonly adverb?: Adverb;
  readonly object: Words;
}

interface Found {
  readonly at: number;
  readonly length: number;
  readonly verb: SentenceVerb;
  readonly fault?: 'negated' | 'tense';
}

const ADVERBS: ReadonlyMap<string, Adverb> = new Map([
  ['always', 'always'],
  ['certainly', 'always'],
  ['usually', 'usually'],
  ['normally', 'usually'],
  ['seldom', 'seldom'],
  ['rarely', 'seldom'],
  ['never', 'never'],
  ['initially', 'initially'],
]);

export const RELATIVE_PRONOUNS: ReadonlySet<string> = new Set(['which', 'who', 'that']);
const RULE_OPENINGS = /^(instead|before|after|when|check|carry|report|rule)$/;

export function isCapitalised(word: Word): boolean {
  return word.raw[0] !== word.text[0];
}

/** Where a verb could stand: outside brackets, in lower case, and not in a relative clause's place. */
function verbPositions(words: Words): number[] {
  const positions: number[] = [];
  let depth = nesting(words[0]);
  for (let at = 1; at < words.length - 1; at++) {
    const relative = at > 1 && RELATIVE_PRONOUNS.has(words[at - 1].text) && !isCapitalised(words[at - 1]);
    if (depth === 0 && !relative && !isCapitalised(words[at])) positions.push(at);
    depth += nesting(words[at]);
  }
  return positions;
}

function basicVerbAt(words: Words, at: number): Found | undefined {
  const [word, next] = [words[at].text, words[at + 1].text];
  if (word === 'is' || word === 'are') return { at, length: 1, verb: { type: 'be' } };
  if (word === 'can' && next === 'be') return { at, length: 2, verb: { type: 'can-be' } };
  if ((word !== 'has' && word !== 'have') || (at > 1 && isArticle(words[at - 1]))) return undefined;
  const fault = words[at - 1].text === 'not' ? 'negated' : next === 'been' ? 'tense' : undefined;
  return { at, length: 1, verb: { type: 'have' }, fault };
}

function otherVerbAt(words: Words, at: number, verbs: VerbIndex): Found | undefined {
  const usage = verbs.usagesAt(words, at).find(({ length }) => at + length < words.length);
  if (!usage) return undefined;
  const { length, relation, reversed, negated, tense } = usage;
  const fault = tense !== 'present' ? 'tense' : negated ? 'negated' : undefined;
  return { at, length, verb: { type: 'relation', relation, reversed }, fault };
}

/** "To be" and "to have" come before other verbs, and the present tense before others. */
function findVerb(words: Words, verbs: VerbIndex): Found | undefined {
  const positions = verbPositions(words);
  for (const at of positions) {
    const basic = basicVerbAt(words, at);
    if (!basic) continue;
    // "X can be seen by Y" belongs to another verb.
    const longer = basic.verb.type === 'can-be' ? otherVerbAt(words, at, verbs) : undefined;
    return longer && longer.length > 2 ? longer : basic;
  }
  const others = positions.flatMap((at) => otherVerbAt(words, at, verbs) ?? []);
  const likely = others.filter(({ at }) => !isArticle(words[at - 1]));
  return likely.find(({ fault }) => fault !== 'tense') ?? others[0];
}

function refuseVerbless(words: Words): never {
  const [first, second] = words.map((word) => word.text);
  if (words.some((word) => word.text === ',')) refuse(sentenceProblems.PM_NoSuchVerbComma());
  if (first === 'if') refuse(sentenceProblems.PM_IfOutsidePhrase());
  if (RULE_OPENINGS.test(first) || (first === 'every' && second === 'turn')) {
    refuse(sentenceProblems.PM_RuleWithoutColon());
  }
  if (words.some((word) => word.text === ':')) refuse(sentenceProblems.PM_NoSuchVerbNumberedColon());
  return refuse(sentenceProblems.PM_NoSuchVerb());
}

export function isBareText(words: Words): boolean {
  return words.length === 1 && isQuoted(words[0]);
}

export function splitSentence(words: Words, verbs: VerbIndex): Sentence {
  const { at, length, verb, fault } = findVerb(words, verbs) ?? refuseVerbless(words);
  if (words[0].text === 'if' && at > 1) refuse(sentenceProblems.PM_IfInAssertion());
  if (isQuoted(words[0]) && at > 1 && isCapitalised(words[1])) refuse(sentenceProblems.PM_TextNotClosing());
  if (words[0].text === ',') refuse(sentenceProblems.PM_StartsWithComma());
  if (words[words.length - 1].text === ',') refuse(sentenceProblems.PM_EndsWithComma());
  if (fault) refuse(fault === 'tense' ? sentenceProblems.PM_NonPresentTense() : sentenceProblems.PM_NegatedVerb1());
  const before = at > 1 && !isCapitalised(words[at - 1]) ? ADVERBS.get(words[at - 1].text) : undefined;
  const end = at + length;
  const after = end < words.length - 1 && !isCapitalised(words[end]) ? ADVERBS.get(words[end].text) : undefined;
  if (before && after) refuse(sentenceProblems.PM_TwoLikelihoods());
  return {
    words,
    subject: words.slice(0, before ? at - 1 : at),
    verb,
    plural: !words[at].text.endsWith('s'),
    adverb: before ?? after,
    object: words.slice(after ? end + 1 : end),
  };
}
