import type { Kind, KindId } from '../../../image/kind.js';
import type { Place } from '../../../image/place.js';
import type { Subject } from '../../../image/symbols/world.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { placeOf, rawText } from '../../language/words.js';
import { propertyProblems } from '../../problems/assertions/properties.js';
import { relationProblems } from '../../problems/assertions/relations.js';
import { refuse } from '../../problems/problem.js';
import type { Certainty, Quality } from '../facts.js';
import { assertEpithets, negatedEpithets, qualityOf } from './adjectives.js';
import { isBareKind, type DescriptionNoun, type Epithet } from './nouns.js';
import { assignPropertyList } from './property-values.js';
import type { Adverb } from './sentence.js';
import { libraryKind, type WorldContext } from './state.js';

/** What is said of a kind holds only by default, unless it is "always" or "never" so. */
export function certaintyFor(subject: Subject, adverb: Adverb | undefined): Certainty {
  if (adverb === 'usually' || adverb === 'seldom') return 'likely';
  return subject.type === 'instance' || adverb === 'always' || adverb === 'never' ? 'certain' : 'likely';
}

export function isNegative(adverb: Adverb | undefined): boolean {
  return adverb === 'never' || adverb === 'seldom';
}

export function canHaveProperties(kind: Kind | KindId, { world }: WorldContext): boolean {
  const { form } = world.kinds[typeof kind === 'number' ? kind : kind.id];
  return isObjectKind(kind, world) || form === 'enumeration' || form === 'undecided';
}

function definitionOf({ words }: Epithet, { world, lexicon }: WorldContext): Place | undefined {
  const name = lexicon.find('adjective', words);
  return name && world.adjectives[name.id].place;
}

/** "A locked door is usually closed." */
function imply(
  given: DescriptionNoun,
  then: readonly Epithet[],
  adverb: Adverb | undefined,
  context: WorldContext,
): void {
  if (given.clauses.length > 0) refuse(relationProblems.PM_RelationAPL());
  if (adverb !== 'usually' && adverb !== 'seldom') refuse(propertyProblems.PM_ImplicationCertain());
  const place = placeOf(context.sentence);
  context.later(() => {
    const subject = { type: 'kind', id: given.kind?.id ?? libraryKind('thing', context) ?? 0 } as const;
    const quality = (epithet: Epithet): Quality =>
      qualityOf(epithet, subject, context) ??
      refuse(
        propertyProblems.PM_BadImplicationDomain(rawText(epithet.words)),
        context.sentence,
        definitionOf(epithet, context),
      );
    const implication = { kind: given.kind?.id, given: given.epithets.map(quality), then: then.map(quality), place };
    if (implication.then.some(({ property }) => !context.world.properties[property].eitherOr)) {
      refuse(propertyProblems.PM_ImplicationValueProperty());
    }
    context.implications.push(implication);
  });
}

/** Says adjectives, and any values after "with", of a kind or of those of its instances that fit a description. */
export function generalise(
  about: DescriptionNoun,
  said: Pick<DescriptionNoun, 'epithets' | 'having'>,
  adverb: Adverb | undefined,
  context: WorldContext,
): void {
  const epithets = isNegative(adverb) ? negatedEpithets(said.epithets) : said.epithets;
  if (about.quantifier === 'vague') refuse(relationProblems.PM_ComplexDeterminer());
  if (typeof about.quantifier === 'number' && about.quantifier > 1) refuse(relationProblems.PM_MultiplyVague());
  const general: DescriptionNoun = about;
  if (!isBareKind(about)) return imply(general, epithets, adverb, context);
  const subject = { type: 'kind', id: about.kind.id } as const;
  const certainty = certaintyFor(subject, adverb);
  context.later(() => {
    assertEpithets(subject, epithets, certainty, context);
    if (said.having) assignPropertyList(subject, said.having, certainty, context);
  });
}
