import { KINDS } from '../../../image/kind.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { rawText } from '../../language/words.js';
import { identityProblems } from '../../problems/assertions/identity.js';
import { mapProblems } from '../../problems/assertions/map.js';
import { relationProblems } from '../../problems/assertions/relations.js';
import { refuse } from '../../problems/problem.js';
import { describe, instanceFor, realise } from './creation.js';
import { generalise } from './generalisations.js';
import { narrowTo } from './instances.js';
import { refuseEquation } from './mismatches.js';
import { isNewKindOfValue, listValues, nameValues } from './named-values.js';
import { listItems, type NounPhrase } from './noun-phrases.js';
import {
  isAdjectival,
  isBareKind,
  isNamed,
  isPosition,
  isUniversal,
  type DescriptionNoun,
  type Noun,
} from './nouns.js';
import { assertOfPositions, withOrigins } from './positions.js';
import { giveValue, propertyNamedAfterKind, takesValue } from './property-sentences.js';
import { directionOf, relateAll } from './relating.js';
import { exactInstance, resolve } from './resolve.js';
import type { Sentence } from './sentence.js';
import { isA, kindIsA, type WorldContext } from './state.js';
import { discuss, discussOne } from './topics.js';
import { defineByValue, initialiseVariable } from './variables.js';

/** "X is Y", with the meanings of the items on each side. */
interface Equation {
  readonly sentence: Sentence;
  readonly subjects: readonly Noun[];
  readonly said: readonly Noun[];
}

/** Acts on the sentence if it is of one sort, and gives whether it was. */
type Reading = (equation: Equation, context: WorldContext) => boolean;

function isPredicate(noun: Noun): boolean {
  return isPosition(noun) || (noun.type === 'description' && (noun.quantifier ?? 1) === 1);
}

function isPlayer(noun: Noun): boolean {
  return noun.type === 'instance' && noun.isPlayer === true;
}

/** Says kinds, adjectives and positions of things that are named. */
function describeAll({ sentence, subjects, said }: Equation, context: WorldContext): void {
  const { adverb } = sentence;
  const descriptions = said.filter((noun) => noun.type === 'description');
  const stated = descriptions.find((each) => each.kind)?.kind;
  if (adverb === 'never' && stated) refuse(relationProblems.PM_NegativeCreation(adverb));
  if (adverb && adverb !== 'initially') refuse(identityProblems.PM_VagueAboutSpecific(adverb));
  const kind = (stated ?? KINDS.object).id;
  const made = subjects.flatMap((noun) => {
    const abbreviated = noun.type === 'instance' && !exactInstance(noun.words, context);
    if (abbreviated && kindIsA(kind, 'region', context) && !isA(noun.id, 'region', context)) {
      refuse(mapProblems.PM_ExistingRegion(context.world.instances[noun.id].name));
    }
    return realise(noun.type === 'new' ? instanceFor(noun, kind, context) : noun, context);
  });
  for (const noun of made.filter((each) => each.type === 'instance')) {
    for (const description of descriptions) describe(noun, description, context);
  }
  const positions = said.filter(isPosition);
  if (positions.length > 0) relateAll(made, positions, sentence, context);
  else discuss(made, [], context);
}

const readValueList: Reading = ({ sentence, subjects, said }, context) =>
  (subjects[0].type !== 'property' || (sentence.plural && said.length > 1)) && listValues(sentence, said, context);

const readInitialValue: Reading = ({ sentence, subjects, said }, context) => {
  const { world, lexicon } = context;
  const variables = subjects.filter((noun) => noun.type === 'variable');
  if (variables.length < subjects.length) return false;
  const placed = said[0].type === 'related' && !lexicon.find('instance', sentence.object);
  if (placed && isObjectKind(world.variables[variables[0].id].kind, world)) return false;
  for (const { id } of variables) initialiseVariable(id, sentence.object, sentence.adverb, context);
  return true;
};

const readPropertyValue: Reading = ({ sentence, subjects, said: [head] }, context) => {
  const properties = subjects.filter((noun) => noun.type === 'property');
  if (properties.length < subjects.length || !takesValue(properties[0], head)) return false;
  if (directionOf(head, context) !== undefined) refuse(relationProblems.PM_XofYRelated());
  for (const property of properties) giveValue(property, sentence, context);
  return true;
};

const readDefinition: Reading = ({ sentence, subjects, said: [head] }, context) => {
  if ((sentence.adverb !== 'always' && sentence.adverb !== 'initially') || isPosition(head)) return false;
  if (head.type === 'description' && !context.lexicon.find('instance', sentence.object)) return false;
  if (subjects.some((noun) => noun.type === 'description' || isPlayer(noun) || exactInstance(noun.words, context)))
    return false;
  defineByValue(sentence, context);
  return true;
};

const readNamedValues: Reading = (equation, context) => {
  const { sentence, subjects, said } = equation;
  const kind = said.length === 1 && said[0].type === 'description' ? said[0].kind : undefined;
  if (!isNewKindOfValue(kind, context) || subjects.some(({ type }) => type === 'value')) return false;
  if (subjects[0].type === 'called') refuse(identityProblems.PM_EquatesSomethingToValue());
  describeAll({ ...equation, subjects: nameValues(listItems(sentence.subject), kind.id, context) }, context);
  return true;
};

const readMeasure: Reading = ({ sentence, subjects, said }, context) => {
  const name = said[0].type === 'value' ? propertyNamedAfterKind(sentence.object, context) : undefined;
  if (!name || !subjects.every((noun) => isNamed(noun) || isBareKind(noun))) return false;
  for (const owner of subjects) giveValue({ type: 'property', words: owner.words, name, owner }, sentence, context);
  return true;
};

const readPlayer: Reading = ({ subjects, said: [head] }, context) => {
  if (subjects.length > 1 || !isPlayer(subjects[0]) || !isNamed(head)) return false;
  if (head.type === 'instance' && isA(head.id, 'direction', context)) return false;
  for (const player of realise(head, context).filter((noun) => noun.type === 'instance')) {
    narrowTo(player.id, 'person', context);
    context.player = player.id;
    discuss([player], [], context);
  }
  return true;
};

/** These take one side as it is written, whatever lists and prepositions it seems to hold. */
const READINGS = [
  readValueList,
  readInitialValue,
  readPropertyValue,
  readDefinition,
  readNamedValues,
  readMeasure,
  readPlayer,
];

function assertOfKinds(
  subjects: readonly DescriptionNoun[],
  { sentence, said }: Equation,
  context: WorldContext,
): void {
  const [first] = subjects;
  const adjectives = said.filter(isAdjectival);
  const positions = [...said.filter(isPosition), ...adjectives.flatMap(({ clauses }) => clauses)];
  if (!said.every((noun) => isPosition(noun) || isAdjectival(noun))) refuseEquation(first, said[0], context);
  if (positions.length > 0) {
    const epithets = adjectives.flatMap((noun) => noun.epithets);
    const described = subjects.map((noun) => ({ ...noun, epithets: [...noun.epithets, ...epithets] }));
    relateAll(described, positions, sentence, context);
    return;
  }
  if (isUniversal(first)) refuse(identityProblems.PM_BadEvery(rawText(first.words)));
  for (const about of subjects) for (const each of adjectives) generalise(about, each, sentence.adverb, context);
  if (first.kind && subjects.length === 1) discussOne({ type: 'kind', id: first.kind.id }, context);
}

function assertOfThings(equation: Equation, context: WorldContext): void {
  const { sentence, subjects, said } = equation;
  if (subjects.every(isPosition)) {
    // A room can be given a name such as "West of House" with "called", and then be described.
    const named = exactInstance(sentence.subject, context);
    const isDescribed = said.every(
      (noun) => isAdjectival(noun) || (noun.type === 'related' && !directionOf(noun, context)),
    );
    if (named && isDescribed) describeAll({ ...equation, subjects: [named] }, context);
    else assertOfPositions(subjects, said, sentence, context);
  } else if (subjects.every((noun) => noun.type === 'description')) assertOfKinds(subjects, equation, context);
  else if (said.every(isPosition)) relateAll(subjects, said, sentence, context);
  else {
    const [unnamed, unsayable] = [subjects.find((noun) => !isNamed(noun)), said.find((noun) => !isPredicate(noun))];
    if (unnamed ?? unsayable) refuseEquation(unnamed ?? subjects[0], unsayable ?? said[0], context);
    describeAll(equation, context);
  }
}

/** Any sentence whose verb is "to be", other than those that declare kinds and variables. */
export function assertBeing(sentence: Sentence, subject: NounPhrase, object: NounPhrase, context: WorldContext): void {
  const written = resolve(subject, 'subject', context);
  const said = resolve(object, 'complement', context);
  if (READINGS.some((reading) => reading({ sentence, subjects: written, said }, context))) return;
  const subjects = written.map((noun): Noun => (noun.type === 'property' ? { type: 'new', words: noun.words } : noun));
  assertOfThings(
    {
      sentence,
      subjects: withOrigins(subjects, said[0], mapProblems.PM_NoMapOrigin, context),
      said: withOrigins(said, subjects[0], mapProblems.PM_WayFromUnclear, context),
    },
    context,
  );
}
