import { KINDS } from '../../../image/kind.js';
import type { PropertyId, Subject } from '../../../image/symbols/world.js';
import { isObjectKind, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { parseLiteral } from '../../language/quantities/index.js';
import { isQuoted, keyOf, placeOf, rawText, splitList, withoutArticle, type Words } from '../../language/words.js';
import { eitherOrProblems } from '../../problems/assertions/either-or.js';
import { propertyProblems } from '../../problems/assertions/properties.js';
import { refuse } from '../../problems/problem.js';
import { propertyOfValue } from './adjectives.js';
import { canHaveProperties } from './generalisations.js';
import { ownerOf } from './having.js';
import { createInstance } from './instances.js';
import { addKind } from './kinds.js';
import { kindOfPhrase, type NounPhrase } from './noun-phrases.js';
import { isBareKind, type InstanceNoun, type Noun } from './nouns.js';
import { addProperty, allow } from './properties.js';
import { valuedProperty } from './property-values.js';
import { isPronoun, resolve } from './resolve.js';
import { RELATIVE_PRONOUNS, type Sentence } from './sentence.js';
import { kindOfSubject, subjectOf, type WorldContext } from './state.js';

const NAMED = pattern('... ( this is its|his|her|their|the| ... property| )');
const BRACKETED = pattern('... ( its|his|her|their|the| ... property| )');

/** The VM gives these a meaning that only objects can have. */
const FOR_OBJECTS_ONLY: ReadonlySet<string> = new Set(['pushable between rooms']);

function checkOption(name: Words, context: WorldContext): void {
  const { world, lexicon } = context;
  const text = rawText(name);
  if (parseKind(name, world, lexicon)) refuse(eitherOrProblems.PM_KindAdjectiveClash(text));
  if (valuedProperty(name, context) !== undefined || parseLiteral(name, world)) {
    refuse(eitherOrProblems.PM_MiscellaneousEOProblem(text));
  }
  if (name.some((word) => isQuoted(word) || /^[(){}]$/.test(word.text))) {
    refuse(eitherOrProblems.PM_PropertyNameUnsuitable(text));
  }
}

function addOpposite(id: PropertyId, name: Words, { world, lexicon, sentence }: WorldContext): void {
  const property = world.properties[id];
  if (property.opposite !== undefined) {
    refuse(eitherOrProblems.PM_BrokenNegationPair(property.name, property.opposite), sentence, property.place);
  }
  world.properties[id] = { ...property, opposite: rawText(name) };
  lexicon.add({ key: keyOf(name), type: 'property', id, form: 'opposite' });
}

function eitherOrProperty(name: Words, opposite: Words | undefined, owner: Subject, context: WorldContext): PropertyId {
  const { world, lexicon, sentence } = context;
  for (const option of opposite ? [name, opposite] : [name]) checkOption(option, context);
  const [first, second] = [lexicon.find('property', name), opposite && lexicon.find('property', opposite)];
  if (first?.form === 'opposite') {
    const { name: usual, place } = world.properties[first.id];
    if (!opposite) refuse(eitherOrProblems.PM_TransposedNegationPair2(rawText(name), usual), sentence, place);
    if (second?.id === first.id)
      refuse(eitherOrProblems.PM_TransposedNegationPair(rawText(name), usual), sentence, place);
    refuse(eitherOrProblems.PM_BrokenNegationPair(rawText(name), usual), sentence, place);
  }
  if (opposite && second && second.id !== first?.id) {
    refuse(eitherOrProblems.PM_MiscellaneousEOProblem(rawText(opposite)));
  }
  let id = first?.id;
  if (id === undefined) {
    const place = placeOf(sentence);
    id = world.properties.push({ name: rawText(name), kind: KINDS.truthState, eitherOr: true, owners: [], place }) - 1;
    lexicon.add({ key: keyOf(name), type: 'property', id });
  }
  if (opposite && !second) addOpposite(id, opposite, context);
  if (FOR_OBJECTS_ONLY.has(keyOf(name)) && !isObjectKind(kindOfSubject(owner, context), world)) {
    refuse(eitherOrProblems.PM_AnomalousProperty(rawText(name)));
  }
  return id;
}

function conditionName(owner: Subject, { world, lexicon }: WorldContext): string {
  const stem = `${world[owner.type === 'kind' ? 'kinds' : 'instances'][owner.id].name} condition`;
  let name = stem;
  for (let n = 2; lexicon.find('kind', name.toLowerCase()); n++) name = `${stem} ${n}`;
  return name;
}

/** "A fruit can be unripe, ripe or rotten" makes a kind of value and a property of the same name. */
function conditionProperty(
  options: Words[],
  title: Words | undefined,
  owner: Subject,
  context: WorldContext,
): PropertyId {
  const { world, lexicon } = context;
  const values = options.map((option) => {
    if (parseKind(option, world, lexicon) || isQuoted(option[0]) || parseLiteral(option, world)) {
      refuse(eitherOrProblems.PM_PropertyAlreadyKnown(rawText(option)));
    }
    if (lexicon.find('property', option)) refuse(eitherOrProblems.PM_EOClashesWithCondition(rawText(option)));
    return lexicon
      .lookup(option)
      .find(({ type, id }) => type === 'instance' && !isObjectKind(world.instances[id].kind, world))?.id;
  });
  const known = values.find((value) => value !== undefined);
  if (known === undefined) {
    const name = title ? rawText(title) : conditionName(owner, context);
    const kind = addKind(name, undefined, context);
    for (const option of options) createInstance(option, kind, context);
    return addProperty(name, { id: kind }, context);
  }
  const { kind, name } = world.instances[known];
  if (values.some((value) => value === undefined || world.instances[value].kind !== kind)) {
    refuse(eitherOrProblems.PM_MixedExistingConstants(name, world.kinds[kind].name));
  }
  return propertyOfValue(known, context) ?? addProperty(world.kinds[kind].name, { id: kind }, context);
}

function possibleOwner(noun: Noun, context: WorldContext): InstanceNoun | Subject {
  const text = rawText(noun.words);
  if (noun.type === 'description' && !isBareKind(noun)) refuse(eitherOrProblems.PM_QualifiedCanBe(text));
  if (noun.type === 'variable' || 'isPlayer' in noun) refuse(propertyProblems.PM_VariableCantHaveProperties(text));
  if (noun.type === 'value' || noun.type === 'new') {
    refuse(eitherOrProblems.PM_NonObjectCanBe(text));
  }
  const owner = ownerOf(noun, context);
  if (owner.type === 'kind' && !canHaveProperties(owner.id, context))
    refuse(eitherOrProblems.PM_ValueCantHaveProperties(text));
  return owner;
}

/** "A door can be creaky or quiet", "a room is either indoors or outdoors". */
export function declareStates(sentence: Sentence, subject: NounPhrase, context: WorldContext): void {
  const either = sentence.object[0]?.text === 'either';
  const said = sentence.object.slice(either ? 1 : 0);
  const [listed, title] = NAMED(said) ?? BRACKETED(said) ?? [said];
  const options = splitList(listed, 'or').map(withoutArticle);
  if (options.length === 0) refuse(eitherOrProblems.PM_PropertyNameUnsuitable(rawText(sentence.object)));
  if (isPronoun(sentence.subject)) refuse(eitherOrProblems.PM_PropertyOfPronoun());
  if (kindOfPhrase(sentence.subject)) refuse(eitherOrProblems.PM_PropertyOfKind1());
  if (sentence.subject.some(({ text }, i) => RELATIVE_PRONOUNS.has(text) && sentence.subject[i + 2]?.text === 'not')) {
    refuse(eitherOrProblems.PM_OwnerTimeDependent(rawText(sentence.subject)));
  }
  if (options.length > 2 && either && sentence.verb.type === 'can-be') refuse(eitherOrProblems.PM_EitherOnThree());
  if (options.length < 3 && title) refuse(eitherOrProblems.PM_ThisIsEitherOr());
  for (const noun of resolve(subject, 'term', context)) {
    const owner = subjectOf(possibleOwner(noun, context), context);
    const [first, second] = options;
    const opposite = second && keyOf(second) !== `not ${keyOf(first)}` ? second : undefined;
    const property =
      options.length > 2
        ? conditionProperty(options, title, owner, context)
        : eitherOrProperty(first, opposite, owner, context);
    allow(property, owner, context);
  }
}
