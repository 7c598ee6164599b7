import type { PrincipalParts, Verb } from '../symbols/verbs.js';
import { irregularPast } from './irregular-verbs.js';

const SHORT_SYLLABLE =
  /^(.*-)?((un|re|mis|out|over|under|up|be|for)(?![aeiou]))?([^aeiou]*|s?qu)[aeiou][bdgklmnprtvz]$/;
const STRESSED_ENDING =
  /([^aeiou][aeiou]l|(ad|com|e|o|per|re|sub|trans)mit|(con|de|in|pre|re|trans)fer|cur|gret|retrofit|quip|quit|abet|deter|abhor|kidnap|worship|program|format|equal|fuel|dial|embed|handicap|entrap|debug|focus|benefit)$/;

/** The spelling to which "-ed" or "-ing" is added. */
function stemOf(infinitive: string): string {
  if (/^(mimic|panic|picnic|traffic|frolic)$/.test(infinitive)) return `${infinitive}k`;
  const doubles = SHORT_SYLLABLE.test(infinitive) || STRESSED_ENDING.test(infinitive);
  return doubles ? infinitive + infinitive.slice(-1) : infinitive;
}

function singularOf(infinitive: string): string {
  if (infinitive === 'have') return 'has';
  if (/[^aeiou]y$/.test(infinitive)) return `${infinitive.slice(0, -1)}ies`;
  return /(s|x|z|ch|sh|[^aeiou]o)$/.test(infinitive) ? `${infinitive}es` : `${infinitive}s`;
}

function regularPast(infinitive: string): string {
  if (infinitive.endsWith('e')) return `${infinitive}d`;
  return /[^aeiou]y$/.test(infinitive) ? `${infinitive.slice(0, -1)}ied` : `${stemOf(infinitive)}ed`;
}

function presentParticipleOf(infinitive: string): string {
  if (infinitive.endsWith('ie')) return `${infinitive.slice(0, -2)}ying`;
  const dropsE = /[^eoy]e$/.test(infinitive) && infinitive !== 'singe';
  return `${dropsE ? infinitive.slice(0, -1) : stemOf(infinitive)}ing`;
}

const BE: PrincipalParts = {
  singular: 'is',
  plural: 'are',
  past: 'was',
  pastParticiple: 'been',
  presentParticiple: 'being',
};

/** The parts of a verb: by the rules of English, except where the source gave them. Only its first word changes. */
export function principalParts({ infinitive, parts }: Pick<Verb, 'infinitive' | 'parts'>): PrincipalParts {
  if (infinitive === 'be') return BE;
  const space = infinitive.indexOf(' ');
  if (space > 0) {
    const head = Object.entries(principalParts({ infinitive: infinitive.slice(0, space), parts }));
    return { ...BE, ...Object.fromEntries(head.map(([part, form]) => [part, form + infinitive.slice(space)])) };
  }
  const [past, pastParticiple] = irregularPast(infinitive) ?? [regularPast(infinitive), regularPast(infinitive)];
  return {
    singular: singularOf(infinitive),
    plural: infinitive,
    past,
    pastParticiple,
    presentParticiple: presentParticipleOf(infinitive),
    ...parts,
  };
}

export const ABLE = 'be able to';

/** For "be able to see", "see"; for "be able to" itself, the empty text. */
export function abilityOf(infinitive: string): string | undefined {
  return infinitive.startsWith(ABLE) ? infinitive.slice(ABLE.length + 1) : undefined;
}
