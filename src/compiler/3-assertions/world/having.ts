import type { Subject } from '../../../image/symbols/world.js';
import { isObjectKind, parseKind } from '../../language/kinds/index.js';
import { keyOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { propertyProblems } from '../../problems/assertions/properties.js';
import { refuse } from '../../problems/problem.js';
import { isAdjective } from './adjectives.js';
import { realise } from './creation.js';
import { canHaveProperties, certaintyFor, isNegative } from './generalisations.js';
import { kindOfPhrase, listItems, type NounPhrase } from './noun-phrases.js';
import { isBareKind, isUniversal, type InstanceNoun, type Noun } from './nouns.js';
import { calledProperties, declareProperty, propertyKind } from './properties.js';
import { assignPropertyList, propertyPrefix } from './property-values.js';
import { relateAll } from './relating.js';
import { isPropertyName, resolve } from './resolve.js';
import type { Sentence } from './sentence.js';
import { libraryKind, subjectOf, type WorldContext } from './state.js';
import { discussOne } from './topics.js';

/** Notes the properties that a sentence will declare, which other sentences may use before it. */
export function noticeProperties({ object }: Sentence, context: WorldContext): void {
  for (const { name } of calledProperties(object) ?? []) context.propertyNames.add(keyOf(withoutArticle(name)));
}

/** The kind or instance that is to have a property. */
export function ownerOf(noun: Noun, context: WorldContext): InstanceNoun | Subject {
  const [owner] = noun.type === 'description' ? [noun] : realise(noun, context);
  if (owner.type === 'instance') return owner;
  if (owner.type === 'variable') refuse(propertyProblems.PM_VariableCantHaveProperties(rawText(noun.words)));
  if (owner.type !== 'description') return refuse(propertyProblems.PM_BadInferenceSubject(rawText(noun.words)));
  if (!isBareKind(owner)) return refuse(propertyProblems.PM_GeneralitySpec(rawText(noun.words)));
  return { type: 'kind', id: owner.kind.id };
}

function declare(
  nouns: readonly Noun[],
  declared: readonly { kind: Words; name: Words }[],
  context: WorldContext,
): void {
  for (const noun of nouns) {
    if (noun.type === 'value') refuse(propertyProblems.PM_HasNoVariables(rawText(noun.words)));
    const owner = ownerOf(noun, context);
    if (owner.type === 'kind' && !canHaveProperties(owner.id, context)) {
      const { name } = context.world.kinds[owner.id];
      refuse(
        propertyProblems[name === 'action name' ? 'PM_ValueCantHaveVProperties2' : 'PM_ValueCantHaveVProperties'](name),
      );
    }
    if (nouns.length === 1) discussOne(owner, context);
    for (const { kind, name } of declared) {
      const id = declareProperty(name, propertyKind(kind, name, context), subjectOf(owner, context), context);
      // The player may yet turn out to be someone else.
      if ('isPlayer' in owner) {
        const known = context.world.properties[id].kind;
        context.afterCreation(() => declareProperty(name, known, subjectOf(owner, context), context));
      }
    }
  }
}

function giveValues(nouns: readonly Noun[], { object, adverb }: Sentence, context: WorldContext): void {
  if (isNegative(adverb)) refuse(propertyProblems.PM_PropWithNegativeCertainty());
  for (const noun of nouns) {
    if (noun.type === 'value') refuse(propertyProblems.PM_PropForBadKOV(rawText(noun.words)));
    const owner = ownerOf(noun, context);
    if (nouns.length === 1) discussOne(owner, context);
    context.later(() => {
      const subject = subjectOf(owner, context);
      assignPropertyList(subject, object, certaintyFor(subject, adverb), context);
    });
  }
}

/** "To have" declares properties, gives them values, or else means carrying. */
export function assertHaving(sentence: Sentence, subject: NounPhrase, object: NounPhrase, context: WorldContext): void {
  const { world, lexicon } = context;
  const words = sentence.object;
  if (kindOfPhrase(sentence.subject)) refuse(propertyProblems.PM_TooVagueForVariables());
  const owners = resolve(subject, 'term', context);
  const called = calledProperties(words);
  if (called) return declare(owners, called, context);

  const items = listItems(words);
  const kinds = items.flatMap((item) => parseKind(item, world, lexicon) ?? []);
  const carriers = owners.every((owner) => owner.type !== 'description' || isUniversal(owner));
  if (kinds.length === items.length) {
    if (kinds.some((kind) => isObjectKind(kind, world))) refuse(propertyProblems.PM_BareObjectProperty(rawText(words)));
    return declare(
      owners,
      items.map((item) => ({ kind: item, name: item })),
      context,
    );
  }
  if (isAdjective(words, context)) refuse(propertyProblems.PM_HasBareAdjective(rawText(words)));
  const relation = lexicon.find('relation', 'possession relation')?.id;
  const listsValues = propertyPrefix(items[0], context) !== undefined || isPropertyName(items[0], context);
  const things = listsValues ? [] : resolve(object, 'term', context);
  const tangible = things.every(
    ({ type, words }) => type !== 'value' && !words.some(({ text }) => /^["\d]/.test(text)),
  );
  if (listsValues || !tangible || !carriers || relation === undefined || libraryKind('person', context) === undefined) {
    return giveValues(owners, sentence, context);
  }
  relateAll(owners, [{ type: 'related', words, relation, reversed: false, terms: things }], sentence, context);
}
