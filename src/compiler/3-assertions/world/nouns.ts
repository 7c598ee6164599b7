import type { Kind } from '../../../image/kind.js';
import type { InstanceId, RelationId, VariableId } from '../../../image/symbols/world.js';
import type { Words } from '../../language/words.js';

/** An adjective as written. What it means depends on what it is applied to. */
export interface Epithet {
  readonly words: Words;
  readonly negated: boolean;
}

interface Base {
  readonly words: Words;
  /** What follows "with". */
  readonly having?: Words;
}

export interface InstanceNoun extends Base {
  readonly type: 'instance';
  readonly id: InstanceId;
  /** It stands for whoever the player turns out to be. */
  readonly isPlayer?: boolean;
}

/** A kind, adjectives, or both, and perhaps a relative clause. */
export interface DescriptionNoun extends Base {
  readonly type: 'description';
  readonly kind?: Kind;
  readonly epithets: readonly Epithet[];
  readonly clauses: readonly Position[];
  readonly quantifier?: number | 'every' | 'vague';
  /** From "(called its lid)". */
  readonly calling?: Words;
}

/** "In the box": one term of a relation, waiting for the other. */
export interface RelatedNoun extends Base {
  readonly type: 'related';
  readonly relation: RelationId;
  /** What it is said of is the right term. */
  readonly reversed: boolean;
  readonly terms: readonly Noun[];
  readonly negated?: boolean;
}

export interface PlaceNoun extends Base {
  readonly type: 'here' | 'nowhere' | 'everywhere';
  readonly negated?: boolean;
}

export type Position = RelatedNoun | PlaceNoun;

/** What one item of a noun phrase means. It is plain data, since assemblies keep it. */
export type Noun =
  | InstanceNoun
  | DescriptionNoun
  | Position
  | (Base &
      (
        | { readonly type: 'new' }
        | { readonly type: 'nothing' }
        /** A literal, or the name of a rule, a table or the like. */
        | { readonly type: 'value' }
        | { readonly type: 'variable'; readonly id: VariableId }
        | { readonly type: 'called'; readonly what: Noun; readonly name: Words }
        /** With no owner, it belongs to whatever is being discussed. */
        | { readonly type: 'property'; readonly name: Words; readonly owner?: Noun }
      ));

export function isPosition(noun: Noun): noun is Position {
  return noun.type === 'related' || noun.type === 'here' || noun.type === 'nowhere' || noun.type === 'everywhere';
}

export function isNamed(noun: Noun): boolean {
  return noun.type === 'new' || noun.type === 'instance' || noun.type === 'called';
}

/** A sentence makes the things that it names before those that it only describes. */
export function namedFirst(nouns: readonly Noun[]): Noun[] {
  return nouns.toSorted((a, b) => Number(a.type === 'description') - Number(b.type === 'description'));
}

export function isAdjectival(noun: Noun): noun is DescriptionNoun & { readonly kind: undefined } {
  return noun.type === 'description' && noun.kind === undefined;
}

export function isUniversal(noun: Noun): noun is DescriptionNoun & { readonly quantifier: 'every' } {
  return noun.type === 'description' && noun.quantifier === 'every';
}

export function isBareKind(noun: Noun): noun is DescriptionNoun & { readonly kind: Kind } {
  return noun.type === 'description' && noun.kind !== undefined && noun.epithets.length + noun.clauses.length === 0;
}
