import { isObjectKind } from '../../language/kinds/index.js';
import type { VerbIndex } from '../../language/verbs/index.js';
import { positionsOf, rawText, type Words } from '../../language/words.js';
import { identityProblems } from '../../problems/assertions/identity.js';
import { refuse } from '../../problems/problem.js';
import type { Declaration } from '../context.js';
import { realise } from './creation.js';
import { parseNounPhrase, type NounPhrase } from './noun-phrases.js';
import { isPosition, type Noun } from './nouns.js';
import { relateAll } from './relating.js';
import { knownMeaning, resolve } from './resolve.js';
import { RELATIVE_PRONOUNS, type Sentence } from './sentence.js';
import type { WorldContext } from './state.js';
import { discuss } from './topics.js';

/** What there is, and what is said of it. */
type Division = readonly [NounPhrase, NounPhrase?];

function clauseAt(words: Words, at: number, context: WorldContext): NounPhrase | undefined {
  const { verbs } = context;
  const usage = verbs.usagesAt(words, at).find(({ length }) => at + length < words.length);
  if (!usage || usage.negated || usage.tense !== 'present') return undefined;
  const rest = words.slice(at + usage.length);
  const { relation, reversed } = usage;
  return { type: 'related', words: words.slice(at), relation, reversed, term: parseNounPhrase(rest, 'none', verbs) };
}

function positionAt(words: Words, at: number, verbs: VerbIndex): NounPhrase | undefined {
  const phrase =
    verbs.prepositionsAt(words, at).length > 0 ? parseNounPhrase(words.slice(at), 'any', verbs) : undefined;
  return phrase?.type === 'related' ? phrase : undefined;
}

/** The first preposition or relative clause divides the words, so that the names on both sides may be new. */
function divide(words: Words, context: WorldContext): Division {
  const [limit = words.length] = positionsOf(words, 'called', 'with');
  for (let at = 1; at < limit; at++) {
    const isClause = RELATIVE_PRONOUNS.has(words[at].text);
    const said = isClause ? clauseAt(words, at + 1, context) : positionAt(words, at, context.verbs);
    if (said) return [parseNounPhrase(words.slice(0, at), 'none', context.verbs), said];
  }
  return [parseNounPhrase(words, 'none', context.verbs)];
}

function checkIsObject(noun: Noun, { world }: WorldContext): void {
  const isValue = noun.type === 'description' && noun.kind && !isObjectKind(noun.kind, world);
  if (isValue || noun.type === 'value') refuse(identityProblems.PM_ThereIsVague(rawText(noun.words)));
}

/** "There is a key in the box." */
export function readExistence(sentence: Sentence, context: WorldContext): Declaration {
  const [what, tail] = divide(sentence.object, context);
  const create = (): void => {
    const whole = knownMeaning(sentence.object, 'complement', context);
    const nouns = whole ? [whole] : resolve(what, 'term', context);
    const said = whole || !tail ? [] : resolve(tail, 'complement', context);
    for (const noun of nouns) checkIsObject(noun, context);
    const positions = said.filter(isPosition);
    if (positions.length > 0) relateAll(nouns, positions, sentence, context, true);
    else
      discuss(
        nouns.flatMap((noun) => realise(noun, context)),
        [],
        context,
      );
  };
  return { create };
}
