import type { RelationId } from './world.js';

export type VerbId = number;

/** One way to use a verb in a sentence: "to be" with "inside" means the reversed containment relation. */
export interface VerbMeaning {
  /** Lower-case words after the verb, or empty. */
  readonly preposition: string;
  readonly relation: RelationId;
  /** The subject is the relation's right term. */
  readonly reversed: boolean;
}

export interface Verb {
  /** Without "to". */
  readonly infinitive: string;
  readonly meanings: readonly VerbMeaning[];
}
