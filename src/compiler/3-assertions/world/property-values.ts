import { KINDS, type Kind } from '../../../image/kind.js';
import type { PropertyId, Subject } from '../../../image/symbols/world.js';
import { kindName, matchKind } from '../../language/kinds/index.js';
import { rawText, withoutArticle, type Words } from '../../language/words.js';
import { propertyProblems } from '../../problems/assertions/properties.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse } from '../../problems/problem.js';
import type { Certainty } from '../facts.js';
import { isAdjective } from './adjectives.js';
import { looksLikeAction } from './names.js';
import { listItems, parseNounPhrase } from './noun-phrases.js';
import { isAdjectival } from './nouns.js';
import { isPropertyName, resolve } from './resolve.js';
import { infer, type WorldContext } from './state.js';

/** How a property is given its value: "the weight of X is 5", or "X has weight 5". */
type Wording = 'of' | 'with';

export function valuedProperty(name: Words, { lexicon, world }: WorldContext): PropertyId | undefined {
  return lexicon.lookup(name).find(({ type, id }) => type === 'property' && !world.properties[id].eitherOr)?.id;
}

function refuseValue(words: Words, name: string, wording: Wording, context: WorldContext): never {
  const text = rawText(words);
  const [noun] = resolve(parseNounPhrase(words, 'none', context.verbs), 'complement', context);
  if (noun.type === 'variable') refuse(propertyProblems.PM_PropertyNonConstant(text));
  if (noun.type === 'property') {
    refuse(noun.owner ? propertyProblems.PM_XofYisZofW() : propertyProblems.PM_PropertiesEquated());
  }
  const vague = isAdjectival(noun) || looksLikeAction(words, context);
  if (vague && wording === 'with') refuse(propertyProblems.PM_PeculiarPropertyValue(name, text));
  if (isAdjectival(noun)) refuse(propertyProblems.PM_NonAdjectivalProperty(name, text));
  if (vague) refuse(propertyProblems.PM_PeculiarProperty(name));
  const hasClause =
    wording === 'with' && words.some((_, at) => at > 0 && context.verbs.prepositionsAt(words, at).length > 0);
  if (noun.type === 'description' || hasClause) {
    refuse(propertyProblems[wording === 'with' ? 'PM_PropertyInstance' : 'PM_PropertyObj2'](name, text));
  }
  const known = context.world.instances.map((instance) => instance.name);
  return refuse(
    propertyProblems.PM_PropertyValueUnknown(name, text, didYouMean(rawText(withoutArticle(words)), known)),
  );
}

export function assignProperty(
  subject: Subject,
  property: PropertyId,
  words: Words,
  certainty: Certainty,
  context: WorldContext,
  wording: Wording = 'of',
): void {
  const { world } = context;
  const { name, kind } = world.properties[property];
  const constant = context.constant(words, kind) ?? refuseValue(words, name, wording, context);
  if (matchKind(constant.kind, kind, world) === 'never') {
    if ([KINDS.valuedProperty.id, KINDS.eitherOrProperty.id].includes(constant.kind.id))
      refuseValue(words, name, wording, context);
    const describe = (each: Kind): string => kindName(each, world);
    refuse(propertyProblems.PM_PropertyType(name, describe(kind), describe(constant.kind)));
  }
  infer(context, { type: 'property', subject, property, value: constant.value }, certainty);
}

/** How many words at the start name a valued property, leaving some over for its value. */
export function propertyPrefix(words: Words, context: WorldContext): number | undefined {
  for (let end = words.length - 1; end > 0; end--) if (isPropertyName(words.slice(0, end), context)) return end;
  return undefined;
}

/** "Weight 5 and description "…"", where an "and" that no property follows is part of a value. */
function propertyListItems(words: Words, context: WorldContext): Words[] {
  const items = listItems(words);
  const starts = items.filter((item, i) => i === 0 || propertyPrefix(item, context) !== undefined);
  return starts.map((start, i) => {
    const next = i + 1 < starts.length ? items.indexOf(starts[i + 1]) : items.length;
    return words.slice(words.indexOf(start[0]), words.indexOf(items[next - 1].at(-1) as Words[number]) + 1);
  });
}

function refuseListItem(item: Words, subject: Subject, context: WorldContext): never {
  const text = rawText(item);
  if (isPropertyName(item, context)) refuse(propertyProblems.PM_WithValuelessValue(text));
  if (item.some((_, end) => end > 0 && isAdjective(item.slice(0, end), context))) {
    refuse(propertyProblems.PM_WithEitherOrValue(text));
  }
  const known = context.world.properties.map(({ name }) => name);
  const hint = item.map((_, end) => didYouMean(rawText(item.slice(0, end + 1)), known)).find(Boolean) ?? '';
  return refuse(propertyProblems.PM_BadPropertyList(text, subject.type, hint));
}

export function assignPropertyList(subject: Subject, words: Words, certainty: Certainty, context: WorldContext): void {
  for (const item of propertyListItems(words, context)) {
    const end = propertyPrefix(item, context);
    const property = end === undefined ? undefined : valuedProperty(item.slice(0, end), context);
    if (property === undefined) refuseListItem(item, subject, context);
    assignProperty(subject, property, item.slice(end), certainty, context, 'with');
  }
}
