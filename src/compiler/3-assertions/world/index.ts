import { isObjectKind } from '../../language/kinds/index.js';
import { keyOf, positionsOf, rawText, type Words } from '../../language/words.js';
import { identityProblems } from '../../problems/assertions/identity.js';
import { kindProblems } from '../../problems/assertions/kinds.js';
import { nameProblems } from '../../problems/assertions/names.js';
import { relationProblems } from '../../problems/assertions/relations.js';
import { refuse } from '../../problems/problem.js';
import type { Declaration } from '../context.js';
import { assertBeing } from './copula.js';
import { realise } from './creation.js';
import { noticeDirections } from './directions.js';
import { declareStates } from './either-or.js';
import { assertHaving, noticeProperties } from './having.js';
import { defineKinds } from './kinds.js';
import { kindOfPhrase, parseNounPhrase, type NounPhrase } from './noun-phrases.js';
import { isPosition } from './nouns.js';
import { relateAll } from './relating.js';
import { readRelation } from './relation-declarations.js';
import { knownMeaning, resolve } from './resolve.js';
import { isBareText, RELATIVE_PRONOUNS, splitSentence, type Sentence } from './sentence.js';
import { infer, subjectOf, type WorldContext } from './state.js';
import { readTableDefinition } from './table-definitions.js';
import { discuss } from './topics.js';
import { declareVariables, varyingKind } from './variables.js';

function assertAppearance(words: Words, context: WorldContext): void {
  const owner = context.topic.subject ?? refuse(nameProblems.PM_TextWithoutSubject());
  context.later(() => {
    const value = context.constant(words)?.value ?? '';
    const subject = subjectOf(owner, context);
    infer(context, { type: 'appearance', subject, value }, subject.type === 'kind' ? 'likely' : 'certain');
  });
}

/** "There is a key in the box" is divided at its preposition, so that both sides may be new. */
function readExistence(sentence: Sentence, context: WorldContext): Declaration {
  const { verbs } = context;
  const words = sentence.object;
  const [limit = words.length] = positionsOf(words, 'called', 'with', ...RELATIVE_PRONOUNS);
  const divisions = words
    .map((_, at) => at)
    .filter((at) => at > 0 && at < limit && verbs.prepositionsAt(words, at).length > 0)
    .map((at) => [parseNounPhrase(words.slice(0, at), 'none', verbs), parseNounPhrase(words.slice(at), 'any', verbs)]);
  const whole = parseNounPhrase(words, 'none', verbs);
  const create = (): void => {
    const division = knownMeaning(words, 'complement', context)
      ? undefined
      : divisions.find(([, tail]) => tail.type === 'related');
    const nouns = resolve(division?.[0] ?? whole, 'term', context);
    const positions = division ? resolve(division[1], 'complement', context).filter(isPosition) : [];
    for (const noun of nouns) {
      const isValue = noun.type === 'description' && noun.kind && !isObjectKind(noun.kind, context.world);
      if (isValue || noun.type === 'value') refuse(identityProblems.PM_ThereIsVague(rawText(noun.words)));
    }
    if (positions.length > 0) relateAll(nouns, positions, sentence, context, true);
    else
      discuss(
        nouns.flatMap((noun) => realise(noun, context)),
        [],
        context,
      );
  };
  return { create };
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
