import { KINDS, type Kind } from '../../../image/kind.js';
import { parseKind } from '../../language/kinds/index.js';
import { withoutArticle, type Words } from '../../language/words.js';
import type { AssertionContext } from '../context.js';

const LONGEST_ADJECTIVE = 8;

const INDEFINITE_PRONOUNS: ReadonlyMap<string, string> = new Map([
  ...['something', 'anything'].map((word) => [word, 'thing'] as const),
  ...['someone', 'somebody', 'anyone', 'anybody'].map((word) => [word, 'person'] as const),
  ...['somewhere', 'anywhere'].map((word) => [word, 'room'] as const),
]);

/** A kind's name, or a word such as "someone". */
export function kindNamed(words: Words, { world, lexicon }: AssertionContext, variables = false): Kind | undefined {
  const implied = words.length === 1 ? INDEFINITE_PRONOUNS.get(words[0].text) : undefined;
  if (!implied) return parseKind(words, world, lexicon, { variables });
  return { id: lexicon.find('kind', implied)?.id ?? KINDS.object.id };
}

/** Whether the words are a run of adjectives, as "non-empty" and "fixed in place open" are. */
export function areAdjectives(words: Words, context: AssertionContext): boolean {
  const { lexicon, world } = context;
  let at = 0;
  const reachesAdjective = (end: number): boolean =>
    lexicon.lookup(words.slice(at, end)).some(({ type, id }) => {
      if (type === 'property') return world.properties[id].eitherOr;
      if (type !== 'instance') return type === 'adjective';
      return world.kinds[world.instances[id].kind].form === 'enumeration';
    });
  while (at < words.length) {
    let end = Math.min(words.length, at + LONGEST_ADJECTIVE);
    while (end > at && !reachesAdjective(end)) end--;
    if (end === at && !['not', ','].includes(words[at].text)) return false;
    at = Math.max(end, at + 1);
  }
  return true;
}

/** The kind that a description with more to it than a kind's name is about: door, for "an open door in the Hall". */
export function kindDescribed(description: Words, context: AssertionContext): Kind | undefined {
  const words = withoutArticle(description);
  for (let start = 0; start < words.length; start++) {
    if (!areAdjectives(words.slice(0, start), context)) continue;
    for (let end = words.length; end > start; end--) {
      const kind = kindNamed(words.slice(start, end), context);
      if (kind && qualifies(words.slice(end), context)) return kind;
    }
  }
  return undefined;
}

function qualifies(tail: Words, context: AssertionContext): boolean {
  if (tail.length === 0 || ['which', 'who', 'that', 'whose', '('].includes(tail[0].text)) return true;
  return context.verbs.prepositionsAt(tail, 0).length > 0 || areAdjectives(tail, context);
}
