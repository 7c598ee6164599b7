import { KINDS, type KindId } from '../../../image/kind.js';
import type { InstanceId } from '../../../image/symbols/world.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { placeOf, rawText } from '../../language/words.js';
import { kindProblems } from '../../problems/assertions/kinds.js';
import { mapProblems } from '../../problems/assertions/map.js';
import { nameProblems } from '../../problems/assertions/names.js';
import { relationProblems } from '../../problems/assertions/relations.js';
import { refuse } from '../../problems/problem.js';
import { assertEpithets } from './adjectives.js';
import { addInstance, createInstance, narrowKind } from './instances.js';
import { isNewKindOfValue, nameValues } from './named-values.js';
import {
  namedFirst,
  type DescriptionNoun,
  type InstanceNoun,
  type Noun,
  type PlaceNoun,
  type Position,
  type RelatedNoun,
} from './nouns.js';
import { assertPair } from './pairs.js';
import { assignPropertyList } from './property-values.js';
import { exactInstance, knownMeaning } from './resolve.js';
import { describeWords } from './descriptions.js';
import { idOf, infer, isA, subjectOf, type WorldContext } from './state.js';

const MOST_DUPLICATES = 100;

/** Makes the instance that a new name stands for, unless this very sentence has made it already. */
export function instanceFor(noun: Noun, kind: KindId, context: WorldContext): InstanceNoun {
  const { words, having } = noun;
  const id = exactInstance(words, context)?.id ?? createInstance(words, kind, context);
  return { type: 'instance', words, id, having };
}

/** Gives the values after "with". */
function giveProperties(instance: InstanceNoun, words: Noun['having'], context: WorldContext): void {
  if (words) context.later(() => assignPropertyList(subjectOf(instance, context), words, 'certain', context));
}

/** Makes a description true of an instance. */
export function describe(instance: InstanceNoun, description: DescriptionNoun, context: WorldContext): void {
  const { kind, epithets, clauses, having } = description;
  if (kind) narrowKind(idOf(instance, context), kind.id, context);
  if (epithets.length > 0) {
    context.later(() => assertEpithets(subjectOf(instance, context), epithets, 'certain', context));
  }
  for (const clause of clauses) place(instance, realisePosition(clause, context), context, true);
  giveProperties(instance, having, context);
}

function realiseCalled(noun: Noun & { type: 'called' }, context: WorldContext): InstanceNoun {
  const { name } = noun;
  const what =
    noun.what.type === 'description'
      ? noun.what
      : describeWords(noun.what.words, context, (term) => knownMeaning(term, 'term', context));
  if (!what) return refuse(nameProblems.PM_CalledWithoutKind(rawText(noun.what.words)));
  if (typeof what.quantifier === 'number' && what.quantifier > 1) refuse(nameProblems.PM_MultipleCalled());
  const kind = what.kind?.id ?? KINDS.object.id;
  const same = exactInstance(name, context);
  const instance: InstanceNoun = {
    type: 'instance',
    words: name,
    id: same?.id ?? createInstance(name, kind, context, true),
  };
  describe(instance, what, context);
  return instance;
}

/** Makes the things that "three coins" stands for. `make` can give them names. */
export function realiseDescription(
  description: DescriptionNoun,
  context: WorldContext,
  make?: (kind: KindId) => InstanceId,
): InstanceNoun[] {
  const { kind, quantifier = 1, words, calling } = description;
  if (!kind) return refuse(relationProblems.PM_IntangibleRelated(rawText(words)));
  if (quantifier === 'vague') refuse(relationProblems.PM_ComplexDeterminer());
  if (quantifier === 'every') refuse(relationProblems.PM_EveryWrongSide());
  if (quantifier > MOST_DUPLICATES) refuse(kindProblems.PM_TooManyDuplicates(MOST_DUPLICATES));
  const { form, name } = context.world.kinds[kind.id];
  if (form === 'built-in' || form === 'unit') refuse(kindProblems.PM_CantCreateImplicitly(name));
  if (!make && !calling && !isObjectKind(kind, context.world)) refuse(relationProblems.PM_KOVRelated(name));
  return Array.from({ length: quantifier }, () => {
    const named = calling && !make ? createInstance(calling, kind.id, context, true) : make?.(kind.id);
    const instance = { type: 'instance', words, id: named ?? addInstance('', undefined, kind.id, context) } as const;
    describe(instance, description, context);
    return instance;
  });
}

/** Brings into being whatever a noun names or describes. Anything else is given back as it is. */
export function realise(noun: Noun, context: WorldContext): Noun[] {
  if (noun.type === 'called') return [realiseCalled(noun, context)];
  if (noun.type === 'description') return realiseDescription(noun, context);
  if (noun.type !== 'new' && noun.type !== 'instance') return [noun];
  const instance = noun.type === 'new' ? instanceFor(noun, KINDS.object.id, context) : noun;
  giveProperties(instance, instance.having, context);
  return [{ ...instance, having: undefined }];
}

/** Creates the terms of a position, other than those of "every". */
export function realisePosition<P extends Position>(position: P, context: WorldContext): P {
  if (position.type !== 'related') return position;
  const { form, left, right } = context.world.relations[position.relation];
  const terms = namedFirst(position.terms).flatMap((term): Noun[] => {
    if (term.type === 'description' && term.quantifier === 'every') return [term];
    if (term.type === 'description' && term.quantifier === 'vague') refuse(relationProblems.PM_CantAssertQuantifier());
    const kind = position.reversed ? left : right;
    if (term.type === 'new' && form.type === 'stored' && isNewKindOfValue(kind, context))
      return nameValues([term.words], kind.id, context);
    // The value of a property may be an adjective, or a name that a later sentence makes.
    const isValue = form.type === 'property' && !position.reversed && !takesObject(form.property, context);
    return isValue ? [{ type: 'value', words: term.words }] : realise(term, context);
  });
  return { ...position, terms };
}

function takesObject(property: number, { world }: WorldContext): boolean {
  return property >= 0 && isObjectKind(world.properties[property].kind, world);
}

function putIn(noun: Noun, { type, negated }: PlaceNoun, context: WorldContext): void {
  if (type === 'everywhere' && negated) refuse(mapProblems.PM_CantAssertNegatedEverywhere());
  if (negated) refuse(relationProblems.PM_CantAssertNegatedRelations());
  if (noun.type === 'nothing') refuse(mapProblems.PM_HereFailedOnNothing());
  if (noun.type !== 'instance' || !isObjectKind(context.world.instances[noun.id].kind, context.world)) {
    return refuse(
      mapProblems[type === 'everywhere' ? 'PM_ValueEverywhere' : 'PM_NonInstanceHere'](rawText(noun.words)),
    );
  }
  const topics = context.discussed.length;
  context.later(() => {
    const object = idOf(noun, context);
    if (type === 'everywhere' && !isA(object, 'backdrop', context)) refuse(mapProblems.PM_EverywhereNonBackdrop());
    infer(context, type === 'here' ? { type, object, topics } : { type, object });
  });
}

/** Records that each instance of a kind stands in a relation to some terms. */
export function addAssembly(
  every: DescriptionNoun,
  { relation, reversed, terms }: Pick<RelatedNoun, 'relation' | 'reversed' | 'terms'>,
  context: WorldContext,
): void {
  const { kind, epithets, clauses } = every;
  if (!kind || epithets.length + clauses.length > 0) return refuse(relationProblems.PM_ComplexEvery());
  const { form, name } = context.world.kinds[kind.id];
  if (form === 'built-in' || form === 'unit') refuse(relationProblems.PM_AssemblyOnFixedKind(name));
  const kept = terms.flatMap((term) => {
    if (term.type === 'description' && term.quantifier === 'every') refuse(relationProblems.PM_AssemblyOnBothSides());
    return term.type === 'new' ? realise(term, context) : [term];
  });
  const place = placeOf(context.sentence);
  context.assemblies.push({ kind: kind.id, relation, reversed, terms: kept, done: [], place });
  context.world.instances.forEach((_, id) => id > 0 && context.unassembled.push(id));
}

/** Puts something that exists in a position whose terms exist. In a relative clause, a way on the map is one-way. */
export function place(noun: Noun, position: Position, context: WorldContext, inClause = false): void {
  if (position.type !== 'related') return putIn(noun, position, context);
  if (position.negated) refuse(relationProblems.PM_CantAssertNegatedRelations());
  const { relation, reversed } = position;
  for (const term of position.terms) {
    if (term.type === 'description') refuse(relationProblems.PM_EveryWrongSide());
    if (term.type === 'property') refuse(relationProblems.PM_XofYRelated());
    const [left, right] = reversed ? [term, noun] : [noun, term];
    context.later(() => assertPair(relation, left, right, !inClause, context));
  }
}
