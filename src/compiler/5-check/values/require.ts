import { KINDS, type Kind } from '../../../image/kind.js';
import { isQuoted, keyOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { valueProblems } from '../../problems/check/values.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse, type Message } from '../../problems/problem.js';
import type { Frame } from '../frame.js';
import { first } from '../memo.js';
import type { Worded } from '../phrases/wording.js';
import type { Expression } from '../tree.js';
import { aKind, convert } from './convert.js';

const GRAMMAR_WORDS = (
  'say if unless otherwise end repeat while running through which who that not there every each all some any most ' +
  'something anything nothing someone anyone somebody anybody nobody called random total entry corresponding listed'
).split(' ');

/** Suggests the name meant, or failing that the word meant by the first word that is in no name or phrase. */
export function spellingHint(words: Words, frame: Frame, builtIn: readonly Worded[] = []): string {
  const { world } = frame;
  const names = [...frame.named().map((local) => frame.locals[local].name), ...world.names.map(({ key }) => key)];
  const whole = didYouMean(keyOf(withoutArticle(words)), names);
  if (whole) return whole;
  const vocabulary = new Set([
    ...GRAMMAR_WORDS,
    ...builtIn.flatMap(({ wording }) => wording.flatMap((part) => (part === 'token' ? [] : part))),
    ...names.flatMap((name) => name.split(' ')),
    ...world.phrases.flatMap(({ parts }) => parts.flatMap((part) => (part.type === 'word' ? part.texts : []))),
  ]);
  const strangers = words.filter(
    (word, at) => !isQuoted(word) && !vocabulary.has(word.text) && frame.program.verbs.usagesAt(words, at).length === 0,
  );
  return strangers.map(({ text }) => didYouMean(text, vocabulary)).find(Boolean) ?? '';
}

/** Says that words mean nothing. `wanted` has its article. */
export function unknownWords(words: Words, wanted: string, frame: Frame): Message {
  const text = rawText(words);
  const last = words[words.length - 1].text;
  if (frame.lexicon.find('activity', words.slice(0, -1))) {
    if (last === 'of') return valueProblems.PM_ActivityOf(text);
    if (last === 'for') return valueProblems.PM_ActivityWithFor(text);
  }
  if (words[0].text === 'unicode') return valueProblems.PM_MidTextUnicode(text);
  if (words.length > 1 && last === 'condition') return valueProblems.PM_UnknownCondition(text);
  if (keyOf(words).endsWith('out of play')) return valueProblems.PM_OutOfPlay();
  return valueProblems.PM_Unknown(text, wanted, spellingHint(words, frame));
}

function nearMiss(source: Words, expected: Kind, { lexicon, program }: Frame): Message | undefined {
  const words = withoutArticle(source);
  if (expected.id === KINDS.useOption.id && lexicon.find('use-option', `${keyOf(words)} option`)) {
    return valueProblems.PM_OptionlessOption(rawText(words));
  }
  const [usage] = words[0].text === 'verb' ? program.verbs.usagesAt(words, 1) : [];
  return usage && usage.length === words.length - 1 ? valueProblems.PM_NonInstanceVerbForm(rawText(words)) : undefined;
}

/** Says why words that have some meaning, or nearly had one, are not a value of the kind. */
export function mismatch(words: Words, expected: Kind, frame: Frame): Message | undefined {
  const [text, wanted] = [rawText(words), aKind(expected, frame.world)];
  const value = frame.value(words);
  if (!value) {
    const fault = frame.faultIn(words) ?? nearMiss(words, expected, frame);
    const noun = first(frame.nouns(words));
    if (fault || !noun) return fault;
    if (noun.listed) return valueProblems.PM_InexplicitTableEntryAsValue(text);
    return expected.id === KINDS.value.id
      ? valueProblems.PM_LiteralDescriptionAsValue(text)
      : valueProblems.PM_GenericDescription(text, wanted);
  }
  const given = aKind(value.kind, frame.world);
  if (value.type === 'local') return valueProblems.PM_LocalMismatch(text, given, wanted);
  if (value.kind.id === KINDS.text.id && expected.id === KINDS.topic.id) return valueProblems.PM_TextIsNotTopic();
  const isPhrase =
    value.type === 'call' || (value.type === 'intrinsic' && value.name !== 'make-action' && !value.setter);
  return valueProblems[isPhrase ? 'PM_BadIntermediateKind' : 'PM_TypeMismatch'](text, given, wanted);
}

export function valueFault(words: Words, expected: Kind, frame: Frame): Message {
  return mismatch(words, expected, frame) ?? unknownWords(words, aKind(expected, frame.world), frame);
}

export function requireValue(words: Words, expected: Kind | undefined, frame: Frame): Expression {
  const value = frame.value(words, expected) ?? refuse(valueFault(words, expected ?? KINDS.value, frame));
  return expected ? convert(value, expected, frame.world) : value;
}
