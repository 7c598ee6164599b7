import { KINDS, sameKind, type Kind } from '../../../image/kind.js';
import type { PropertyId, Subject } from '../../../image/symbols/world.js';
import { isDefinite, isObjectKind, kindName, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { parseLiteral } from '../../language/quantities/index.js';
import { isArticle, isQuoted, keyOf, placeOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { propertyProblems } from '../../problems/assertions/properties.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse } from '../../problems/problem.js';
import { LONGEST_NAME } from './names.js';
import { listItems } from './noun-phrases.js';
import { valuedProperty } from './property-values.js';
import { knownMeaning } from './resolve.js';
import type { WorldContext } from './state.js';
import { varyingKind } from './variables.js';

const CALLED = pattern('... called ...');

export function allow(property: PropertyId, owner: Subject, { world }: WorldContext): void {
  const symbol = world.properties[property];
  if (symbol.owners.some(({ type, id }) => type === owner.type && id === owner.id)) return;
  world.properties[property] = { ...symbol, owners: [...symbol.owners, owner] };
}

export function addProperty(name: string, kind: Kind, context: WorldContext): PropertyId {
  const { world, lexicon } = context;
  const key = name.toLowerCase();
  const adjectival = lexicon.find('kind', key)?.id === kind.id && !isObjectKind(kind, world);
  const place = placeOf(context.sentence);
  const id = world.properties.push({ name, kind, eitherOr: false, adjectival, owners: [], place }) - 1;
  lexicon.add({ key, type: 'property', id });
  return id;
}

function checkPropertyName(name: Words, kind: Kind, context: WorldContext): void {
  const { world, lexicon } = context;
  const text = rawText(name);
  if (name.length === 1 && isArticle(name[0])) refuse(propertyProblems.PM_PropertyCalledArticle());
  if (keyOf(name) === 'presence') refuse(propertyProblems.PM_PropertyCalledPresence());
  if (name.length > LONGEST_NAME) refuse(propertyProblems.PM_PropertyNameTooLong(LONGEST_NAME));
  if (name.some((word) => isQuoted(word) || /^[(){},]$/.test(word.text))) {
    refuse(propertyProblems.PM_PropertyNameForbidden(text));
  }
  const eitherOr = lexicon.find('property', name);
  if (eitherOr || parseLiteral(name, world)) refuse(propertyProblems.PM_PropertyNameClash(text));
  const namesake = lexicon.find('kind', name);
  if (namesake && namesake.form !== 'plural' && namesake.id !== kind.id) {
    refuse(propertyProblems.PM_KindAsProperty(text), context.sentence, world.kinds[namesake.id].place);
  }
}

export function declareProperty(words: Words, kind: Kind, owner: Subject, context: WorldContext): PropertyId {
  const { world } = context;
  const name = withoutArticle(words);
  let id = valuedProperty(name, context);
  if (id === undefined) {
    checkPropertyName(name, kind, context);
    id = addProperty(rawText(name), kind, context);
  }
  const earlier = world.properties[id];
  if (!sameKind(earlier.kind, kind)) {
    if (!isObjectKind(kind, world) || !isObjectKind(earlier.kind, world)) {
      const message = propertyProblems.PM_PropertyKindClashes(earlier.name, kindName(earlier.kind, world));
      refuse(message, context.sentence, earlier.place);
    }
  }
  allow(id, owner, context);
  return id;
}

/** The kind and name in each of "a number called age and a text called motto", or "numbers called x and y". */
export function calledProperties(words: Words): { kind: Words; name: Words }[] | undefined {
  const [kind, name] = CALLED(words) ?? [];
  if (!kind) return undefined;

  const [first, ...others] = listItems(name);
  const more = others.flatMap((item) => calledProperties(item) ?? { kind, name: item });
  return [{ kind, name: first ?? name }, ...more];
}

export function propertyKind(words: Words, name: Words, context: WorldContext): Kind {
  const { world, lexicon } = context;
  const kind = parseKind(withoutArticle(words), world, lexicon);
  if (!kind) {
    if (name.length === 1 && isArticle(name[0])) refuse(propertyProblems.PM_PropertyCalledArticle());
    if (varyingKind(words)) refuse(propertyProblems.PM_RedundantThatVaries());
    if (knownMeaning(words, 'complement', context)?.type === 'description') {
      refuse(propertyProblems.PM_PropertyTooSpecific(rawText(words)));
    }
    const known = world.kinds.map((each) => each.name);
    const hint = didYouMean(keyOf(withoutArticle(words)), known);
    return refuse(propertyProblems.PM_PropertyKindUnknown(rawText(words), hint));
  }
  if (kind.id === KINDS.value.id) refuse(propertyProblems.PM_PropertyKindVague());
  if (!isDefinite(kind)) refuse(propertyProblems.PM_PropertyIndefinite(rawText(words)));
  if (name !== words && keyOf(withoutArticle(name)) === keyOf(withoutArticle(words)) && !isObjectKind(kind, world)) {
    if (world.kinds[kind.id].form !== 'built-in') refuse(propertyProblems.PM_SuperfluousCalled(rawText(name)));
  }
  return kind;
}
