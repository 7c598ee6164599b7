import { KINDS } from '../../../image/kind.js';
import { rawText } from '../../language/words.js';
import { phraseProblems, whileTrying } from '../../problems/check/phrases.js';
import type { Message } from '../../problems/problem.js';
import { refuseActionValue } from '../actions/index.js';
import type { Frame } from '../frame.js';
import { aKind } from '../values/convert.js';
import { unknownWords } from '../values/require.js';
import type { Misfit } from './arguments.js';
import { tokensOf } from './phrasebook.js';
import { phraseName } from './routines.js';
import type { PhraseUsage } from './usages.js';

export interface Failure extends Misfit {
  readonly usage: PhraseUsage;
}

/** The faults that say only that an argument is of some other kind. */
const MISMATCHES: ReadonlySet<string> = new Set(['PM_TypeMismatch', 'PM_LocalMismatch', 'PM_BadIntermediateKind']);

function unreadArgument({ usage, token: at = 0 }: Failure, frame: Frame): Message {
  const { token } = tokensOf(usage.phrase)[at];
  const words = usage.args[at];
  if (token.type === 'value') return unknownWords(words, aKind(token.kind, frame.world), frame);
  return unknownWords(words, token.type === 'condition' ? 'a condition' : 'the name of a kind', frame);
}

function listEntryFault({ usage, token }: Failure): Message | undefined {
  if (usage.phrase.intrinsic?.name !== 'list-entry') return undefined;
  const text = rawText(usage.args[token ?? 0]);
  return token === 0 ? phraseProblems.PM_NonNumericListEntry(text) : phraseProblems.PM_EntryOfNonList(text);
}

/**
 * Says which phrases were tried and why each failed. Where no argument had any meaning, the wording may be mere
 * coincidence, so there is a message only if the words had to be a phrase: that is what `insist` says.
 */
export function explain(failures: readonly Failure[], insist: boolean, frame: Frame): Message | undefined {
  for (const { usage, token: at } of insist ? failures : []) {
    const token = at === undefined ? undefined : tokensOf(usage.phrase)[at].token;
    if (at === undefined || token?.type !== 'value' || token.kind.id !== KINDS.action.id) continue;
    const given = frame.value(usage.args[at])?.kind.id ?? KINDS.actionName.id;
    if (given === KINDS.actionName.id) refuseActionValue(usage.args[at], frame.engine, frame);
  }
  const reasons = failures.flatMap((failure) => {
    const message = failure.fault();
    return message ? [{ failure, message }] : [];
  });
  const tried = ({ usage }: Failure): string => phraseName(usage.phrase, frame.world);
  const mismatches = reasons.filter(({ message }) => MISMATCHES.has(message.sigil));
  if (reasons.length > mismatches.length) return reasons.find((reason) => !mismatches.includes(reason))?.message;
  const unread = failures.find((failure) =>
    failure.usage.args.some((words, at) => at === failure.token && !frame.value(words)),
  );
  if (unread && (insist || reasons.length === 0)) {
    return insist ? whileTrying(unreadArgument(unread, frame), tried(unread)) : undefined;
  }
  if (reasons.length === 0) return undefined;
  const [{ failure, message }] = reasons;
  if (reasons.every((reason) => reason.failure.usage.id === failure.usage.id)) {
    return listEntryFault(failure) ?? whileTrying(message, tried(failure));
  }
  return phraseProblems.PM_AllInvsFailed(reasons.map((reason) => [tried(reason.failure), reason.message.text]));
}
