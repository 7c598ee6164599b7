import { pattern } from '../../language/pattern.js';
import { isQuoted, keyOf, positionsOf, rawText, splitList, type Word, type Words } from '../../language/words.js';
import { understandProblems } from '../../problems/check/understand.js';
import { refuse } from '../../problems/problem.js';

/** What stands between "Understand" and "as". */
export type Wording =
  | { readonly type: 'nothing' }
  | { readonly type: 'texts' | 'commands'; readonly texts: Words }
  | { readonly type: 'properties'; readonly names: readonly Words[] };

export interface UnderstandSentence {
  readonly words: Words;
  readonly wording: Wording;
  readonly meaning: Words;
  readonly condition?: Words;
}

const COMMANDS = pattern('the| command|commands ...');
const VERBS = pattern('the verb|verbs ...');
const PROPERTY = pattern('... property');

function textsOf(words: Words): Word[] {
  return splitList(words, 'and', 'or').map((item) =>
    item.length === 1 && isQuoted(item[0])
      ? item[0]
      : refuse(understandProblems.PM_NontextualUnderstand(rawText(item))),
  );
}

function readWording(words: Words): Wording {
  if (keyOf(words) === 'nothing') return { type: 'nothing' };
  if (VERBS(words)) refuse(understandProblems.PM_OldVerbUsage());
  const names = splitList(words, 'and', 'or').map((item) => PROPERTY(item)?.[0] ?? []);
  if (names.length > 0 && names.every((name) => name.length > 0)) return { type: 'properties', names };
  const [commands] = COMMANDS(words) ?? [];
  return commands ? { type: 'commands', texts: textsOf(commands) } : { type: 'texts', texts: textsOf(words) };
}

/** Divides a sentence of the form "Understand … as … when …". */
export function readSentence(words: Words): UnderstandSentence {
  const [as = words.length] = positionsOf(words, 'as');
  const wording = readWording(words.slice(1, as));
  const rest = words.slice(as + 1);
  if (rest.length === 0) refuse(understandProblems.PM_UnderstandVague('', ''));
  const when = positionsOf(rest, 'when', 'while').find((at) => at > 0 && at < rest.length - 1);
  if (when === undefined) return { words, wording, meaning: rest };
  return { words, wording, meaning: rest.slice(0, when), condition: rest.slice(when + 1) };
}
