import { isObjectKind } from '../../language/kinds/index.js';
import { rawText } from '../../language/words.js';
import { mapProblems } from '../../problems/assertions/map.js';
import { relationProblems } from '../../problems/assertions/relations.js';
import { refuse } from '../../problems/problem.js';
import { addAssembly, place, realise, realisePosition } from './creation.js';
import { certaintyFor, isNegative } from './generalisations.js';
import { isBareKind, isUniversal, namedFirst, type DescriptionNoun, type Noun, type Position } from './nouns.js';
import { assignProperty } from './property-values.js';
import type { Sentence } from './sentence.js';
import { kindIsA, type WorldContext } from './state.js';
import { discuss, discussOne } from './topics.js';

function termsOf(positions: readonly Position[]): Noun[] {
  return positions.flatMap((position) => (position.type === 'related' ? position.terms : []));
}

export function directionOf(noun: Noun, { world }: WorldContext): number | undefined {
  const form = noun.type === 'related' ? world.relations[noun.relation].form : undefined;
  return form?.type === 'map' ? form.direction : undefined;
}

/** "A coin is in every purse": the nouns are made afresh for each instance of the position's kind. */
function assembleAround(nouns: readonly Noun[], positions: readonly Position[], context: WorldContext): Position[] {
  return positions.flatMap((position): Position[] => {
    if (position.type !== 'related' || !position.terms.some(isUniversal)) return [position];
    if (nouns.some(({ type }) => type === 'instance')) refuse(relationProblems.PM_EveryWrongSide());
    for (const every of position.terms.filter(isUniversal)) {
      addAssembly(every, { relation: position.relation, reversed: !position.reversed, terms: nouns }, context);
    }
    const terms = position.terms.filter((term) => !isUniversal(term));
    return terms.length > 0 ? [{ ...position, terms }] : [];
  });
}

/** "A person usually weighs 70kg" is about the kind. Gives whether the position is of that sort. */
function relateKind(noun: DescriptionNoun, position: Position, { adverb }: Sentence, context: WorldContext): boolean {
  if (position.type !== 'related' || position.reversed || !isBareKind(noun)) return false;
  const { form, name } = context.world.relations[position.relation];
  if (form.type !== 'property' || typeof noun.quantifier === 'number') return false;
  const subject = { type: 'kind', id: noun.kind.id } as const;
  discussOne(subject, context);
  context.later(() => {
    const property = context.lexicon.find('property', name)?.id;
    if (property === undefined) return;
    assignProperty(subject, property, position.terms[0].words, certaintyFor(subject, adverb), context);
  });
  return true;
}

/** A lone kind cannot open a sentence that places it, since that could as well be meant of all its instances. */
function checkNameless(noun: DescriptionNoun, position: Position, opens: boolean, context: WorldContext): void {
  if (!noun.kind || noun.quantifier !== undefined || noun.calling) return;
  const { name } = context.world.kinds[noun.kind.id];
  if (!isObjectKind(noun.kind, context.world)) {
    if (position.type === 'here') refuse(mapProblems.PM_NonInstanceHere(name));
    refuse(position.type === 'nowhere' ? mapProblems.PM_KindNowhere(name) : relationProblems.PM_KOVRelated(name));
  }
  if (!opens && kindIsA(noun.kind.id, 'region', context)) refuse(mapProblems.PM_RegionRelated());
  if (!opens) return;
  if (position.type === 'everywhere') refuse(mapProblems.PM_KindOfBackdropEverywhere());
  if (position.type === 'nowhere') refuse(mapProblems.PM_KindNowhere(name));
  const isValue = (term: Noun): boolean =>
    term.type === 'value' ||
    (term.type === 'instance' && !isObjectKind(context.world.instances[term.id].kind, context.world));
  const toValue = position.type === 'related' && position.terms.some(isValue);
  refuse(relationProblems[toValue ? 'PM_KindRelatedToValue' : 'PM_KindRelated'](name));
}

function checkAdverb({ adverb }: Sentence): void {
  if (adverb === 'initially') refuse(relationProblems.PM_MisplacedInitially());
  if (adverb && isNegative(adverb)) refuse(relationProblems.PM_NegativeCreation(adverb));
}

/** Relates a sentence's subjects to the positions after its verb. Gives the subjects, which now exist. */
export function relateAll(
  subjects: readonly Noun[],
  said: readonly Position[],
  sentence: Sentence,
  context: WorldContext,
  existential = false,
): Noun[] {
  checkAdverb(sentence);
  const positions = assembleAround(subjects, said, context);
  if (positions.length === 0) return [];
  const made = namedFirst(subjects).flatMap((noun) => {
    if (noun.type === 'property') refuse(relationProblems.PM_XofYRelated());
    if (noun.type !== 'description') return realise(noun, context);
    if (positions.every((position) => relateKind(noun, position, sentence, context))) return [];
    if (noun.quantifier !== 'every') {
      checkNameless(noun, positions[0], !existential, context);
      return realise(noun, context);
    }
    for (const position of positions) {
      if (position.type !== 'related') refuse(mapProblems.PM_KindNowhere(rawText(noun.words)));
      addAssembly(noun, position, context);
    }
    return [];
  });
  if (made.length === 0) return made;
  const realised = positions.map((position) => realisePosition(position, context));
  for (const noun of made) for (const position of realised) place(noun, position, context);
  discuss(made, [], context);
  return made;
}

/** "In the box is a key." */
export function relateInverted(
  said: readonly Position[],
  nouns: readonly Noun[],
  sentence: Sentence,
  context: WorldContext,
): void {
  checkAdverb(sentence);
  const positions = assembleAround(nouns, said, context).map((position) => realisePosition(position, context));
  if (positions.length === 0) return;
  const made = namedFirst(nouns).flatMap((noun) => {
    if (noun.type === 'property') refuse(relationProblems.PM_XofYRelated());
    if (noun.type === 'description') checkNameless(noun, positions[0], false, context);
    if (!isUniversal(noun)) return realise(noun, context);
    for (const position of positions) if (position.type === 'related') addAssembly(noun, position, context);
    return [];
  });
  for (const noun of made) for (const position of positions) place(noun, position, context);
  discuss(termsOf(positions), made, context);
}
