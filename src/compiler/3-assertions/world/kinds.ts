import { KINDS, type KindId } from '../../../image/kind.js';
import { isObjectKind, isSubkind, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { pluralOf } from '../../language/plurals.js';
import { isQuoted, keyOf, placeOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { kindProblems } from '../../problems/assertions/kinds.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse } from '../../problems/problem.js';
import type { Reader } from '../context.js';
import { generalise } from './generalisations.js';
import { checkName } from './names.js';
import { kindOfPhrase, listItems, parseNounPhrase } from './noun-phrases.js';
import { isAdjectival, type DescriptionNoun } from './nouns.js';
import { knownMeaning, objectMeant, resolve } from './resolve.js';
import type { Sentence } from './sentence.js';
import { kindIsA, libraryKind, type WorldContext } from './state.js';
import { discussOne } from './topics.js';

const PLURAL = pattern('the| plural of ... is ...');

/** The library's kinds that the model of space depends on, and the problem with moving each. */
const ANCHORED = {
  room: kindProblems.PM_RoomAdrift,
  thing: kindProblems.PM_ThingAdrift,
  region: kindProblems.PM_RegionAdrift,
  direction: kindProblems.PM_DirectionAdrift,
  door: kindProblems.PM_DoorAdrift,
  backdrop: kindProblems.PM_BackdropAdrift,
  container: kindProblems.PM_ContainerAdrift,
  supporter: kindProblems.PM_ContainerAdrift,
};

export const readPlural: Reader = (item, { world, lexicon }) => {
  const match = item.type === 'sentence' && PLURAL(item.words);
  if (!match) return undefined;
  const [singular, plural] = match.map(withoutArticle);
  if (singular.some(isQuoted)) refuse(kindProblems.PM_PluralOfQuoted());
  if (plural.some(isQuoted)) refuse(kindProblems.PM_PluralIsQuoted());
  world.plurals.push({ singular: keyOf(singular), plural: rawText(plural) });
  const id = lexicon.find('kind', singular)?.id;
  if (id !== undefined) {
    world.kinds[id] = { ...world.kinds[id], plural: rawText(plural) };
    lexicon.add({ key: keyOf(plural), type: 'kind', id, form: 'plural' });
  }
  return {};
};

/** With no parent, it is a kind of value. */
export function addKind(name: string, parent: KindId | undefined, context: WorldContext): KindId {
  const { world, lexicon } = context;
  const key = name.toLowerCase();
  const form = parent === undefined ? 'undecided' : 'object';
  const plural = pluralOf(name, world.plurals);
  const id = world.kinds.push({ name, plural, parent, form, place: placeOf(context.sentence) }) - 1;
  lexicon.add({ key, type: 'kind', id });
  const declared = world.plurals.filter(({ singular }) => singular === key).map((entry) => entry.plural);
  for (const other of new Set([pluralOf(name), ...declared].map((each) => each.toLowerCase()))) {
    if (other !== key) lexicon.add({ key: other, type: 'kind', id, form: 'plural' });
  }
  return id;
}

function moveKind(id: KindId, parent: KindId | undefined, context: WorldContext): void {
  const { world } = context;
  const symbol = world.kinds[id];
  if (parent === id) refuse(kindProblems.PM_KindsCircular2(symbol.name));
  if (parent === undefined ? symbol.form !== 'object' : isSubkind(id, parent, world)) return;
  if (parent !== undefined && isSubkind(parent, id, world)) refuse(kindProblems.PM_KindsCircular(symbol.name));
  const anchor = Object.entries(ANCHORED).find(([name]) => libraryKind(name, context) === id);
  if (anchor) refuse(anchor[1]());
  if (parent === undefined || symbol.parent === undefined || !isSubkind(parent, symbol.parent, world)) {
    refuse(kindProblems.PM_KindUnalterable(symbol.name), context.sentence, symbol.place);
  }
  world.kinds[id] = { ...symbol, parent };
  world.instances.forEach((_, instance) => instance > 0 && context.unassembled.push(instance));
}

function defineKind(words: Words, parent: KindId | undefined, context: WorldContext): KindId {
  const { world, lexicon } = context;
  const name = withoutArticle(words);
  const known = parseKind(words, world, lexicon);
  if (known && lexicon.find('kind', words)?.form !== 'plural' && keyOf(name) !== 'action') {
    moveKind(known.id, parent, context);
    return known.id;
  }
  checkName(name);
  const object = objectMeant(words, context);
  if (object !== undefined) {
    const instance = world.instances[object];
    refuse(kindProblems.PM_InstanceNowKind(rawText(name), instance.name), context.sentence, instance.place);
  }
  const meaning = knownMeaning(words, 'term', context);
  if (meaning?.type === 'value' || meaning?.type === 'variable' || lexicon.find('rule', words)) {
    refuse(kindProblems.PM_KindAsActualValue(rawText(name)));
  }
  return addKind(rawText(name), parent, context);
}

/** What follows "a kind of", which may have adjectives and values. */
export function parentDescription(words: Words, context: WorldContext): DescriptionNoun {
  if (words.length === 0) return { type: 'description', words, kind: KINDS.object, epithets: [], clauses: [] };
  if (kindOfPhrase(words)) refuse(kindProblems.PM_KindOfKindDisallowed());
  const [noun, ...more] = resolve(parseNounPhrase(words, 'none', context.verbs), 'complement', context);
  if (noun.type === 'instance') refuse(kindProblems.PM_KindOfInstance(rawText(words)));
  if (noun.type !== 'description' || !noun.kind || !more.every(isAdjectival)) {
    const known = context.world.kinds.map(({ name }) => name);
    return refuse(kindProblems.PM_KindOfActualValue(rawText(words), didYouMean(keyOf(withoutArticle(words)), known)));
  }
  if (noun.quantifier !== undefined) refuse(kindProblems.PM_KindOfEveryDisallowed());
  if (noun.kind.id !== KINDS.value.id && !isObjectKind(noun.kind, context.world)) {
    refuse(kindProblems.PM_KindOfExotica(rawText(words)));
  }
  if (kindIsA(noun.kind.id, 'direction', context)) refuse(kindProblems.PM_DirectionSubkinded());
  // "A kind of container which is closed and openable" is divided at "and".
  const epithets = [noun, ...more].flatMap((each) => each.epithets);
  return { ...noun, epithets, having: more.at(-1)?.having ?? noun.having };
}

export function defineSubkind(name: Words, parent: DescriptionNoun, context: WorldContext): KindId {
  const id = defineKind(name, parent.kind?.id === KINDS.value.id ? undefined : parent.kind?.id, context);
  generalise({ type: 'description', words: name, kind: { id }, epithets: [], clauses: [] }, parent, undefined, context);
  return id;
}

/** "A bucket and a basket are kinds of container." */
export function defineKinds({ subject, adverb }: Sentence, parentWords: Words, context: WorldContext): void {
  const parent = parentDescription(parentWords, context);
  if (adverb) refuse(kindProblems.PM_KindUncertainDisallowed(adverb));
  for (const name of listItems(subject))
    discussOne({ type: 'kind', id: defineSubkind(name, parent, context) }, context);
}
