import type { Constant } from '../../../image/constant.js';
import type { KindId } from '../../../image/kind.js';
import type { Place } from '../../../image/place.js';
import type { InstanceId, RelationId, Subject } from '../../../image/symbols/world.js';
import { isSubkind } from '../../language/kinds/index.js';
import { placeOf, type Words } from '../../language/words.js';
import type { AssertionContext } from '../context.js';
import type { Certainty, Fact, Implication, Inference } from '../facts.js';
import type { InstanceNoun, Noun } from './nouns.js';

/** "Every person wears a hat": something to do for each instance of a kind. */
export interface Assembly {
  readonly kind: KindId;
  readonly relation: RelationId;
  /** The instance is the relation's right term. */
  readonly reversed: boolean;
  readonly terms: readonly Noun[];
  readonly done: InstanceId[];
  readonly place: Place;
}

/** What ordinary assertions leave for the layer above and for the model stage. */
export interface Knowledge {
  readonly inferences: Inference[];
  readonly implications: Implication[];
  readonly assemblies: Assembly[];
  /** Everything that sentences have been about, in order, for "here". */
  readonly discussed: InstanceId[];
  /** By variable, for those defined with "is always". */
  readonly constants: Record<number, Constant>;
}

/** What the latest sentences were about. */
export interface Topic {
  /** What a lone text, a lone direction or a property with no owner belongs to. */
  subject?: InstanceNoun | Subject;
  /** What "it" means. After "In the Hall is a vase" this is the vase, but the subject is the Hall. */
  antecedent?: InstanceNoun | Subject;
  several?: boolean;
}

/** The context of ordinary assertions. */
export interface WorldContext extends AssertionContext, Knowledge {
  /** The valued properties that this layer declares anywhere, so that "the X of Y" can come first. */
  readonly propertyNames: Set<string>;
  /** Instances made or narrowed since assemblies were last applied. */
  readonly unassembled: InstanceId[];
  /** The sentence in hand. */
  readonly sentence: Words;
  topic: Topic;
  player: InstanceId;
  /** Does the work once every name exists. */
  later(work: () => void): void;
  /** Does the work at the end of the pass that creates things. */
  afterCreation(work: () => void): void;
}

export function infer(context: WorldContext, fact: Fact, certainty: Certainty = 'certain'): void {
  context.inferences.push({ ...fact, certainty, place: placeOf(context.sentence) });
}

/** Right only once every sentence has had its chance to say who the player is. */
export function idOf(noun: InstanceNoun, context: WorldContext): InstanceId {
  return noun.isPlayer ? context.player : noun.id;
}

export function isNoun(owner: InstanceNoun | Subject): owner is InstanceNoun {
  return 'words' in owner;
}

export function subjectOf(owner: InstanceNoun | Subject, context: WorldContext): Subject {
  return isNoun(owner) ? { type: 'instance', id: idOf(owner, context) } : owner;
}

/** One of the library's kinds, which Basic Inform lacks. */
export function libraryKind(name: string, context: Pick<AssertionContext, 'lexicon'>): KindId | undefined {
  return context.lexicon.find('kind', name)?.id;
}

export function kindIsA(kind: KindId, name: string, context: Pick<AssertionContext, 'lexicon' | 'world'>): boolean {
  const ancestor = libraryKind(name, context);
  return ancestor !== undefined && isSubkind(kind, ancestor, context.world);
}

export function isA(instance: InstanceId, name: string, context: Pick<AssertionContext, 'lexicon' | 'world'>): boolean {
  return kindIsA(context.world.instances[instance].kind, name, context);
}

export function kindOfSubject({ type, id }: Subject, context: Pick<AssertionContext, 'world'>): KindId {
  return type === 'kind' ? id : context.world.instances[id].kind;
}

/** The name by which the VM keeps a relation, if it does. */
export function intrinsicOf(relation: RelationId, context: WorldContext): string | undefined {
  const { form } = context.world.relations[relation];
  return form.type === 'intrinsic' ? form.name : undefined;
}
