import { construct, KINDS, type Kind } from '../../../image/kind.js';
import type { Relation } from '../../../image/symbols/world.js';
import { isDefinite, isObjectKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { conditionProblems } from '../../problems/check/conditions.js';
import { valueProblems } from '../../problems/check/values.js';
import type { Message } from '../../problems/problem.js';
import { anyOf, constant, equal, intrinsicTest, NEVER } from '../build.js';
import type { Frame } from '../frame.js';
import { first } from '../memo.js';
import type { Condition, Expression } from '../tree.js';
import { aKind, couldBe, isNothing, represent } from '../values/convert.js';
import { adjectivalProperty, mayHave, propertyOf, valuedProperty } from '../values/properties.js';
import { sensesFor } from './adjectives.js';
import { exactNoun, isPlain, quantify, testNoun } from './noun.js';
import type { Noun } from './types.js';

/** What a verb or preposition means. */
export interface Meaning {
  readonly relation: number;
  readonly reversed: boolean;
}

/** A verb with its object, which has been found to suit a subject of some kind. */
export interface Link {
  readonly object: Noun;
  /** Absent where the object describes the subject, as in "is an open door". */
  readonly atom?: (subject: Expression, object: Expression) => Condition;
}

type Operator = Extract<Condition, { type: 'compare' }>['operator'];
type Attempt = Link | (() => Message | undefined);

const COMPARISONS: Readonly<Record<string, Operator>> = { less: '<', greater: '>', 'at-most': '<=', 'at-least': '>=' };
const SAME_AS = pattern('the same ... as ...');

export function intrinsicName({ form }: Relation): string | undefined {
  return form.type === 'intrinsic' ? form.name : undefined;
}

function intrinsicRelation(name: string, { world }: Frame): number {
  return world.relations.findIndex((relation) => intrinsicName(relation) === name);
}

/** Any two objects can be compared or related, if only to find that the answer is no. */
function compatible(a: Kind, b: Kind, { world }: Frame): boolean {
  if (a.id === b.id && a.id === KINDS.activity.id) return true;
  return (isObjectKind(a, world) && isObjectKind(b, world)) || couldBe(a, b, world) || couldBe(b, a, world);
}

function compare(operator: Operator, left: Expression, right: Expression): Condition {
  return { type: 'compare', operator, left: represent(left, right.kind), right: represent(right, left.kind) };
}

function describing(subject: Kind, object: Noun, frame: Frame): Attempt {
  const { world } = frame;
  const [given, other] = [(): string => aKind(subject, world), (): string => aKind(object.kind, world)];
  const misapplied = object.nounless && object.adjectives.find((use) => sensesFor(use, subject, world).length === 0);
  if (misapplied) {
    if (misapplied.name === 'nowhere') return () => conditionProblems.PM_NowhereMisapplied(given());
    if (misapplied.name === 'everywhere') return () => conditionProblems.PM_EverywhereMisapplied(given());
    return () => conditionProblems.PM_AdjectiveMisapplied(misapplied.name, given());
  }
  if (object.composite && frame.program.isOfKind(object.kind, 'room') && isObjectKind(subject, world)) {
    // "is somewhere dark" asks about its location.
    const within = intrinsicRelation('room-containment', frame);
    return { object, atom: (thing, room) => anyOf([equal(thing, room), related(within, room, thing, frame)]) };
  }
  if (object.nounless || compatible(subject, object.kind, frame)) {
    const isCounted = object.quantifier !== undefined && object.quantifier.type !== 'some';
    return isCounted ? { object, atom: equal } : { object };
  }
  if (!object.listed) return () => conditionProblems.PM_TypeCheckKind(given(), other());
  return () => conditionProblems.PM_TypeCheckBP2a('listed in', other(), given());
}

function equating(subject: Kind, object: Noun, frame: Frame): Attempt {
  const { world } = frame;
  if (!object.exact) return describing(subject, object, frame);
  if (compatible(subject, object.kind, frame)) return { object, atom: (left, right) => compare('==', left, right) };
  const property = adjectivalProperty(object.kind, world);
  if (property !== undefined && mayHave(subject, world.properties[property], world)) {
    return { object, atom: (left, right) => equal(propertyOf(property, left, world), right) };
  }
  const kinds = (): [string, string] => [aKind(subject, world), aKind(object.kind, world)];
  if (subject.id === KINDS.response.id && object.kind.id === KINDS.text.id)
    return conditionProblems.PM_ResponseComparisonUnsafe;
  if (subject.id === KINDS.topic.id && object.kind.id === KINDS.text.id) return valueProblems.PM_TextIsNotTopic;
  const isQuality = isObjectKind(subject, world) && world.kinds[object.kind.id].form === 'enumeration';
  return () => conditionProblems[isQuality ? 'PM_NonPropertyCompared' : 'PM_ComparisonFailed'](...kinds());
}

function comparing(subject: Kind, object: Noun, operator: Operator, reversed: boolean, frame: Frame): Attempt {
  if (!compatible(subject, object.kind, frame)) {
    return () => conditionProblems.PM_InequalityFailed(aKind(subject, frame.world), aKind(object.kind, frame.world));
  }
  return { object, atom: (a, b) => (reversed ? compare(operator, b, a) : compare(operator, a, b)) };
}

/** "taller than" compares a property with another's, or with a value. */
function grading(subject: Kind, object: Noun, adjective: number, frame: Frame): Attempt {
  const { world } = frame;
  const { measure } = world.adjectives[adjective];
  if (!measure) return () => undefined;
  const property = world.properties[measure.property];
  const stranger = [subject, object.kind].find(
    (kind) => !mayHave(kind, property, world) && !couldBe(kind, property.kind, world),
  );
  if (stranger) {
    return () => conditionProblems.PM_ComparativeMisapplied(aKind(property.kind, world), aKind(stranger, world));
  }
  const measured = (value: Expression): Expression =>
    mayHave(value.kind, property, world) ? propertyOf(measure.property, value, world) : value;
  return { object, atom: (a, b) => compare(measure.direction === 'more' ? '>' : '<', measured(a), measured(b)) };
}

/** Beside any verb but "to be", "nothing" means "no thing", and adjectives alone describe the relation's own kind. */
export function asTerm(noun: Noun, kind: Kind, frame: Frame): Noun {
  if (noun.exact && isNothing(noun.exact)) {
    const thing = frame.program.objectKind('thing');
    const spoken = noun.composite ?? thing;
    const range = spoken.id === thing.id && isDefinite(kind) && kind.id !== KINDS.object.id ? kind : spoken;
    return { ...noun, exact: undefined, kind: range, quantifier: { type: 'none' } };
  }
  const isVague = noun.nounless && isDefinite(kind) && !compatible(noun.kind, kind, frame);
  return isVague ? { ...noun, kind } : noun;
}

function relationValue(id: number, frame: Frame): Expression {
  const { left, right } = frame.world.relations[id];
  return constant(construct(KINDS.relation, left, right), id);
}

/** Containment in a region is at any depth. */
function relationFor(id: number, left: Expression, frame: Frame): number {
  const { relations } = frame.world;
  if (intrinsicName(relations[id]) !== 'containment' || !frame.program.isOfKind(left.kind, 'region')) return id;
  return intrinsicRelation('regional-containment', frame);
}

function related(id: number, left: Expression, right: Expression, frame: Frame): Condition {
  const { world } = frame;
  const relation = world.relations[id];
  const [first, second] = [represent(left, relation.left), represent(right, relation.right)];
  if (relation.form.type === 'property') return equal(propertyOf(relation.form.property, first, world), second);
  return { type: 'related', relation: relationValue(relationFor(id, left, frame), frame), left: first, right: second };
}

/** A line or a choice can be "in" a beat. */
function dialogueRelation(
  { relation, reversed }: Meaning,
  subject: Kind,
  object: Kind,
  frame: Frame,
): number | undefined {
  if (intrinsicName(frame.world.relations[relation]) !== 'containment') return undefined;
  const sort = /^dialogue (line|choice)$/.exec(frame.world.kinds[(reversed ? subject : object).id].name)?.[1];
  return sort === undefined ? undefined : intrinsicRelation(`${sort}-containment`, frame);
}

function relating(subject: Kind, given: Noun, meaning: Meaning, frame: Frame): Attempt {
  const { world } = frame;
  const { reversed } = meaning;
  const id = dialogueRelation(meaning, subject, given.kind, frame) ?? meaning.relation;
  const relation = world.relations[id];
  const isSpatial = intrinsicName(relation) === 'possession';
  const [left, right] = isSpatial ? [KINDS.object, KINDS.object] : [relation.left, relation.right];
  const [subjectTerm, objectTerm] = reversed ? [right, left] : [left, right];
  const object = asTerm(given, objectTerm, frame);
  const suits = (kind: Kind, term: Kind): boolean =>
    (isObjectKind(kind, world) && isObjectKind(term, world)) || couldBe(kind, term, world);
  if (suits(subject, subjectTerm) && suits(object.kind, objectTerm)) {
    return { object, atom: (a, b) => (reversed ? related(id, b, a, frame) : related(id, a, b, frame)) };
  }
  const [wanted, found] = suits(subject, subjectTerm) ? [objectTerm, object.kind] : [subjectTerm, subject];
  const sigil = relation.form.type === 'intrinsic' ? 'PM_TypeCheckBP2' : 'PM_TypeCheckBP2a';
  return () => conditionProblems[sigil](relation.name, aKind(wanted, world), aKind(found, world));
}

/** "provides the property lit", or "provides carrying capacity". */
function providing(words: Words, frame: Frame): Attempt {
  const bare = withoutArticle(words);
  const name = bare.length > 1 && bare[0].text === 'property' ? bare.slice(1) : bare;
  const id = frame.lexicon.find('property', name)?.id;
  const value = id === undefined ? frame.value(words, KINDS.valuedProperty) : constant(KINDS.valuedProperty, id);
  if (!value) return () => frame.value(words) && conditionProblems.PM_BadProvides(rawText(words));
  if (id !== undefined && frame.world.properties[id].eitherOr && name === bare) {
    return () => conditionProblems.PM_BadProvidesEO(keyOf(name));
  }
  const atom: Link['atom'] = (owner, property) => {
    const { form } = frame.world.kinds[owner.kind.id];
    return form === 'object' || form === 'enumeration' ? intrinsicTest('provides-property', owner, property) : NEVER;
  };
  return { object: exactNoun(value), atom };
}

/** "is the same height as Eve". */
function sharingProperty(subject: Kind, words: Words, frame: Frame): Link | undefined {
  const { world } = frame;
  const [name, other] = (words[1]?.text === 'same' && SAME_AS(words)) || [];
  const property = name && valuedProperty(name, frame);
  if (property === undefined || !mayHave(subject, world.properties[property], world)) return undefined;
  const object = first(frame.nouns(other), ({ kind }) => mayHave(kind, world.properties[property], world));
  return object && { object, atom: (a, b) => equal(propertyOf(property, a, world), propertyOf(property, b, world)) };
}

/** After "is", adjectives come before the names that happen to contain them, and the subject's kind suggests more. */
function* complements(subject: Kind, words: Words, frame: Frame): Generator<Noun> {
  if (subject.id === KINDS.list.id) {
    const value = frame.value(words, subject);
    if (value) yield exactNoun(value);
  }
  const nouns = frame.nouns(words);
  const best = first(nouns);
  if (
    best?.exact?.type === 'constant' &&
    isObjectKind(best.kind, frame.world) &&
    !frame.lexicon.find('instance', words)
  ) {
    const adjectives = first(nouns, ({ nounless }) => nounless === true);
    if (adjectives) yield adjectives;
  }
  yield* best?.nounless && keyOf(words) === 'everywhere' ? [best] : nouns;
  const value = subject.id === KINDS.topic.id ? undefined : frame.value(words, subject);
  if (value) yield exactNoun(value);
}

function* attempts(subject: Kind, meaning: Meaning, words: Words, frame: Frame): Generator<Attempt | undefined> {
  const relation = frame.world.relations[meaning.relation];
  const name = intrinsicName(relation);
  const adjective = relation.form.type === 'conditional' ? relation.form.adjective : undefined;
  if (adjective !== undefined) {
    for (const object of frame.nouns(words)) yield grading(subject, object, adjective, frame);
  } else if (name === 'equality') {
    yield sharingProperty(subject, words, frame);
    for (const object of complements(subject, words, frame)) yield equating(subject, object, frame);
  } else if (name === 'provision' && !meaning.reversed) yield providing(words, frame);
  else if (name && name in COMPARISONS) {
    for (const object of frame.nouns(words))
      yield comparing(subject, object, COMPARISONS[name], meaning.reversed, frame);
  } else if (name !== 'universal') {
    for (const object of frame.nouns(words)) yield relating(subject, object, meaning, frame);
  }
}

/** Reads the words after a verb, for a subject of some kind. Faults are recorded against the `whole`. */
export function readLink(subject: Kind, meaning: Meaning, words: Words, whole: Words, frame: Frame): Link | undefined {
  if (words.length === 0) return undefined;
  for (const attempt of attempts(subject, meaning, words, frame)) {
    if (typeof attempt === 'function') frame.fail(whole, attempt);
    else if (attempt) return attempt;
  }
  return frame.fail(whole, () => frame.faultIn(words));
}

/** Whether testing the link works its subject out more than once. */
export function repeatsSubject({ object, atom }: Link): boolean {
  return atom !== undefined && !isPlain(object);
}

export function testLink({ object, atom }: Link, subject: Expression, frame: Frame): Condition {
  return atom ? quantify(object, frame, (value) => atom(subject, value), false) : testNoun(object, subject, frame);
}
