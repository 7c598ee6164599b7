import type { Mention, Script } from '../../2-syntax/dialogue/index.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { keyOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { mentionProblems as faults } from '../../problems/assertions/dialogue.js';
import { Unsupported, type Message, type Problems } from '../../problems/problem.js';
import type { AssertionContext } from '../context.js';
import { kindNamed } from './described-kind.js';

type Fault = (name: string) => Message;

const OBJECT_FAULTS: Readonly<Record<'speaker' | 'addressee' | 'required' | 'topic', readonly [Fault, Fault]>> = {
  speaker: [faults.PM_LineSpeakerUnknown, faults.PM_LineSpeakerNonObject],
  addressee: [faults.PM_LineToUnknown, faults.PM_LineToNonObject],
  required: [faults.PM_NotASpeaker, faults.PM_NotASpeaker],
  topic: [faults.PM_UnrecognisedAboutTopic, faults.PM_NotAnAboutTopic],
};

const BUILT_IN_NAMES = /^(narration|player|nobody|nothing|mentioning .*)$/;
const BUILT_IN_PROPERTIES = /^((non-|fully )?recurring|(un)?performed|story-ending|,| )+$/;

/** Descriptions and phrases are given the benefit of the doubt. */
function couldDescribe(words: Words, context: AssertionContext): boolean {
  if (context.lexicon.find('variable', words) || words.some(({ text }) => text === 'of')) return true;
  return words.some((_, at) => [at + 1, words.length].some((end) => kindNamed(words.slice(at, end), context)));
}

function faultIn({ role, words }: Mention, beats: readonly string[], context: AssertionContext): Fault | undefined {
  const key = keyOf(withoutArticle(words));
  if (role === 'property') return BUILT_IN_PROPERTIES.test(key) ? undefined : faults.PM_ChoiceMarkupUnknown;
  const isBeat = beats.includes(key) || /\bdialogue beats?\b/.test(key);
  if (role === 'performed') return isBeat || couldDescribe(words, context) ? undefined : faults.PM_ChoicePerformsUnknown;
  const constant = context.constant(words);
  if (role === 'beat') return isBeat ? undefined : constant ? faults.PM_NotABeat : faults.PM_UnrecognisedBeat;
  if (BUILT_IN_NAMES.test(key) || couldDescribe(words, context)) return undefined;
  const [unknown, notObject] = OBJECT_FAULTS[role];
  return !constant ? unknown : isObjectKind(constant.kind, context.world) ? undefined : notObject;
}

/**
 * Ends the compilation of a source with dialogue: with the names in its scripts that mean nothing, or else as
 * unsupported. If the rest of the source was refused, that may be only for speaking of beats and lines.
 */
export function declineDialogue(scripts: readonly Script[], context: AssertionContext, problems: Problems): void {
  const beats = scripts.flatMap((script) => script.beats);
  for (const mention of context.problems.failed ? [] : scripts.flatMap((script) => script.mentions)) {
    const fault = problems.attempt(mention.words, () => faultIn(mention, beats, context));
    if (fault) problems.report(fault(rawText(mention.words)), mention.words);
  }
  if (!problems.failed) throw new Unsupported('a dialogue section', scripts[0].heading);
}
