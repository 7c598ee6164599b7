import type { Verb } from '../symbols/verbs.js';
import { abilityOf, principalParts } from './principal-parts.js';

/** In the order of the library's grammatical tenses. */
export const TENSES = ['present', 'past', 'perfect', 'past perfect', 'future'] as const;

export interface Inflection {
  readonly tense: (typeof TENSES)[number];
  /** From 0 to 5: the three persons singular, then plural. */
  readonly person: number;
  readonly negated: boolean;
  /** "isn't" for "is not", or when it is not negated, "'s" for " is". */
  readonly contracted: boolean;
}

type Conjugable = Pick<Verb, 'infinitive' | 'parts'>;

/** "can" is not among them, since it is the present of "to be able to". */
export const MODALS: readonly string[] = ['could', 'may', 'might', 'must', 'should', 'would'];

const [FIRST_SINGULAR, THIRD_SINGULAR] = [0, 2];
const BE: Conjugable = { infinitive: 'be' };
const HAVE: Conjugable = { infinitive: 'have' };
const DO: Conjugable = { infinitive: 'do' };
const IRREGULAR_NEGATIONS: Readonly<Record<string, string>> = { am: 'am not', can: "can't", will: "won't" };
const CLITICS: Readonly<Record<string, string>> = {
  am: "'m",
  is: "'s",
  are: "'re",
  has: "'s",
  have: "'ve",
  had: "'d",
  will: "'ll",
};

function finiteForm(verb: Conjugable, past: boolean, person: number): string {
  if (verb.infinitive === 'be' && person === FIRST_SINGULAR) return past ? 'was' : 'am';
  if (verb.infinitive === 'be' && past && person !== THIRD_SINGULAR) return 'were';
  const parts = principalParts(verb);
  return past ? parts.past : person === THIRD_SINGULAR ? parts.singular : parts.plural;
}

/** The word that takes any "not", and then the rest. */
function plainWords(verb: Conjugable, { tense, person, negated, contracted }: Inflection): string[] {
  const past = tense === 'past' || tense === 'past perfect';
  if (tense === 'future')
    return negated && contracted && verb.infinitive === 'do' ? ['will'] : ['will', verb.infinitive];
  const informal = negated && contracted && ['do', 'have'].includes(verb.infinitive);
  if (informal && tense !== 'present') return [finiteForm(verb, true, person)];
  if (tense.endsWith('perfect')) return [finiteForm(HAVE, past, person), principalParts(verb).pastParticiple];
  const auxiliary = ['be', 'do'].includes(verb.infinitive) || (verb.infinitive === 'have' && contracted);
  return negated && !auxiliary ? [finiteForm(DO, past, person), verb.infinitive] : [finiteForm(verb, past, person)];
}

function modalWords(modal: string, verb: Conjugable | undefined, inflection: Inflection): string[] {
  const { tense } = inflection;
  const bare = verb ? [verb.infinitive] : [];
  const timeless = tense === 'present' || tense === 'future';
  if (modal === 'will') return [timeless ? 'will' : 'would', ...bare];
  if (modal !== 'can')
    return timeless ? [modal, ...bare] : [modal, 'have', ...(verb ? [principalParts(verb).pastParticiple] : [])];
  if (tense === 'present' || tense === 'past') return [tense === 'past' ? 'could' : 'can', ...bare];
  return [...plainWords(BE, inflection), 'able to', ...bare];
}

function firstWord(word: string, { negated, contracted, tense }: Inflection): string {
  if (!negated) return contracted ? (tense !== 'past' && CLITICS[word]) || ` ${word}` : word;
  if (contracted) return IRREGULAR_NEGATIONS[word] ?? `${word}n't`;
  return word === 'can' ? 'cannot' : `${word} not`;
}

function wordsOf(verb: Conjugable | undefined, modal: string, inflection: Inflection): string[] {
  if (modal !== '' || !verb) return modalWords(modal, verb, inflection);
  if (MODALS.includes(verb.infinitive)) return modalWords(verb.infinitive, undefined, inflection);
  const ability = abilityOf(verb.infinitive);
  if (ability === undefined) return plainWords(verb, inflection);
  return modalWords('can', ability === '' ? undefined : { infinitive: ability }, inflection);
}

/** A verb, a modal such as "can" or "might", or the modal and then the verb. */
export function conjugate(verb: Conjugable | undefined, modal: string, inflection: Inflection): string {
  const [first, ...rest] = wordsOf(verb, modal, inflection);
  return [firstWord(first, inflection), ...rest].join(' ');
}
