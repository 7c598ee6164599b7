import { pattern } from '../../language/pattern.js';
import { positionsOf, type Words } from '../../language/words.js';
import type { Reader } from '../context.js';

const RESPONSE = pattern('... response ( ### ) is|are ...');
const LISTED = pattern('... is|are not| listed ...');
const OVERRIDDEN = [pattern('... does|do nothing ***'), pattern('... substitutes|substitute for ...')];

/** Objects can have names such as "listed building", and a story can make "to substitute for" a verb of its own. */
function isListing(words: Words): boolean {
  const [subject, place] = LISTED(words) ?? OVERRIDDEN[0](words) ?? OVERRIDDEN[1](words) ?? [];
  if (!subject || positionsOf(subject, 'relates').length > 0 || subject[1]?.text === 'verb') return false;
  const isRule = (name: Words): boolean => name.some(({ text }) => /^rule(s|book)?$/.test(text));
  return isRule(subject) || isRule(place);
}

function routeOf(words: Words): 'understand' | 'response' | 'listing' | undefined {
  if (words[0].text === 'understand' && words.some(({ text }) => text === 'as')) return 'understand';
  if (RESPONSE(words)) return 'response';
  return isListing(words) ? 'listing' : undefined;
}

/** Sentences that only the check stage reads. */
export const readDeferredSentence: Reader = ({ type, words }, context) => {
  const route = type === 'sentence' ? routeOf(words) : undefined;
  if (!route) return undefined;
  context.deferred.push({ type: route, words });
  return {};
};
