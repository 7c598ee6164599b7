import type { PrincipalParts } from '../../../image/symbols/verbs.js';
import { rawText, splitList, type Words } from '../../language/words.js';
import { verbProblems } from '../../problems/assertions/verbs.js';
import { refuse } from '../../problems/problem.js';

/** Reads the bracketed part of "to sport (he sports, they sport, he sported, it is sported)". */
export function readConjugationHints(words: Words): Partial<PrincipalParts> {
  const parts: { -readonly [Part in keyof PrincipalParts]?: string } = {};
  for (const hint of splitList(words)) {
    const [pronoun, first, second] = hint.map((word) => word.text);
    if (!['he', 'she', 'it', 'they'].includes(pronoun) || !first) refuse(verbProblems.PM_VerbMalformed(rawText(hint)));
    if (second && (first === 'is' || first === 'are')) {
      parts[second.endsWith('ing') ? 'presentParticiple' : 'pastParticiple'] = second;
    } else if (pronoun === 'they') {
      if (parts.plural) refuse(verbProblems.PM_PresentPluralTwice());
      parts.plural = first;
    } else {
      parts[parts.singular ? 'past' : 'singular'] = first;
    }
  }
  return parts;
}
