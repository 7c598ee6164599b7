import type { RelationId } from '../../../image/symbols/world.js';
import type { VerbIndex } from '../../language/verbs/index.js';
import { keyOf, positionsOf, withoutArticle, type Words } from '../../language/words.js';
import { isCapitalised } from './sentence.js';

/** The shape of one side of a sentence, found before any of its names has a meaning. */
export type NounPhrase = { readonly words: Words } & (
  | { readonly type: 'name' }
  | { readonly type: 'list'; readonly items: readonly NounPhrase[] }
  | { readonly type: 'called'; readonly what: NounPhrase; readonly name: Words }
  | { readonly type: 'with'; readonly what: NounPhrase; readonly properties: Words }
  /** With no `term`, it is a lone "above" or "below". */
  | { readonly type: 'related'; readonly relation: RelationId; readonly reversed: boolean; readonly term?: NounPhrase }
);

/** Which prepositions may open the phrase: an active participle cannot open a sentence, nor a capital letter anything else. */
export type Opening = 'any' | 'subject' | 'none';

const LONE_PREPOSITIONS: ReadonlySet<string> = new Set(['above', 'below']);

function lowerCasePositions(words: Words, ...texts: string[]): number[] {
  return positionsOf(words, ...texts).filter((at) => at > 0 && at < words.length - 1 && !isCapitalised(words[at]));
}

/** "A, B, and C". */
export function listItems(words: Words): Words[] {
  const cuts = [-1, ...lowerCasePositions(words, ',', 'and'), words.length];
  return cuts
    .slice(1)
    .map((cut, i) => words.slice(cuts[i] + 1, cut))
    .filter((item) => item.length > 0);
}

function relatedPhrase(words: Words, opening: Opening, verbs: VerbIndex): NounPhrase | undefined {
  if (opening === 'none' || (opening === 'any' && isCapitalised(words[0]))) return undefined;
  for (const { length, relation, reversed, participle } of verbs.prepositionsAt(words, 0)) {
    if (opening === 'subject' && participle && words[length - 1].text !== 'by') continue;
    if (length === words.length) {
      if (LONE_PREPOSITIONS.has(keyOf(words))) return { type: 'related', words, relation, reversed };
    } else if (words[length].text !== ',' && words[length].text !== 'and') {
      return { type: 'related', words, relation, reversed, term: parseNounPhrase(words.slice(length), 'none', verbs) };
    }
  }
  return undefined;
}

export function parseNounPhrase(words: Words, opening: Opening, verbs: VerbIndex): NounPhrase {
  const related = relatedPhrase(words, opening, verbs);
  if (related) return related;
  const [called] = lowerCasePositions(words, 'called');
  const [having] = lowerCasePositions(words, 'with', 'having');
  if (called !== undefined) {
    const what = parseNounPhrase(words.slice(0, called), opening, verbs);
    return { type: 'called', words, what, name: words.slice(called + 1) };
  }
  if (having !== undefined) {
    const what = parseNounPhrase(words.slice(0, having), opening, verbs);
    return { type: 'with', words, what, properties: words.slice(having + 1) };
  }
  const parts = listItems(words);
  if (parts.length < 2) return { type: 'name', words };
  const items: NounPhrase[] = [];
  for (const [i, part] of parts.entries()) {
    // A preposition governs the rest of the list: "open and in the Hall and the Porch".
    const rest = i > 0 ? relatedPhrase(words.slice(words.indexOf(part[0])), 'any', verbs) : undefined;
    items.push(rest ?? parseNounPhrase(part, i === 0 ? opening : 'none', verbs));
    if (rest) break;
  }
  return { type: 'list', words, items };
}

/** For "a kind of X" and "kinds of X", the words of X; for "a kind", none. */
export function kindOfPhrase(words: Words): Words | undefined {
  const [head, joint] = withoutArticle(words);
  if (head.text !== 'kind' && head.text !== 'kinds') return undefined;
  const rest = withoutArticle(words).slice(2);
  return joint === undefined || (joint.text === 'of' && rest.length > 0) ? rest : undefined;
}
