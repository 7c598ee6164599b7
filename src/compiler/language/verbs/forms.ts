import { abilityOf, principalParts } from '../../../image/english/principal-parts.js';
import type { Verb } from '../../../image/symbols/verbs.js';

export type Tense = 'present' | 'past' | 'perfect' | 'past-perfect';

/** Words that conjugate a verb in source text. */
export interface VerbForm {
  readonly words: readonly string[];
  readonly tense: Tense;
  readonly negated: boolean;
  /** As in "can be seen by". */
  readonly passive: boolean;
}

type Row = readonly [tense: Tense, positive: readonly string[], negative: readonly string[]];

function perfectRows(participle: string): Row[] {
  const after = (...auxiliaries: string[]): string[] => auxiliaries.map((auxiliary) => `${auxiliary} ${participle}`);
  return [
    ['perfect', after('has', 'have'), after('has not', 'have not')],
    ['past-perfect', after('had'), after('had not')],
  ];
}

const BE_ROWS: readonly Row[] = [
  ['present', ['is', 'are'], ['is not', 'are not']],
  ['past', ['was', 'were'], ['was not', 'were not']],
  ...perfectRows('been'),
];

function abilityRows(verb: string): Row[] {
  return [
    ['present', [`can ${verb}`], [`cannot ${verb}`, `can not ${verb}`]],
    ['past', [`could ${verb}`], [`could not ${verb}`]],
    ...perfectRows(`been able to ${verb}`),
  ];
}

function regularRows(verb: Verb): Row[] {
  const { singular, plural, past, pastParticiple } = principalParts(verb);
  return [
    ['present', [...new Set([singular, plural])], [`does not ${verb.infinitive}`, `do not ${verb.infinitive}`]],
    ['past', [past], [`did not ${verb.infinitive}`]],
    ...perfectRows(pastParticiple),
  ];
}

function formsFrom(rows: readonly Row[], passive: boolean): VerbForm[] {
  return rows.flatMap(([tense, positive, negative]) => [
    ...positive.map((text) => ({ words: text.split(' '), tense, negated: false, passive })),
    ...negative.map((text) => ({ words: text.split(' '), tense, negated: true, passive })),
  ]);
}

/** Every form but those made of "to be" and a participle. */
export function formsOf(verb: Verb): VerbForm[] {
  if (verb.infinitive === 'be') return formsFrom(BE_ROWS, false);
  const ability = abilityOf(verb.infinitive);
  if (ability === undefined) return formsFrom(regularRows(verb), false);
  const { pastParticiple } = principalParts({ infinitive: ability, parts: verb.parts });
  return [...formsFrom(abilityRows(ability), false), ...formsFrom(abilityRows(`be ${pastParticiple} by`), true)];
}

/** What can follow "to be", or a noun: "carrying", "carried by". */
export function participlesOf(verb: Verb): { readonly words: readonly string[]; readonly passive: boolean }[] {
  if (verb.infinitive === 'be') return [];
  const ability = abilityOf(verb.infinitive);
  const { presentParticiple, pastParticiple } = principalParts({ ...verb, infinitive: ability ?? verb.infinitive });
  const [active, passive] =
    ability === undefined
      ? [presentParticiple, `${pastParticiple} by`]
      : [`able to ${ability}`, `able to be ${pastParticiple} by`];
  return [
    { words: active.split(' '), passive: false },
    { words: passive.split(' '), passive: true },
  ];
}
