import { ABLE } from '../../../image/english/principal-parts.js';
import { KINDS } from '../../../image/kind.js';
import type { VerbId, VerbMeaning } from '../../../image/symbols/verbs.js';
import type { RelationId } from '../../../image/symbols/world.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, placeOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { verbProblems } from '../../problems/assertions/verbs.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext, Declaration, Reader } from '../context.js';
import { readConjugationHints } from './conjugation-hints.js';

const LONGEST_PREPOSITION = 30;

const VERB_MEANS = pattern('the| verb to| ... means|implies ...');
const OPERATOR_MEANS = pattern('the operator ### means ...');
const IS_A_VERB = pattern('to ... is a verb');
const WITH_HINTS = pattern('... ( ... )');
const RELATION_MEANING = pattern('*** relation');
const PROPERTY_MEANING = pattern('... property');

type VerbContext = Pick<AssertionContext, 'world'>;

function verbFor({ world }: VerbContext, infinitive: string): VerbId {
  const id = world.verbs.findIndex((verb) => verb.infinitive === infinitive);
  return id >= 0 ? id : world.verbs.push({ infinitive, meanings: [] }) - 1;
}

function addMeaning({ world }: VerbContext, id: VerbId, meaning: VerbMeaning): void {
  world.verbs[id] = { ...world.verbs[id], meanings: [...world.verbs[id].meanings, meaning] };
}

/** Makes "to be" and these lower-case words mean a relation. */
export function addPreposition(context: VerbContext, words: string, relation: RelationId, reversed: boolean): void {
  addMeaning(context, verbFor(context, 'be'), { preposition: words, relation, reversed });
}

/** Makes the verb, if it is new, and gives it with the words that follow it. */
function declareVerb(declaration: Words, context: AssertionContext): { id: VerbId; preposition: string } {
  const [words, hints] = WITH_HINTS(declaration) ?? [declaration];
  const headLength = keyOf(words.slice(0, 3)) === ABLE ? 4 : 1;
  const infinitive = keyOf(words.slice(0, headLength));
  if (words.length - headLength > LONGEST_PREPOSITION) refuse(verbProblems.PM_PrepositionLong(LONGEST_PREPOSITION));
  if (hints && infinitive === 'be') refuse(verbProblems.PM_PrepositionConjugated());
  const parts = hints && headLength === 1 ? readConjugationHints(hints) : undefined;
  const id = verbFor(context, infinitive);
  // "The verb get into" is a value too.
  if (words.length > headLength && infinitive !== 'be') verbFor(context, keyOf(words));
  if (parts) context.world.verbs[id] = { ...context.world.verbs[id], parts };
  return { id, preposition: keyOf(words.slice(headLength)) };
}

/** The relation exists at once, so that later sentences can use the verb; its property may be declared later. */
function propertyRelation(name: Words, context: AssertionContext): { relation: RelationId; settle: Declaration } {
  const { world, lexicon } = context;
  const form = { type: 'property', property: -1 } as const;
  const relation = world.relations.push({ name: keyOf(name), left: KINDS.value, right: KINDS.value, form }) - 1;
  const settle = (): boolean => {
    const property = lexicon.find('property', name)?.id;
    if (property === undefined) return false;
    const { kind, eitherOr, owners } = world.properties[property];
    if (eitherOr) refuse(verbProblems.PM_RelationWithEitherOrProperty(rawText(name)));
    const ofValues = owners.some(({ type, id }) => type === 'kind' && world.kinds[id].form !== 'object');
    const left = ofValues ? KINDS.value : KINDS.object;
    world.relations[relation] = { name: keyOf(name), left, right: kind, form: { type: 'property', property } };
    return true;
  };
  const relate = (): void => {
    if (!settle()) refuse(verbProblems.PM_RelationWithBadProperty(rawText(name)));
  };
  return { relation, settle: { create: () => void settle(), relate } };
}

function namedRelation(name: Words, context: AssertionContext): RelationId {
  const [title] = RELATION_MEANING(name) ?? refuse(verbProblems.PM_VerbUnknownMeaning());
  if (title.length === 0) refuse(verbProblems.PM_VerbRelationVague());
  return context.lexicon.find('relation', name)?.id ?? refuse(verbProblems.PM_VerbRelationUnknown(rawText(name)));
}

const readVerbMeaning: Reader = (item, context) => {
  const operator = item.type === 'sentence' && OPERATOR_MEANS(item.words);
  const match = operator || (item.type === 'sentence' && VERB_MEANS(item.words));
  if (!match) return undefined;
  const { id, preposition } = operator
    ? { id: verbFor(context, 'be'), preposition: keyOf(match[0]) }
    : declareVerb(match[0], context);
  const meaning = withoutArticle(match[1]);
  const reversed = meaning.length > 1 && meaning[0].text === 'reversed';
  const name = reversed ? meaning.slice(1) : meaning;
  const [property] = PROPERTY_MEANING(name) ?? [];
  const { relation, settle } = property
    ? propertyRelation(property, context)
    : { relation: namedRelation(name, context), settle: {} };
  const verb = context.world.verbs[id];
  const earlier = verb.meanings.find((other) => other.preposition === preposition);
  if (earlier) {
    refuse(verbProblems.PM_DuplicateVerbs1(`${verb.infinitive} ${preposition}`.trim()), item.words, earlier.place);
  }
  addMeaning(context, id, { preposition, relation, reversed, place: placeOf(item.words) });
  return settle;
};

const readMeaninglessVerb: Reader = (item, context) => {
  const match = item.type === 'sentence' && IS_A_VERB(item.words);
  if (!match) return undefined;
  const [words] = match;
  const isPhrasal = words.length > 1 && words[0].text !== 'be' && !WITH_HINTS(words);
  if (isPhrasal) verbFor(context, keyOf(words));
  else declareVerb(words, context);
  return {};
};

/** After one of these claims an item, any `VerbIndex` over the world needs an `update`. */
export const verbReaders: readonly Reader[] = [readVerbMeaning, readMeaninglessVerb];
