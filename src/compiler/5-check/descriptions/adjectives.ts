import { KINDS, type Kind } from '../../../image/kind.js';
import { isDefinite, isObjectKind, isSubkind, matchKind } from '../../language/kinds/index.js';
import type { Name } from '../../language/lexicon.js';
import { isArticle, keyOf, type Words } from '../../language/words.js';
import type { World } from '../../language/world.js';
import { allOf, anyOf, constant, equal, holds, isSimple, NEVER, NO_OBJECT, not, truthOf } from '../build.js';
import type { Frame } from '../frame.js';
import type { Condition, Expression } from '../tree.js';
import { represent } from '../values/convert.js';
import { adjectivalProperty, mayHave, propertyOf } from '../values/properties.js';
import { adjectiveRoutine } from './adjective-routines.js';
import type { AdjectiveUse, Sense } from './types.js';

const LONGEST_ADJECTIVE = 8;

function senseOf({ type, id, form }: Name, world: World): Sense | undefined {
  const opposite = form === 'opposite';
  if (type === 'adjective') return form === 'superlative' ? undefined : { type: 'defined', adjective: id, opposite };
  if (type === 'property')
    return world.properties[id].eitherOr ? { type: 'either-or', property: id, opposite } : undefined;
  if (type !== 'instance') return undefined;
  const { kind, value } = world.instances[id];
  const property = adjectivalProperty({ id: kind }, world);
  return property === undefined
    ? undefined
    : { type: 'value', property, value: constant({ id: kind }, value), opposite };
}

/** Each adjective that starts at a word, longest first, with the position after it. */
export function adjectivesAt(words: Words, start: number, frame: Frame): { use: AdjectiveUse; end: number }[] {
  const found: { use: AdjectiveUse; end: number }[] = [];
  let at = isArticle(words[start]) ? start + 1 : start;
  const negated = words[at]?.text === 'not';
  if (negated) at += isArticle(words[at + 1]) ? 2 : 1;
  for (let end = Math.min(words.length, at + LONGEST_ADJECTIVE); end > at; end--) {
    const name = words.slice(at, end);
    const senses = frame.lexicon.lookup(name).flatMap((meaning) => senseOf(meaning, frame.world) ?? []);
    if (senses.length > 0) found.push({ use: { name: keyOf(name), negated, senses }, end });
  }
  return found;
}

/** The kind that a sense is meant for. */
export function domainOf(sense: Sense, world: World): Kind {
  if (sense.type === 'defined') return world.adjectives[sense.adjective].domain;
  const kinds = world.properties[sense.property].owners.map(({ type, id }) =>
    type === 'kind' ? id : world.instances[id].kind,
  );
  if (kinds.length === 0) return KINDS.object;
  return kinds.every((id) => isObjectKind(id, world)) && kinds.length > 1 ? KINDS.object : { id: kinds[0] };
}

/** Narrower domains come first, and among equals the later definition. */
export function sensesFor({ senses }: AdjectiveUse, kind: Kind, world: World): Sense[] {
  const isObject = isObjectKind(kind, world);
  const fitting = senses.filter((sense) => {
    if (sense.type !== 'defined') return mayHave(kind, world.properties[sense.property], world);
    const { domain } = world.adjectives[sense.adjective];
    return isObject && isObjectKind(domain, world) ? true : matchKind(kind, domain, world) !== 'never';
  });
  if (fitting.length < 2) return fitting;
  const depth = (sense: Sense): number => {
    if (sense.type === 'defined' && world.adjectives[sense.adjective].instance !== undefined) return 1000;
    const domain = domainOf(sense, world);
    let steps = Number(isDefinite(domain)) + Number(!isObject && domain.id === kind.id);
    for (let id = world.kinds[domain.id].parent; id !== undefined; id = world.kinds[id].parent) steps++;
    return steps;
  };
  return fitting.reverse().sort((a, b) => depth(b) - depth(a));
}

/** The test that a value is in a sense's domain, or undefined if it must be. */
export function domainTest(sense: Sense, value: Expression, world: World): Condition | undefined {
  const isInstance = (id: number): Condition =>
    equal(value, constant({ id: world.instances[id].kind }, world.instances[id].value));
  if (sense.type !== 'defined') {
    if (!isObjectKind(value.kind, world)) return undefined;
    const { owners } = world.properties[sense.property];
    return anyOf(
      owners.map(({ type, id }) => (type === 'kind' ? { type: 'is-kind', value, kind: { id } } : isInstance(id))),
    );
  }
  const { domain, instance } = world.adjectives[sense.adjective];
  if (instance !== undefined) return isInstance(instance);
  if (!isObjectKind(domain, world)) return undefined;
  // A variable of any kind of object can hold nothing, which is of no kind.
  const isSure = value.type === 'constant' && isSubkind(value.kind, domain, world);
  return isSure || domain.id === KINDS.object.id ? undefined : { type: 'is-kind', value, kind: domain };
}

function testSense(sense: Sense, value: Expression, frame: Frame): Condition {
  const { world } = frame;
  let test: Condition;
  if (sense.type === 'defined') {
    const routine = adjectiveRoutine(sense.adjective, value.kind, frame.engine);
    const args = [represent(value, world.adjectives[sense.adjective].domain)];
    test = holds({ type: 'call', kind: KINDS.truthState, routine, args });
  } else {
    const property = propertyOf(sense.property, value, world);
    test = sense.type === 'value' ? equal(property, sense.value) : holds(property);
  }
  return sense.opposite ? not(test) : test;
}

function testSenses(senses: readonly Sense[], value: Expression, frame: Frame): Condition {
  const { world } = frame;
  const [sense, ...rest] = senses;
  if (!sense) return NEVER;
  const test = testSense(sense, value, frame);
  if (sense.type === 'either-or' && rest.length === 0) {
    const mayBeNothing = sense.opposite && value.type !== 'constant' && isObjectKind(value.kind, world);
    return mayBeNothing ? allOf([not(equal(value, NO_OBJECT)), test]) : test;
  }
  const applies = domainTest(sense, value, world);
  if (!applies) return test;
  if (rest.length === 0) return allOf([applies, test]);
  return anyOf([allOf([applies, test]), allOf([not(applies), testSenses(rest, value, frame)])]);
}

/** The result is one atom, however many senses it chooses among, since rules are sorted by their atoms. */
export function testAdjective(use: AdjectiveUse, given: Expression, frame: Frame): Condition {
  const local = isSimple(given) ? undefined : frame.declare(given.kind);
  const senses = sensesFor(use, given.kind, frame.world);
  let test = testSenses(senses, local === undefined ? given : frame.local(local), frame);
  if (local !== undefined) test = allOf([{ type: 'bind', local, value: given }, test]);
  if (test.type === 'and' || test.type === 'or' || test.type === 'not') test = holds(truthOf(test));
  return use.negated ? not(test) : test;
}
