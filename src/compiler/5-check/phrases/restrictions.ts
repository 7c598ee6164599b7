import { KINDS } from '../../../image/kind.js';
import { rawText, type Words } from '../../language/words.js';
import { phraseProblems } from '../../problems/check/phrases.js';
import type { Message } from '../../problems/problem.js';
import type { Frame } from '../frame.js';
import type { Expression } from '../tree.js';
import type { Application } from './arguments.js';

type Restriction = (value: Expression, words: Words) => Message | undefined;

const eventName: Restriction = ({ type }, words) =>
  type === 'constant' ? undefined : phraseProblems.PM_NonconstantEvent(rawText(words));

const quotation: Restriction = (value) => {
  if (value.type === 'constant') return value.value === '' ? phraseProblems.PM_EmptyQuotationBox() : undefined;
  return value.type === 'closure' ? undefined : phraseProblems.PM_Misboxed();
};

/** By intrinsic: what Inform asks of its first argument, beyond its kind. */
const FIRST_ARGUMENTS: ReadonlyMap<string | undefined, Restriction> = new Map([
  ['event-in-turns', eventName],
  ['event-in-minutes', eventName],
  ['event-at', eventName],
  ['boxed-quotation', quotation],
]);

/** Why arguments of the right kinds are still not allowed, if they are not. */
export function restrictionOn({ usage, args }: Application, { program, place }: Frame): Message | undefined {
  const { intrinsic, place: home } = usage.phrase;
  if (program.isLibrary(place.file)) return undefined;
  if (program.isLibrary(home.file)) return FIRST_ARGUMENTS.get(intrinsic?.name)?.(args[0].value, usage.args[0]);
  const at = args.findIndex(
    ({ value }) => value.type === 'closure' && value.kind.id === KINDS.description.id && value.captures.length > 0,
  );
  return at < 0 ? undefined : phraseProblems.PM_LocalInDescription(rawText(usage.args[at]));
}
