import { instanceConstant } from '../../language/constants.js';
import { KINDS, type Kind } from '../../../image/kind.js';
import { NOTHING, type Property } from '../../../image/symbols/world.js';
import { isObjectKind, isSubkind } from '../../language/kinds/index.js';
import { positionsOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import type { World } from '../../language/world.js';
import { valueProblems } from '../../problems/check/values.js';
import type { Frame } from '../frame.js';
import { first } from '../memo.js';
import type { Expression } from '../tree.js';
import { aKind } from './convert.js';

const POSSESSIVES: ReadonlySet<string> = new Set(['its', 'his', 'her', 'their']);

/** Any object might have a property that some object has. */
export function mayHave(kind: Kind, { owners }: Property, world: World): boolean {
  const isObject = isObjectKind(kind, world);
  return owners.some(({ type, id }) => {
    const owner = type === 'kind' ? id : world.instances[id].kind;
    return isObject ? isObjectKind(owner, world) : owner === kind.id;
  });
}

/** A named object must be among the owners of a property that the story has made. */
function mayOwn(value: Expression, property: Property, { world, program }: Frame): boolean {
  if (!mayHave(value.kind, property, world)) return false;
  const isNamed = value.type === 'constant' && value.value !== NOTHING && isObjectKind(value.kind, world);
  if (!isNamed || !property.place || program.isLibrary(property.place.file)) return true;
  return property.owners.some(({ type, id }) => (type === 'kind' ? isSubkind(value.kind, id, world) : id === value.value));
}

export function propertyOf(property: number, owner: Expression, world: World): Expression {
  return { type: 'property', property, owner, kind: world.properties[property].kind };
}

export function valuedProperty(words: Words, { lexicon, world }: Frame): number | undefined {
  return lexicon.lookup(words).find(({ type, id }) => type === 'property' && !world.properties[id].eitherOr)?.id;
}

/** The property whose values are those of an enumeration and serve as adjectives. */
export function adjectivalProperty(kind: Kind, world: World): number | undefined {
  if (world.kinds[kind.id].form !== 'enumeration') return undefined;
  const id = world.properties.findIndex((property) => property.adjectival && property.kind.id === kind.id);
  return id < 0 ? undefined : id;
}

function ownedProperty(words: Words, at: number, frame: Frame): Expression | undefined {
  const { world } = frame;
  const [name, ownerWords] = [words.slice(0, at), words.slice(at + 1)];
  const property = valuedProperty(name, frame);
  if (property === undefined) {
    if (!frame.lexicon.find('property', name)) return undefined;
    return frame.fail(
      words,
      () => frame.value(ownerWords) && valueProblems.PM_EitherOrAsValue(rawText(withoutArticle(name))),
    );
  }
  const owner = first(frame.readings(ownerWords), (value) => mayOwn(value, world.properties[property], frame));
  if (owner) return propertyOf(property, owner, world);
  return frame.fail(words, () => {
    const other = frame.value(ownerWords);
    if (other)
      return valueProblems.PM_LookedUpForbiddenProperty(rawText(withoutArticle(name)), aKind(other.kind, world));
    const vague = first(frame.nouns(ownerWords));
    return vague ? valueProblems.PM_PropertyOfKind2(rawText(words), rawText(ownerWords)) : frame.faultIn(ownerWords);
  });
}

/** "the size of the box", "its size", or just "size", which is that of the item described. */
export function* propertyValues(words: Words, frame: Frame): Generator<Expression> {
  const { world, program } = frame;
  const bare = valuedProperty(words, frame);
  const self = bare === undefined ? undefined : program.variable('item described');
  if (bare !== undefined && self && mayHave(KINDS.object, world.properties[bare], world)) {
    const { owners, adjectival } = world.properties[bare];
    // "the lamp condition" can only be the lamp's.
    const isOwn = adjectival && owners.length === 1 && owners[0].type === 'instance';
    yield propertyOf(bare, isOwn ? { type: 'constant', ...instanceConstant(owners[0].id, world) } : self, world);
  }
  const it = words.length > 1 && POSSESSIVES.has(words[0].text) ? frame.find('it') : undefined;
  const possessed = it && valuedProperty(words.slice(1), frame);
  if (it && possessed !== undefined) yield propertyOf(possessed, it, world);
  for (const at of positionsOf(words, 'of')) {
    const value = at > 0 && ownedProperty(words, at, frame);
    if (value) yield value;
  }
}
