import { abilityOf, principalParts } from '../../../image/english/principal-parts.js';
import type { Verb, VerbId } from '../../../image/symbols/verbs.js';

/** The form that goes with "we", which is how source text names a verb: "are", "carry", "can see". */
export function pluralFormOf(verb: Verb): string {
  const ability = abilityOf(verb.infinitive);
  if (ability !== undefined) return `can ${ability}`.trim();
  return verb.infinitive === 'be' ? principalParts(verb).plural : (verb.parts?.plural ?? verb.infinitive);
}

/** Finds a verb by its plural form or its infinitive. */
export function verbNamed(verbs: readonly Verb[], name: string): VerbId | undefined {
  const id = verbs.findIndex((verb) => verb.infinitive === name || pluralFormOf(verb) === name);
  return id < 0 ? undefined : id;
}
