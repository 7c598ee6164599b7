import { KINDS } from '../../../image/kind.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { positionsOf, rawText, withoutBrackets, type Words } from '../../language/words.js';
import { nowProblems } from '../../problems/check/now.js';
import { refuse } from '../../problems/problem.js';
import { hasCalling } from '../actions/terms.js';
import { flag, holds, isSimple, not, truthOf } from '../build.js';
import { conditionFault, decision } from '../conditions/index.js';
import { readSentence, type Sentence } from '../conditions/sentences.js';
import { nameSubject } from '../descriptions/adjective-routines.js';
import { domainOf, domainTest, sensesFor } from '../descriptions/adjectives.js';
import { intrinsicName, type Link } from '../descriptions/links.js';
import { testNoun } from '../descriptions/noun.js';
import type { AdjectiveUse, Noun, Sense } from '../descriptions/types.js';
import type { Frame } from '../frame.js';
import { responseAssignment } from '../texts/responses.js';
import type { Block, Condition, Expression } from '../tree.js';
import { aKind, couldBe, isStorage } from '../values/convert.js';
import { propertyOf } from '../values/properties.js';
import { assignment } from './storage.js';

/** These follow from other facts, so there is no one way to make them true. */
const DERIVED_RELATIONS: ReadonlySet<string | undefined> = new Set(
  'enclosure adjacency visibility audibility touchability concealment meaning never-holding leading-through'.split(' '),
);

type Change = (value: Expression, truth: boolean) => Block;

function changeAtom(atom: Condition, truth: boolean, frame: Frame): Block {
  const { world, place } = frame;
  if (atom.type === 'related') {
    const { relation } = atom;
    const symbol = relation.type === 'constant' ? world.relations[Number(relation.value)] : undefined;
    const isFixed = symbol && (symbol.form.type === 'conditional' || DERIVED_RELATIONS.has(intrinsicName(symbol)));
    if (!isFixed) return [{ type: 'now', place, condition: truth ? atom : { type: 'not', operand: atom } }];
  } else if (atom.type === 'compare' && atom.operator === '==' && !truth && atom.left.kind.id === KINDS.truthState.id) {
    return changeAtom({ ...atom, right: truthOf(not(holds(atom.right))) }, true, frame);
  } else if (atom.type === 'compare' && atom.operator === '==' && truth) {
    const { left, right } = atom;
    const target = left.type === 'cast' ? left.value : left;
    if (isStorage(target)) return [assignment(target, right, frame)];
    const { form } = world.kinds[left.kind.id];
    if (left.type === 'constant' && form === 'enumeration') refuse(nowProblems.PM_CantChangeNamedConstant());
    if (left.type === 'constant' && form === 'object') refuse(nowProblems.PM_CantEquateValues());
  }
  refuse(nowProblems.PM_CantForceRelation());
}

/** A library adjective is changed by changing what defines it. */
function changeDefined(adjective: number, value: Expression, truth: boolean, frame: Frame): Block {
  const definition = frame.program.definitions[adjective];
  const { name, place: home } = frame.world.adjectives[adjective];
  const { condition, unless = false } = definition;
  if (!condition || !frame.program.isLibrary(home.file)) refuse(nowProblems.PM_CantForceAdjective(name));
  return frame.within(() => {
    const local = frame.declare(value.kind);
    nameSubject(definition, local, frame);
    const changes = change(condition, truth !== unless, frame) ?? refuse(nowProblems.PM_CantForceAdjective(name));
    // A bound local shares the value, as it must if that is a relation or a list.
    return [{ type: 'now', place: frame.place, condition: { type: 'bind', local, value } }, ...changes];
  });
}

function changeSense(sense: Sense, value: Expression, wanted: boolean, frame: Frame): Block {
  const { world, place } = frame;
  const truth = wanted !== sense.opposite;
  if (sense.type === 'defined') return changeDefined(sense.adjective, value, truth, frame);
  if (sense.type === 'value' && !truth) refuse(nowProblems.PM_CantForceRelation());
  const target = propertyOf(sense.property, value, world);
  return [{ type: 'assign', place, target, value: sense.type === 'value' ? sense.value : flag(truth) }];
}

function changeAdjective(use: AdjectiveUse, value: Expression, wanted: boolean, frame: Frame): Block {
  const { world, place } = frame;
  const truth = wanted !== use.negated;
  if (use.name === 'everywhere' && !truth) refuse(nowProblems.PM_CantChangeEverywhere());
  const senses = sensesFor(use, value.kind, world);
  const stored = senses.filter(({ type }) => type !== 'defined');
  const isLibrary = (sense: Sense): boolean =>
    sense.type === 'defined' && frame.program.isLibrary(world.adjectives[sense.adjective].place.file);
  const fitting = senses.filter((sense) => isLibrary(sense) && couldBe(value.kind, domainOf(sense, world), world));
  const [last, ...earlier] = (stored.length > 0 ? [...fitting, ...stored] : senses.slice(0, 1)).reverse();
  return earlier.reduce<Block>(
    (otherwise, sense) => {
      const [condition, then] = [domainTest(sense, value, world), changeSense(sense, value, truth, frame)];
      return condition ? [{ type: 'if', place, condition, then, otherwise }] : then;
    },
    changeSense(last, value, truth, frame),
  );
}

/** Changes the value that a noun names, or every one that it describes. */
function changeEach(noun: Noun, truth: boolean, frame: Frame, work: Change): Block {
  const { exact, quantifier } = noun;
  if (exact) return work(exact, truth);
  if (!quantifier || quantifier.type === 'some') refuse(nowProblems.PM_CantForceExistence());
  if (quantifier.type !== 'all' && quantifier.type !== 'none') refuse(nowProblems.PM_CantForceGeneralised());
  const local = frame.declare(noun.kind);
  const condition = testNoun(noun, frame.local(local), frame, true);
  const body = work(frame.local(local), truth === (quantifier.type === 'all'));
  return [{ type: 'repeat-matches', place: frame.place, local, condition, body }];
}

function changeLink({ object, atom }: Link, subject: Expression, truth: boolean, frame: Frame): Block {
  // To be related to not anything is to be related to nothing.
  const deniesAny = !truth && !object.exact && (object.quantifier?.type ?? 'some') === 'some';
  if (atom)
    return changeEach(deniesAny ? { ...object, quantifier: { type: 'all' } } : object, truth, frame, (value, wanted) =>
      changeAtom(atom(subject, value), wanted, frame),
    );
  if (!object.nounless) refuse(nowProblems.PM_CantChangeKind(aKind(object.kind, frame.world)));
  const needsLocal = object.adjectives.length + object.clauses.length > 1 && !isSimple(subject);
  const value = needsLocal ? frame.local(frame.declare(subject.kind)) : subject;
  return [
    ...(needsLocal ? [{ type: 'assign', place: frame.place, target: value, value: subject } as const] : []),
    ...object.adjectives.flatMap((use) => changeAdjective(use, value, truth, frame)),
    ...object.clauses.flatMap((clause) => changeAtom(clause(value), truth, frame)),
  ];
}

/** "now R is nowhere" empties a place that holds a room or a direction, since neither can be moved. */
function emptiesStorage({ subject, link }: Sentence, frame: Frame): boolean {
  if (!subject.exact || !isStorage(subject.exact) || link?.object.adjectives[0]?.name !== 'nowhere') return false;
  return (
    isObjectKind(subject.kind, frame.world) &&
    ['room', 'direction'].some((name) => frame.program.isOfKind(subject.kind, name))
  );
}

/** A value is worked out once, however many values the other noun describes. */
function settled(noun: Noun, other: Noun, frame: Frame): [Block, Noun] {
  const { exact } = noun;
  if (!exact || !other.quantifier || isSimple(exact) || isStorage(exact)) return [[], noun];
  const target = frame.local(frame.declare(exact.kind));
  return [[{ type: 'assign', place: frame.place, target, value: exact }], { ...noun, exact: target }];
}

function change(source: Words, truth: boolean, frame: Frame): Block | undefined {
  const words = withoutBrackets(source);
  const decided = decision(words, frame);
  const test = decided?.type === 'not' ? decided.operand : decided;
  if (test?.type === 'test' && isStorage(test.value)) {
    return [{ type: 'assign', place: frame.place, target: test.value, value: flag(truth === (test === decided)) }];
  }
  const sentence = readSentence(words, frame);
  if (!sentence) return undefined;
  const { subject, link, negated, tense } = sentence;
  if (tense !== 'present') refuse(nowProblems.PM_BadNow3(rawText(words)));
  if (!link) refuse(nowProblems.PM_CantForceExistence());
  if (subject.exact && emptiesStorage(sentence, frame)) {
    return [assignment(subject.exact, { type: 'constant', kind: KINDS.object, value: 0 }, frame)];
  }
  const [first, left] = settled(subject, link.object, frame);
  // "X is not in anything" is made true for each thing.
  const { exact, quantifier } = link.object;
  const ofNone = negated && link.atom && !exact && (quantifier?.type ?? 'some') === 'some';
  const [second, object] = settled(
    ofNone ? { ...link.object, quantifier: { type: 'all' } } : link.object,
    subject,
    frame,
  );
  const work: Change = (value, wanted) => changeLink({ ...link, object }, value, wanted !== negated, frame);
  return [...first, ...second, ...changeEach(left, truth, frame, work)];
}

export function checkNow([words]: Words[], frame: Frame, whole: Words): Block | undefined {
  if (hasCalling(words)) refuse(nowProblems.PM_CantForceCalling());
  const block = responseAssignment(words, frame) ?? change(words, true, frame);
  if (block) return block;
  return frame.fail(whole, () => {
    const condition = frame.condition(words);
    if (!condition) return conditionFault(words, frame);
    const text = rawText(words);
    if (positionsOf(words, 'and', 'or').length > 0 && 'operands' in condition) return nowProblems.PM_BadNow2(text);
    const isPhrase =
      condition.type === 'test' && !(condition.value.type === 'intrinsic' && condition.value.name === 'option-chosen');
    return isPhrase ? nowProblems.PM_BadNow1(text) : nowProblems.PM_BadNow3(text);
  });
}
