import { keyOf, type Words } from '../../language/words.js';
import { kindProblems } from '../../problems/assertions/kinds.js';
import { nameProblems } from '../../problems/assertions/names.js';
import { relationProblems } from '../../problems/assertions/relations.js';
import { refuse } from '../../problems/problem.js';
import type { Declaration } from '../context.js';
import { assertBeing } from './copula.js';
import { noticeDirections } from './directions.js';
import { declareStates } from './either-or.js';
import { readExistence } from './existence.js';
import { assertHaving, noticeProperties } from './having.js';
import { defineKinds } from './kinds.js';
import { kindOfPhrase, parseNounPhrase, type NounPhrase } from './noun-phrases.js';
import { isPosition } from './nouns.js';
import { relateAll } from './relating.js';
import { readRelation } from './relation-declarations.js';
import { resolve } from './resolve.js';
import { isBareText, splitSentence, type Sentence } from './sentence.js';
import { infer, subjectOf, type WorldContext } from './state.js';
import { readTableDefinition } from './table-definitions.js';
import { declareVariables, varyingKind } from './variables.js';

function assertAppearance(words: Words, context: WorldContext): void {
  const owner = context.topic.subject ?? refuse(nameProblems.PM_TextWithoutSubject());
  context.later(() => {
    const value = context.constant(words)?.value ?? '';
    const subject = subjectOf(owner, context);
    infer(context, { type: 'appearance', subject, value }, subject.type === 'kind' ? 'likely' : 'certain');
  });
}

function readBeing(sentence: Sentence, subject: NounPhrase, context: WorldContext): Declaration {
  const { object } = sentence;
  if (object[0].text === 'either') return { create: () => declareStates(sentence, subject, context) };
  if (keyOf(sentence.subject) === 'there') return readExistence(sentence, context);
  if (kindOfPhrase(sentence.subject)) refuse(kindProblems.PM_KindOfIs());
  const parent = kindOfPhrase(object);
  if (parent) return { create: () => defineKinds(sentence, parent, context) };
  const varying = varyingKind(object);
  if (varying) return { create: () => declareVariables(sentence, varying, context) };
  noticeDirections(sentence, context);
  const complement = parseNounPhrase(object, 'any', context.verbs);
  if (complement.type === 'related' && complement.term && kindOfPhrase(complement.term.words)) {
    refuse(relationProblems.PM_BadRelation());
  }
  return { create: () => assertBeing(sentence, subject, complement, context) };
}

/** Reads a sentence about the world. Its verb and the shape of its noun phrases are settled now, its names later. */
export function readAssertion(words: Words, context: WorldContext): Declaration {
  if (isBareText(words)) return { create: () => assertAppearance(words, context) };
  const special = readRelation(words, context) ?? readTableDefinition(words, context);
  if (special) return special;
  const { verbs } = context;
  const sentence = splitSentence(words, verbs);
  const { verb } = sentence;
  const subject = parseNounPhrase(sentence.subject, verb.type === 'be' ? 'subject' : 'none', verbs);
  if (verb.type === 'be') return readBeing(sentence, subject, context);
  if (verb.type === 'can-be') return { create: () => declareStates(sentence, subject, context) };
  const object = parseNounPhrase(sentence.object, 'none', verbs);
  if (verb.type !== 'relation') {
    noticeProperties(sentence, context);
    return { create: () => assertHaving(sentence, subject, object, context) };
  }
  const said: NounPhrase = { ...verb, type: 'related', words, term: object };
  const create = (): void => {
    const subjects = resolve(subject, 'term', context);
    relateAll(subjects, resolve(said, 'subject', context).filter(isPosition), sentence, context);
  };
  return { create };
}
