import { KINDS } from '../../../image/kind.js';
import type { InstanceId } from '../../../image/symbols/world.js';
import { listEntries, parseConstant } from '../../language/constants.js';
import { resolveInstance } from '../../language/instances.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { parseLiteral } from '../../language/quantities/index.js';
import { isQuoted, keyOf, positionsOf, withoutArticle, type Words } from '../../language/words.js';
import { nameProblems } from '../../problems/assertions/names.js';
import { refuse } from '../../problems/problem.js';
import { describeWords, impliedPosition } from './descriptions.js';
import { parseNounPhrase, type NounPhrase } from './noun-phrases.js';
import { isAdjectival, isBareKind, isPosition, type InstanceNoun, type Noun } from './nouns.js';
import type { WorldContext } from './state.js';

/** A `term` is governed by a preposition or a verb other than "to be"; a `complement` follows "to be". */
export type Role = 'subject' | 'complement' | 'term';

const PRONOUNS: ReadonlySet<string> = new Set(['it', 'he', 'she', 'him', 'her', 'they', 'them']);
const NOTHINGS: ReadonlySet<string> = new Set(['nothing', 'nobody', 'no-one', 'no one']);
const SYMBOL_WORDS = /^(table|verb) | (rule|rules|rulebook|relation|activity|action)$/;

export function isPronoun(words: Words): boolean {
  return words.length === 1 && PRONOUNS.has(words[0].text);
}

function pronoun(words: Words, { topic }: WorldContext): Noun {
  const { antecedent: latest, several } = topic;
  if (several && words[0].text.startsWith('the')) refuse(nameProblems.PM_EnigmaticThey());
  if (!latest) return refuse(nameProblems.PM_EnigmaticPronoun(words[0].raw));
  if (latest.type === 'kind') return { type: 'description', words, kind: { id: latest.id }, epithets: [], clauses: [] };
  return { ...latest, type: 'instance', words, having: undefined };
}

export function variableNamed(words: Words, { lexicon, world }: WorldContext): number | undefined {
  return lexicon.lookup(words).find(({ type, id }) => type === 'variable' && !world.variables[id].owner)?.id;
}

export function isPropertyName(words: Words, context: WorldContext): boolean {
  const key = keyOf(withoutArticle(words));
  const known = context.lexicon.lookup(words).filter(({ type }) => type === 'property');
  return context.propertyNames.has(key) || known.some(({ id }) => !context.world.properties[id].eitherOr);
}

export function exactInstance(words: Words, context: WorldContext): InstanceNoun | undefined {
  if (!context.lexicon.find('instance', words)) return undefined;
  return anyInstance(words, context);
}

function anyInstance(words: Words, { world, lexicon, headings }: WorldContext): InstanceNoun | undefined {
  const id = resolveInstance(words, world, lexicon, headings);
  return id === undefined ? undefined : { type: 'instance', words, id };
}

/** The object that words already refer to, perhaps by part of its name, and so cannot newly name anything else. */
export function objectMeant(words: Words, context: WorldContext): InstanceId | undefined {
  const id = anyInstance(words, context)?.id;
  return id !== undefined && isObjectKind(context.world.instances[id].kind, context.world) ? id : undefined;
}

function isValue(words: Words, { world, lexicon }: WorldContext): boolean {
  if ((words.length === 1 && isQuoted(words[0])) || listEntries(words) || parseLiteral(words, world)) return true;
  if (!SYMBOL_WORDS.test(keyOf(withoutArticle(words)))) return false;
  const kind = parseConstant(words, undefined, world, lexicon)?.kind;
  return kind !== undefined && world.kinds[kind.id].form === 'built-in' && kind.id !== KINDS.tableColumn.id;
}

/** What the words already mean, if anything. */
export function knownMeaning(words: Words, role: Role, context: WorldContext): Noun | undefined {
  if (isPronoun(words)) return pronoun(words, context);
  if (NOTHINGS.has(keyOf(withoutArticle(words)))) return { type: 'nothing', words };
  const implied = impliedPosition(words, context);
  if (implied) return implied;
  const variable = variableNamed(words, context);
  if (variable !== undefined && context.player !== 0 && context.world.variables[variable].name === 'player') {
    return { type: 'instance', words, id: context.player, isPlayer: true };
  }
  const description = describeWords(words, context, (term) => knownMeaning(term, 'term', context));
  const exact = exactInstance(words, context);
  if (description && role === 'complement' && (!exact || isAdjectival(description))) return description;
  if (variable !== undefined) return { type: 'variable', words, id: variable };
  if (exact) return exact;
  // A property named after its kind is the kind after "a", and the property after "the".
  const isProperty = isPropertyName(words, context);
  if (isProperty && role === 'subject' && (!description || words[0].text === 'the')) {
    return { type: 'property', words, name: withoutArticle(words) };
  }
  if (description && (isBareKind(description) || /^(a|an)$/.test(words[0].text))) return description;
  if (isValue(words, context)) return { type: 'value', words };
  const partial = anyInstance(words, context);
  if (partial || description) return partial ?? description;
  return isProperty && role !== 'term' ? { type: 'property', words, name: withoutArticle(words) } : undefined;
}

/** "The description of the lamp". */
function ownedProperties(words: Words, context: WorldContext): Noun[] | undefined {
  const at = positionsOf(words, 'of').findLast(
    (of) => of > 0 && of < words.length - 1 && isPropertyName(words.slice(0, of), context),
  );
  if (at === undefined || variableNamed(words, context) !== undefined) return undefined;
  if (context.lexicon.find('instance', words) || context.lexicon.find('kind', words)) return undefined;
  const name = withoutArticle(words.slice(0, at));
  const owners = resolve(parseNounPhrase(words.slice(at + 1), 'none', context.verbs), 'term', context);
  return owners.map((owner, i) => (i > 0 ? owner : { type: 'property', words, name, owner }));
}

/** Commas and "and" also join adjectives: "an open, transparent container". */
function joinAdjectives(nouns: readonly Noun[]): Noun[] {
  const joined: Noun[] = [];
  for (const noun of nouns) {
    const previous = joined.at(-1);
    if (previous && isAdjectival(previous) && previous.clauses.length === 0 && noun.type === 'description') {
      const words = [...previous.words, ...noun.words];
      joined[joined.length - 1] = { ...noun, words, epithets: [...previous.epithets, ...noun.epithets] };
    } else joined.push(noun);
  }
  return joined;
}

/** "With" and "called" belong to the last thing mentioned. */
function changeLast(nouns: readonly Noun[], change: (noun: Noun) => Noun): Noun[] {
  const last = nouns[nouns.length - 1];
  const changed =
    last.type === 'related' && last.terms.length > 0
      ? { ...last, terms: changeLast(last.terms, change) }
      : change(last);
  return [...nouns.slice(0, -1), changed];
}

function resolveRelated(phrase: NounPhrase & { type: 'related' }, role: Role, context: WorldContext): Noun[] {
  const { words, relation, reversed, term } = phrase;
  const adjectives = role === 'complement' ? describeWords(words, context, () => undefined) : undefined;
  if (adjectives) return [adjectives];
  const items = term ? resolve(term, 'term', context) : [];
  const stands = (noun: Noun, i: number): boolean => i > 0 && (isAdjectival(noun) || isPosition(noun));
  const terms = items.filter((noun, i) => !stands(noun, i));
  return [{ type: 'related', words, relation, reversed, terms }, ...items.filter(stands)];
}

function resolveCalled(
  { words, what, name }: NounPhrase & { type: 'called' },
  role: Role,
  context: WorldContext,
): Noun[] {
  const nouns = resolve(what, role === 'subject' ? 'complement' : role, context);
  return changeLast(nouns, (noun) => ({ type: 'called', words, what: noun, name }));
}

/** The meaning of each item of a noun phrase. Nothing is created. */
export function resolve(phrase: NounPhrase, role: Role, context: WorldContext): Noun[] {
  const { words } = phrase;
  if (phrase.type === 'related') return resolveRelated(phrase, role, context);
  const whole = phrase.type === 'name' ? undefined : exactInstance(words, context);
  const owned = whole ? [whole] : ownedProperties(words, context);
  if (owned) return owned;
  switch (phrase.type) {
    case 'name':
      return [knownMeaning(words, role, context) ?? { type: 'new', words }];
    case 'list':
      return joinAdjectives(phrase.items.flatMap((item) => resolve(item, role, context)));
    case 'called':
      return resolveCalled(phrase, role, context);
    case 'with': {
      const variable = variableNamed(words, context);
      if (variable !== undefined) return [{ type: 'variable', words, id: variable }];
      return changeLast(resolve(phrase.what, role, context), (noun) => ({ ...noun, having: phrase.properties }));
    }
  }
}
