import type { Place } from '../place.js';
import type { RelationId } from './world.js';

export type VerbId = number;

/** One way to use a verb in a sentence: "to be" with "inside" means the reversed containment relation. */
export interface VerbMeaning {
  /** Lower-case words after the verb, or empty. */
  readonly preposition: string;
  readonly relation: RelationId;
  /** The subject is the relation's right term. */
  readonly reversed: boolean;
  readonly place?: Place;
}

export interface PrincipalParts {
  readonly singular: string;
  readonly plural: string;
  readonly past: string;
  readonly pastParticiple: string;
  readonly presentParticiple: string;
}

export interface Verb {
  /** Without "to": one word, or "be able to" and at most one more. A verb with no meaning may be longer. */
  readonly infinitive: string;
  readonly meanings: readonly VerbMeaning[];
  /** The parts that the source spelled out. */
  readonly parts?: Partial<PrincipalParts>;
}
