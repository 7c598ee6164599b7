import { KINDS } from '../../../image/kind.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import type { Tense, VerbUsage } from '../../language/verbs/index.js';
import { nesting, positionsOf, rawText, type Words } from '../../language/words.js';
import { conditionProblems } from '../../problems/check/conditions.js';
import { descriptionProblems } from '../../problems/check/descriptions.js';
import { refuse } from '../../problems/problem.js';
import { not } from '../build.js';
import { asTerm, intrinsicName, readLink, repeatsSubject, testLink, type Link } from '../descriptions/links.js';
import { exactNoun, isPlain, once, quantify, testNoun } from '../descriptions/noun.js';
import { isRelativeMarker } from '../descriptions/read.js';
import type { Noun } from '../descriptions/types.js';
import type { Frame } from '../frame.js';
import { first } from '../memo.js';
import type { Condition, Expression } from '../tree.js';
import { aKind, couldBe, isNothing, isSearchable, represent } from '../values/convert.js';

/** A subject, a verb and an object whose kinds agree. */
export interface Sentence {
  readonly subject: Noun;
  /** Absent after "there is". */
  readonly link?: Link;
  readonly negated: boolean;
  readonly tense: Tense;
  /** The verb is plain "to be". */
  readonly equates?: boolean;
}

const RELATES_BY = pattern('to ... by ...');

function relatedBy(
  relation: Expression,
  left: Words,
  right: Words,
  usage: VerbUsage,
  frame: Frame,
): Sentence | undefined {
  const { world } = frame;
  if (relation.type === 'constant') {
    return divided(left, right, { ...usage, relation: Number(relation.value), reversed: false }, left, frame);
  }
  const terms = [left, right].map((words, i) => {
    const kind = relation.kind.args?.[i] ?? KINDS.value;
    const wanted = isObjectKind(kind, world) ? KINDS.object : kind;
    const noun = first(frame.nouns(words), (each) => couldBe(each.kind, wanted, world));
    return noun && { noun: asTerm(noun, kind, frame), kind };
  });
  const [subject, object] = terms;
  if (!subject || !object) return undefined;
  const atom = (a: Expression, b: Expression): Condition => ({
    type: 'related',
    relation,
    left: represent(a, subject.kind),
    right: represent(b, object.kind),
  });
  return { subject: subject.noun, link: { object: object.noun, atom }, negated: usage.negated, tense: usage.tense };
}

/** "R relates X to Y", or "X relates to Y by R". */
function universal(before: Words, after: Words, usage: VerbUsage, whole: Words, frame: Frame): Sentence | undefined {
  const [right, name] = RELATES_BY(after) ?? [];
  const relation = frame.value(name ?? before, KINDS.relation);
  if (relation && name) return relatedBy(relation, before, right, usage, frame);
  for (const at of relation ? positionsOf(after, 'to') : []) {
    const sentence = relation && relatedBy(relation, after.slice(0, at), after.slice(at + 1), usage, frame);
    if (sentence) return sentence;
  }
  return frame.fail(whole, () => {
    const value = relation ? undefined : frame.value(name ?? before);
    return value && conditionProblems.PM_BadUniversal1(rawText(name ?? before), aKind(value.kind, frame.world));
  });
}

/** Whether they are objects whose declared kinds show that they can never be the same one. */
function areDistinct(a: Noun, b: Noun, { world, program }: Frame): boolean {
  const isDeclared = ({ exact, kind }: Noun): boolean => {
    if (!isObjectKind(kind, world)) return false;
    if (exact?.type !== 'variable') return exact?.type === 'constant';
    const { name, place } = world.variables[exact.variable];
    return name === 'player' || (place !== undefined && !program.isLibrary(place.file));
  };
  return isDeclared(a) && isDeclared(b) && !couldBe(a.kind, b.kind, world);
}

function divided(before: Words, after: Words, usage: VerbUsage, whole: Words, frame: Frame): Sentence | undefined {
  const { negated, tense, reversed } = usage;
  const relation = frame.world.relations[usage.relation];
  const name = intrinsicName(relation);
  if (name === 'universal') return universal(before, after, usage, whole, frame);
  const equates = name === 'equality';
  if (before.length === 1 && before[0].text === 'there') {
    const subject = equates && first(frame.nouns(after), (noun) => !isPlain(noun) && !noun.listed);
    if (subject) return { subject, negated, tense };
  }
  const isLetter = before.length === 1 && frame.heading.bindings?.[before[0].raw] && !frame.find(before);
  if (isLetter) return frame.fail(whole, () => descriptionProblems.PM_BareKindVariable(before[0].raw));
  for (const noun of frame.nouns(before)) {
    const subject = equates ? noun : asTerm(noun, reversed ? relation.right : relation.left, frame);
    const link = readLink(subject.kind, usage, after, whole, frame);
    if (!link) continue;
    if (equates && areDistinct(subject, link.object, frame)) {
      const kinds = [aKind(subject.kind, frame.world), aKind(link.object.kind, frame.world)] as const;
      frame.fail(whole, () => conditionProblems.PM_ComparisonFailed(...kinds));
      continue;
    }
    // "nothing is open" speaks of things, but "nothing is the noun" of the value.
    const deniesAll = equates && subject.exact && isNothing(subject.exact) && !link.object.exact;
    return { subject: deniesAll ? asTerm(subject, KINDS.object, frame) : subject, link, negated, tense, equates };
  }
  return frame.fail(whole, () => (first(frame.nouns(before)) ? undefined : frame.faultIn(before)));
}

/** Divides words at the first verb for which both sides make sense. */
export function readSentence(words: Words, frame: Frame): Sentence | undefined {
  for (let at = 1, depth = nesting(words[0]); at < words.length - 1; depth += nesting(words[at++])) {
    if (depth !== 0 || (at > 1 && isRelativeMarker(words, at - 1))) continue;
    const usages = frame.program.verbs.usagesAt(words, at);
    // In "is In Hallway", the capital letter suggests that a name has begun.
    const isNamed = ({ length, verbLength }: VerbUsage): boolean =>
      length > verbLength && /^\p{Lu}/u.test(words[at + verbLength].raw);
    for (const usage of usages.sort((a, b) => Number(isNamed(a)) - Number(isNamed(b)))) {
      const sentence = divided(words.slice(0, at), words.slice(at + usage.length), usage, words, frame);
      if (sentence) return sentence;
    }
  }
  return undefined;
}

/** "[if open]" is about the item described. */
export function readFragment(words: Words, frame: Frame): Sentence | undefined {
  const self = frame.program.variable('item described');
  const object = self && first(frame.nouns(words), (noun) => !noun.exact && !noun.quantifier && !noun.listed);
  if (!self || !object || !isObjectKind(object.kind, frame.world)) return undefined;
  return { subject: exactNoun(self), link: { object }, negated: false, tense: 'present' };
}

function withObject(link: Link, exact: Expression): Link {
  return { ...link, object: { ...link.object, exact } };
}

/** Whether it is true now. Denial covers the verb and its object, but not the subject's quantifier. */
export function testSentence({ subject, link, negated, equates }: Sentence, frame: Frame): Condition {
  const deny = (condition: Condition): Condition => (negated ? not(condition) : condition);
  // Inform overlooks the "not" in "there is not a door". Only "there is no door" denies that there is one.
  if (!link) return quantify(subject, frame);
  const { exact, listed } = link.object;
  if (listed && !subject.exact && !isSearchable(subject.kind, frame.world)) {
    refuse(descriptionProblems.PM_CantLookUpTableInDeferred());
  }
  const specific = [subject, link.object].find((noun) => noun.calling && noun.exact?.type === 'constant');
  if (specific) refuse(descriptionProblems.PM_SpecificCalling());
  const isSome = !subject.exact && (subject.quantifier?.type ?? 'some') === 'some';
  if (equates && isSome && !negated && exact && couldBe(exact.kind, subject.kind, frame.world)) {
    return quantify(link.object, frame, (value) => testNoun(subject, value, frame), false);
  }
  const test = (settled: Link): Condition =>
    quantify(subject, frame, (value) => deny(testLink(settled, value, frame)), repeatsSubject(link));
  // A search works its object out once, and not for each thing that it tries.
  if (exact && !subject.exact) return once(exact, frame, (value) => test(withObject(link, value)));
  return test(link);
}
