import { KINDS } from '../../../image/kind.js';
import { keyOf, rawText, type Words } from '../../language/words.js';
import { textProblems } from '../../problems/check/texts.js';
import type { Message } from '../../problems/problem.js';
import type { Frame } from '../frame.js';
import { lift } from '../lift.js';
import { first } from '../memo.js';
import { invocations, type Fallback } from '../phrases/invoke.js';
import { natives, type NativeCheck } from '../phrases/natives.js';
import type { Expression, SayTerm } from '../tree.js';
import { aKind, couldBe } from '../values/convert.js';
import { spellingHint } from '../values/require.js';
import { adaptiveVerb } from './verbs.js';
import { intrinsic } from '../build.js';
import { valuedProperty } from '../values/properties.js';

export interface Substitution {
  readonly term: SayTerm;
  /** No line break is implied before it. */
  readonly runsOn?: boolean;
}

function isSayable({ kind }: Expression, frame: Frame): boolean {
  return couldBe(kind, KINDS.sayableValue, frame.world);
}

const sayValue: NativeCheck<Substitution> = ([words], frame) => {
  if (keyOf(words.slice(0, 3)) === 'a list of' && frame.value(words)?.type === 'matches') return undefined;
  const verb =
    frame.find(words) || frame.lexicon.find('variable', words) ? undefined : adaptiveVerb(words, frame.world);
  const isNamed = verb && (frame.lexicon.find('instance', words) || valuedProperty(words, frame) !== undefined);
  const value = verb && !isNamed ? undefined : first(frame.readings(words), (each) => isSayable(each, frame));
  if (value) return { term: { type: 'value', value } };
  return verb && { term: { type: 'do', value: verb }, runsOn: true };
};

const SUBSTITUTIONS = natives<Substitution>({
  'text of ...': ([words], frame) => {
    const response = frame.value(words, KINDS.response);
    return response && { term: { type: 'value', value: intrinsic('response-text', KINDS.text, response) } };
  },
  '...': sayValue,
});

/** Where no "To say (X - …)" turns out to fit, the value is said in the ordinary way. */
function sayingPlainly(words: Words, frame: Frame): Fallback {
  return ({ wording }, [value]) => {
    if (wording.length > 1) return undefined;
    const { routine } = lift({ words, role: 'other', result: KINDS.nothing, parameter: value.kind }, frame, (local) => [
      { type: 'say', place: frame.place, terms: [{ type: 'value', value: frame.local(local) }] },
    ]);
    return { type: 'call', kind: KINDS.nothing, routine, args: [value] };
  };
}

export function readSubstitution(words: Words, frame: Frame): Substitution | undefined {
  const invocation = first(invocations('say', words, SUBSTITUTIONS, frame, sayingPlainly(words, frame)));
  if (!invocation?.call) return invocation?.native;
  return { term: { type: 'do', value: invocation.call }, runsOn: invocation.application.usage.phrase.runsOn };
}

export function substitutionFault(words: Words, frame: Frame): Message {
  const text = rawText(words);
  if (words[0].text === ',') return textProblems.PM_SayComma();
  if (['otherwise', 'else'].includes(words[0].text)) return textProblems.PM_SayElseMisplaced(text);
  const value = frame.value(words);
  if (value?.type === 'matches') return textProblems.PM_SayAList(text);
  if (value) return textProblems.PM_AllSayInvsFailed(text, aKind(value.kind, frame.world));
  const fault = frame.faultIn(words);
  if (fault) return fault;
  if (words[0].text === 'unicode') return textProblems.PM_SayUnicode(text);
  if (words[words.length - 1].text === 'condition') return textProblems.PM_SayUnknownCondition(text);
  return textProblems.PM_SayUnknown(text, spellingHint(words, frame));
}
