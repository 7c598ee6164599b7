import { KINDS, type KindId } from '../../../image/kind.js';
import { isObjectKind, parseKind } from '../../language/kinds/index.js';
import { parseLiteral } from '../../language/quantities/index.js';
import { scanWords } from '../../language/quoted-text.js';
import { rawText, type Words } from '../../language/words.js';
import { identityProblems } from '../../problems/assertions/identity.js';
import { kindProblems } from '../../problems/assertions/kinds.js';
import { mapProblems } from '../../problems/assertions/map.js';
import { propertyProblems } from '../../problems/assertions/properties.js';
import { relationProblems } from '../../problems/assertions/relations.js';
import { refuse, type Message } from '../../problems/problem.js';
import { negatedEpithets } from './adjectives.js';
import { describe, instanceFor, realise } from './creation.js';
import { mappingRelation } from './directions.js';
import { certaintyFor, generalise, isNegative } from './generalisations.js';
import { ownerOf } from './having.js';
import { createInstance, narrowKind, narrowTo } from './instances.js';
import { refuseEquation } from './mismatches.js';
import { listItems, type NounPhrase } from './noun-phrases.js';
import { isAdjectival, isBareKind, isPosition, type DescriptionNoun, type Noun, type Position } from './nouns.js';
import { assignProperty, valuedProperty } from './property-values.js';
import { directionOf, joinWays, relateAll, relateInverted } from './relating.js';
import { exactInstance, resolve } from './resolve.js';
import type { Sentence } from './sentence.js';
import { isA, isNoun, kindIsA, subjectOf, type WorldContext } from './state.js';
import { discuss, discussOne } from './topics.js';
import { objectNamed, defineByValue, initialiseVariable } from './variables.js';

function isKindOfValue(noun: Noun, { world }: WorldContext): noun is DescriptionNoun & { kind: { id: KindId } } {
  return noun.type === 'description' && noun.kind !== undefined && !isObjectKind(noun.kind, world);
}

function isEnumerable(noun: Noun, context: WorldContext): noun is DescriptionNoun & { kind: { id: KindId } } {
  return isKindOfValue(noun, context) && context.world.kinds[noun.kind.id].form !== 'built-in';
}

/** Names values of a kind. Unlike objects, they are only ever named in full. */
export function nameValues(names: readonly Words[], kind: KindId, context: WorldContext): Noun[] {
  const { world, lexicon } = context;
  return names.map((words) => {
    if (lexicon.find('action', words)) refuse(kindProblems.PM_KindIsAction(rawText(words)));
    const namesakes = lexicon.lookup(words).filter(({ type }) => type === 'instance');
    const same = namesakes.find(({ id }) => world.instances[id].kind === kind) ?? namesakes[0];
    if (same) narrowKind(same.id, kind, context);
    return { type: 'instance', words, id: same?.id ?? createInstance(words, kind, context) };
  });
}

/** "The weight of the anvil is 50." */
function giveValue(noun: Noun & { type: 'property' }, { object, adverb }: Sentence, context: WorldContext): void {
  if (isNegative(adverb)) refuse(propertyProblems.PM_PropWithNegativeCertainty());
  const known = valuedProperty(noun.name, context);
  if (noun.owner?.type === 'description' && !isBareKind(noun.owner) && known !== undefined) {
    if (context.world.properties[known].adjectival)
      refuse(propertyProblems.PM_EOOwnerMutable(rawText(noun.owner.words)));
  }
  const owner = noun.owner ? ownerOf(noun.owner, context) : context.topic.subject;
  if (!owner) return refuse(propertyProblems.PM_NothingDiscussed(rawText(noun.name)));
  if (known !== undefined && isObjectKind(context.world.properties[known].kind, context.world)) {
    discuss([], objectNamed(object, context), context);
  }
  context.later(() => {
    const property =
      valuedProperty(noun.name, context) ?? refuse(propertyProblems.PM_NothingDiscussed(rawText(noun.name)));
    const subject = subjectOf(owner, context);
    assignProperty(subject, property, object, certaintyFor(subject, adverb), context);
  });
}

/** "The screen is 16:9" sets the property that has the name of that value's kind. */
function propertyNamedAfterKind(value: Words, context: WorldContext): Words | undefined {
  const kind = parseLiteral(value, context.world)?.kind;
  const name = kind && scanWords(context.world.kinds[kind.id].name, value[0]);
  return name && valuedProperty(name, context) !== undefined ? name : undefined;
}

/** A lone "east" or "above" leads from the subject of the last sentence. */
function withOrigins(nouns: readonly Noun[], lost: () => Message, context: WorldContext): Noun[] {
  return nouns.map((noun) => {
    const isDirection = noun.type === 'instance' && isA(noun.id, 'direction', context);
    const isLone = noun.type === 'related' && noun.terms.length === 0;
    const relation = isLone ? noun.relation : isDirection ? mappingRelation(noun.id, context) : undefined;
    if (relation === undefined) return noun;
    const { subject } = context.topic;
    if (!subject || !isNoun(subject)) return refuse(lost());
    return { type: 'related', words: noun.words, relation, reversed: false, terms: [subject] };
  });
}

/** Whether a direction on the other side of "is" would be a way to it, and not something said of the direction. */
function couldBeMapped(noun: Noun, context: WorldContext): boolean {
  if (noun.type === 'instance') return !isA(noun.id, 'direction', context);
  if (noun.type === 'description') return noun.kind !== undefined && !kindIsA(noun.kind.id, 'direction', context);
  return noun.type === 'new' || noun.type === 'called' || noun.type === 'nowhere' || noun.type === 'related';
}

function becomePlayer(noun: Noun, context: WorldContext): void {
  const [player] = realise(noun, context);
  if (player.type !== 'instance') return;
  narrowTo(player.id, 'person', context);
  context.player = player.id;
  discuss([player], [], context);
}

/** Says kinds, adjectives and positions of things that are named. */
function describeAll(
  subjects: readonly Noun[],
  said: readonly Noun[],
  sentence: Sentence,
  context: WorldContext,
): void {
  const { adverb } = sentence;
  const descriptions = said.filter((noun) => noun.type === 'description');
  const kind = descriptions.find((each) => each.kind)?.kind?.id ?? KINDS.object.id;
  if (adverb === 'usually' || adverb === 'seldom') refuse(identityProblems.PM_VagueAboutSpecific(adverb));
  const made = subjects.flatMap((noun) => {
    if (noun.type === 'instance' && kindIsA(kind, 'region', context) && !exactInstance(noun.words, context)) {
      if (!isA(noun.id, 'region', context))
        refuse(mapProblems.PM_ExistingRegion(context.world.instances[noun.id].name));
    }
    return realise(noun.type === 'new' ? instanceFor(noun, kind, context) : noun, context);
  });
  for (const noun of made) {
    for (const description of noun.type === 'instance' ? descriptions : []) {
      if (adverb === 'never' && description.kind) refuse(relationProblems.PM_NegativeCreation(adverb));
      const epithets = adverb === 'never' ? negatedEpithets(description.epithets) : description.epithets;
      if (noun.type === 'instance') describe(noun, { ...description, epithets }, context);
    }
  }
  const positions = said.filter(isPosition);
  if (positions.length > 0) relateAll(made, positions, sentence, context);
  else discuss(made, [], context);
}

function isPredicate(noun: Noun): boolean {
  return isPosition(noun) || (noun.type === 'description' && (noun.quantifier ?? 1) === 1);
}

function isNamed(noun: Noun): boolean {
  return noun.type === 'new' || noun.type === 'instance' || noun.type === 'called';
}

function assertOfKinds(
  subjects: readonly DescriptionNoun[],
  said: readonly Noun[],
  sentence: Sentence,
  context: WorldContext,
): void {
  const [first] = subjects;
  if (said.every(isAdjectival) && said.every(({ clauses }) => clauses.length === 0)) {
    for (const about of subjects) for (const each of said) generalise(about, each, sentence.adverb, context);
    if (first.kind && subjects.length === 1) discussOne({ type: 'kind', id: first.kind.id }, context);
  } else if (said.every(isAdjectival) || (said.some(isPosition) && said.every(isPredicate))) {
    const epithets = said.flatMap((noun) => (noun.type === 'description' ? noun.epithets : []));
    const positions = said.flatMap((noun): readonly Position[] =>
      isPosition(noun) ? [noun] : (noun as DescriptionNoun).clauses,
    );
    relateAll(
      subjects.map((noun) => ({ ...noun, epithets: [...noun.epithets, ...epithets] })),
      positions,
      sentence,
      context,
    );
  } else if (subjects.length === 1 && first.kind && sentence.plural && said.every(isNamed)) {
    describeAll(said, [{ ...first, quantifier: undefined }], sentence, context);
  } else refuseEquation(first, said[0], context);
}

/** Sentences whose subject or complement must be taken as written, before lists and prepositions are looked for. */
function assertValues(
  subjects: readonly Noun[],
  sentence: Sentence,
  object: NounPhrase,
  context: WorldContext,
): boolean {
  const { world, lexicon } = context;
  const [first] = subjects;
  const { subject, adverb } = sentence;
  const opening = parseKind(subject, world, lexicon);
  const enumerable = opening && !isObjectKind(opening, world) && world.kinds[opening.id].form !== 'built-in';
  if (enumerable && first.type !== 'property' && !adverb) {
    const said = resolve(object, 'complement', context);
    const names = listItems(sentence.object);
    const known = names.some((name) => lexicon.find('property', name) && said.every(isAdjectival));
    const foreign = said.every(isAdjectival) && !sentence.plural;
    if (!known && !foreign && !said.some(({ type }) => type === 'value') && !said.some(isBareKind)) {
      discuss(nameValues(names, opening.id, context), [], context);
      return true;
    }
  }
  const holds =
    object.type === 'related' &&
    !lexicon.find('instance', sentence.object) &&
    first.type === 'variable' &&
    isObjectKind(world.variables[first.id].kind, world);
  if (subjects.every(({ type }) => type === 'variable') && !holds) {
    for (const noun of subjects)
      if (noun.type === 'variable') initialiseVariable(noun.id, sentence.object, adverb, context);
    return true;
  }
  return false;
}

function assertOfPositions(
  positions: readonly Position[],
  said: readonly Noun[],
  sentence: Sentence,
  context: WorldContext,
): void {
  const [first] = positions;
  const [other] = said;
  const named = exactInstance(sentence.subject, context);
  const mapped = directionOf(first, context) !== undefined;
  if (
    named &&
    (said.every(isAdjectival) || (isPosition(other) && other.type !== 'nowhere' && !directionOf(other, context)))
  ) {
    describeAll([named], said, sentence, context);
  } else if (first.type === 'related' && other.type === 'related') {
    for (const way of positions)
      for (const back of said) {
        if (way.type !== 'related' || back.type !== 'related') return refuse(relationProblems.PM_RelationsEquated());
        joinWays(way, back, context);
      }
  } else if (first.type === 'nowhere' && !isPosition(other) && !isNamed(other))
    refuse(mapProblems.PM_NowhereDescribed());
  else if (isPosition(other) && !(mapped && other.type === 'nowhere')) refuse(relationProblems.PM_RelationsEquated());
  else {
    // "East of the Hall is the Porch and west of the Yard" goes on to place the Porch again.
    const things = said.filter((noun) => noun === other || !isPosition(noun));
    relateInverted([...positions, ...said.slice(1).filter(isPosition)], things, sentence, context);
  }
}

/** Any sentence whose verb is "to be", other than those that declare kinds and variables. */
export function assertBeing(sentence: Sentence, subject: NounPhrase, object: NounPhrase, context: WorldContext): void {
  let subjects = resolve(subject, 'subject', context);
  if (assertValues(subjects, sentence, object, context)) return;
  let said = resolve(object, 'complement', context);
  const [first] = subjects;
  const [head] = said;
  const { adverb } = sentence;

  if (first.type === 'property' && !(head.type === 'related' && first.owner && directionOf(head, context))) {
    const isName = first.owner?.type === 'new' && head.type === 'description' && head.kind !== undefined;
    if (!isName && (first.owner || !(isBareKind(head) || isPosition(head)) || isAdjectival(head))) {
      for (const noun of subjects)
        giveValue(noun.type === 'property' ? noun : { ...first, owner: noun }, sentence, context);
      return;
    }
    subjects = subjects.map((noun) => (noun.type === 'property' ? { type: 'new', words: noun.words } : noun));
  }
  const defines = adverb === 'always' || adverb === 'initially';
  if (
    defines &&
    !isPosition(head) &&
    (head.type !== 'description' || context.lexicon.find('instance', sentence.object))
  ) {
    const isFree = (noun: Noun): boolean => noun.type !== 'description' && !exactInstance(noun.words, context);
    if (subjects.every(isFree) && !('isPlayer' in first)) return defineByValue(sentence, context);
  }
  if (said.length === 1 && isEnumerable(head, context) && subjects.every(({ type }) => type !== 'value')) {
    if (first.type === 'called') refuse(identityProblems.PM_EquatesSomethingToValue());
    return describeAll(nameValues(listItems(sentence.subject), head.kind.id, context), said, sentence, context);
  }

  const measure = head.type === 'value' && said.length === 1 ? propertyNamedAfterKind(head.words, context) : undefined;
  if (measure && subjects.every((noun) => isNamed(noun) || isBareKind(noun))) {
    for (const owner of subjects)
      giveValue({ type: 'property', words: owner.words, name: measure, owner }, sentence, context);
    return;
  }

  if (couldBeMapped(head, context)) subjects = withOrigins(subjects, mapProblems.PM_NoMapOrigin, context);
  if (first.type === 'value' && head.type === 'instance' && isA(head.id, 'direction', context)) {
    refuse(mapProblems.PM_MapNonObject(rawText(first.words)));
  }
  if (couldBeMapped(first, context)) said = withOrigins(said, mapProblems.PM_WayFromUnclear, context);

  if (subjects.every(isPosition)) return assertOfPositions(subjects, said, sentence, context);
  if (subjects.every((noun) => noun.type === 'description')) return assertOfKinds(subjects, said, sentence, context);
  if (said.every(isPosition)) return void relateAll(subjects, said, sentence, context);
  if ('isPlayer' in first && subjects.length === 1 && isNamed(head)) return becomePlayer(head, context);
  const odd = subjects.find((noun) => !isNamed(noun));
  const unsaid = said.find((noun) => !isPredicate(noun) || (isKindOfValue(noun, context) && first.type === 'value'));
  if (odd || unsaid) refuseEquation(odd ?? first, unsaid ?? head, context);
  describeAll(subjects, said, sentence, context);
}
