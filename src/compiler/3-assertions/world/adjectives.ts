import { KINDS, type Kind } from '../../../image/kind.js';
import type { InstanceId, PropertyId, Subject } from '../../../image/symbols/world.js';
import { isSubkind, matchKind } from '../../language/kinds/index.js';
import { keyOf, rawText, type Words } from '../../language/words.js';
import { propertyProblems } from '../../problems/assertions/properties.js';
import { refuse } from '../../problems/problem.js';
import type { Certainty, Quality } from '../facts.js';
import type { Epithet } from './nouns.js';
import { infer, kindOfSubject, type WorldContext } from './state.js';

/** The property of which a named value is an adjective, as "red" is of "colour". */
export function propertyOfValue(value: InstanceId, { world }: WorldContext): PropertyId | undefined {
  const { kind } = world.instances[value];
  if (world.kinds[kind].form !== 'enumeration') return undefined;
  const id = world.properties.findIndex((property) => property.adjectival && property.kind.id === kind);
  return id < 0 ? undefined : id;
}

function qualitiesNamed(words: Words, context: WorldContext): Quality[] {
  const key = keyOf(words);
  return context.lexicon.lookup(words).flatMap((name) => {
    if (name.key !== key) return [];
    if (name.type === 'property' && context.world.properties[name.id].eitherOr) {
      return [{ property: name.id, value: name.form === 'opposite' ? 0 : 1 }];
    }
    const property = name.type === 'instance' ? propertyOfValue(name.id, context) : undefined;
    return property === undefined ? [] : [{ property, value: context.world.instances[name.id].value }];
  });
}

/** A "Definition:" counts only where it could apply to the kind, so "the empty room" can be a name. */
export function isAdjective(words: Words, context: WorldContext, kind: Kind = KINDS.value): boolean {
  const { world, lexicon } = context;
  const applies = (domain: Kind): boolean => kind.id === KINDS.value.id || matchKind(kind, domain, world) !== 'never';
  const defined = lexicon
    .lookup(words)
    .some(
      ({ key, type, id, form }) =>
        type === 'adjective' && form !== 'superlative' && key === keyOf(words) && applies(world.adjectives[id].domain),
    );
  return defined || qualitiesNamed(words, context).length > 0;
}

function couldHave(subject: Subject, property: PropertyId, context: WorldContext): boolean {
  const kind = kindOfSubject(subject, context);
  return context.world.properties[property].owners.some((owner) =>
    owner.type === 'instance'
      ? subject.type === 'instance' && subject.id === owner.id
      : isSubkind(kind, owner.id, context.world) || isSubkind(owner.id, kind, context.world),
  );
}

/** A definition such as "its weight is 10 or more" is satisfied by the least value that will do. */
function measuredQuality(words: Words, subject: Subject, context: WorldContext): Quality | undefined {
  const { world } = context;
  const kind = kindOfSubject(subject, context);
  const measures = context.lexicon.lookup(words).flatMap((name) => {
    const adjective = name.type === 'adjective' && !name.form ? world.adjectives[name.id] : undefined;
    return adjective?.measure ? [{ domain: adjective.domain, ...adjective.measure }] : [];
  });
  const measure =
    measures.findLast(({ domain }) => isSubkind(kind, domain, world)) ??
    measures.find(({ domain }) => kind === KINDS.object.id && isSubkind(domain, kind, world));
  const value = measure && context.constant(measure.threshold, world.properties[measure.property].kind)?.value;
  return measure && typeof value === 'number' ? { property: measure.property, value } : undefined;
}

/** The value that an adjective gives to a property of the subject, if it can be made true. */
export function qualityOf({ words, negated }: Epithet, subject: Subject, context: WorldContext): Quality | undefined {
  const named = qualitiesNamed(words, context);
  const quality =
    named.find(({ property }) => couldHave(subject, property, context)) ??
    measuredQuality(words, subject, context) ??
    named[0];
  if (!quality || !negated) return quality;
  return context.world.properties[quality.property].eitherOr ? { ...quality, value: 1 - quality.value } : undefined;
}

export function assertEpithets(
  subject: Subject,
  epithets: readonly Epithet[],
  certainty: Certainty,
  context: WorldContext,
): void {
  for (const epithet of epithets) {
    const quality = qualityOf(epithet, subject, context);
    if (!quality)
      refuse(propertyProblems.PM_CantAssertAdjective((epithet.negated ? 'not ' : '') + rawText(epithet.words)));
    infer(context, { type: 'property', subject, ...quality }, certainty);
  }
}

export function negatedEpithets(epithets: readonly Epithet[]): Epithet[] {
  return epithets.map(({ words, negated }) => ({ words, negated: !negated }));
}
