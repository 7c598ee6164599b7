import type { Constant, RoutineId } from '../../../image/constant.js';
import type { CommandLine } from '../../../image/grammar.js';
import { KINDS, type Kind, type KindId } from '../../../image/kind.js';
import type { PropertyId, Subject } from '../../../image/symbols/world.js';
import { parseConstant } from '../../language/constants.js';
import { isObjectKind, kindName, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { splitText } from '../../language/quoted-text.js';
import { isQuoted, keyOf, placeOf, rawText, splitList, withoutArticle, type Words } from '../../language/words.js';
import { understandProblems } from '../../problems/check/understand.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse } from '../../problems/problem.js';
import { actionsNamed } from '../actions/names.js';
import { PatternReader } from '../actions/read-pattern.js';
import type { Checker } from '../checker.js';
import { inScratchScope, isTypeable } from './routines.js';

/** What follows "as". */
export type Meaning =
  | CommandLine['meaning']
  | { readonly type: 'token'; readonly name: string }
  /** With a `description`, the name is only for those of the kind that fit it. */
  | { readonly type: 'name'; readonly subject: Subject; readonly plural: boolean; readonly description?: Words }
  | { readonly type: 'value'; readonly kind: KindId; readonly value: Constant }
  | { readonly type: 'adjective'; readonly property: PropertyId; readonly truth: boolean };

const MISTAKE = pattern('a mistake ***');
const BRACKETED = pattern('( ### )');
const REVERSED = pattern('... ( with nouns reversed )');
const PLURAL = pattern('the| plural of ...');

/** The name that a meaning such as "[colour]" gives to a token. */
export function tokenDefinedBy(words: Words): string | undefined {
  const pieces = words.length === 1 && isQuoted(words[0]) ? splitText(words[0]) : [];
  return pieces.length === 1 && pieces[0].type === 'substitution' ? keyOf(pieces[0].words) : undefined;
}

function replyOf(words: Words, checker: Checker): RoutineId | undefined {
  if (words.length === 0) return undefined;
  const [text] = BRACKETED(words) ?? [];
  if (!text || !isQuoted(text[0])) refuse(understandProblems.PM_TextlessMistake());
  const place = placeOf(text);
  return checker.routine({ name: 'mistake', role: 'other', parameters: [], result: KINDS.text, place }, (scope) => [
    { type: 'return', place, value: checker.value(text, KINDS.text, scope) },
  ]);
}

function tryAction(words: Words, { world }: Checker): Meaning | undefined {
  const [reversed] = REVERSED(words) ?? [];
  const [action] = actionsNamed(reversed ?? words, world);
  return action === undefined ? undefined : { type: 'action', action, reversed: reversed !== undefined };
}

function objectKindNamed(words: Words, { world, lexicon }: Checker): Kind | undefined {
  const key = keyOf(words);
  const name = key === 'something' ? 'thing' : key === 'someone' || key === 'somebody' ? 'person' : undefined;
  const id = name && lexicon.find('kind', name)?.id;
  const kind = typeof id === 'number' ? { id } : parseKind(words, world, lexicon);
  return kind && isObjectKind(kind, world) ? kind : undefined;
}

/** The object or kind of object that words name. */
export function trySubject(words: Words, checker: Checker): Subject | undefined {
  const { world, lexicon } = checker;
  const kind = objectKindNamed(words, checker);
  if (kind) return { type: 'kind', id: kind.id };
  if (lexicon.find('variable', words) && !lexicon.find('instance', words)) return undefined;
  const found = inScratchScope(words, checker, (scope) => checker.tryValue(words, KINDS.object, scope));
  if (found?.type !== 'constant' || !isObjectKind(found.kind, world)) return undefined;
  return typeof found.value === 'number' && found.value > 0 ? { type: 'instance', id: found.value } : undefined;
}

function tryAdjective(words: Words, { world, lexicon }: Checker): Meaning | undefined {
  const name = lexicon.find('property', words);
  if (!name || !world.properties[name.id].eitherOr) return undefined;
  return { type: 'adjective', property: name.id, truth: name.form !== 'opposite' };
}

function tryValue(words: Words, { world, lexicon }: Checker): Meaning | undefined {
  const found = parseConstant(words, undefined, world, lexicon);
  return found && isTypeable(found.kind, world)
    ? { type: 'value', kind: found.kind.id, value: found.value }
    : undefined;
}

function tryMeaning(words: Words, checker: Checker): Meaning | undefined {
  const [singular] = PLURAL(words) ?? [];
  const name = singular ?? words;
  const isExact = checker.lexicon.find('kind', name) !== undefined;
  const other = isExact
    ? undefined
    : (tryAction(name, checker) ?? tryAdjective(name, checker) ?? tryValue(name, checker));
  if (other) return singular ? refuse(understandProblems.PM_UnderstandPluralValue()) : other;
  const subject = trySubject(name, checker);
  const plural = singular !== undefined;
  if (subject) return { type: 'name', subject, plural };
  const found = inScratchScope(name, checker, (scope) => checker.tryDescription(name, undefined, scope));
  if (!found || found.exact || found.complex || !isObjectKind(found.kind, checker.world)) return undefined;
  return { type: 'name', subject: { type: 'kind', id: found.kind.id }, plural, description: name };
}

function refuseMeaning(words: Words, checker: Checker): never {
  const { world, lexicon } = checker;
  const text = rawText(words);
  if (lexicon.find('variable', words)) refuse(understandProblems.PM_UnderstandVariable(text));
  const isActivity = lexicon.find('activity', words) ?? lexicon.find('activity', words.slice(0, -1));
  if (isActivity) refuse(understandProblems.PM_UnderstandAsActivity(text));
  const value = parseConstant(words, undefined, world, lexicon);
  if (value) refuse(understandProblems.PM_UnderstandAsBadValue(kindName(value.kind, world, true)));
  inScratchScope(words, checker, (scope) => {
    if (PatternReader.forPatterns(checker, scope).read(words)) {
      refuse(understandProblems.PM_UnderstandActionPattern(text));
    }
    const description = checker.tryDescription(words, undefined, scope);
    if (description && isObjectKind(description.kind, world)) refuse(understandProblems.PM_UnderstandAsQualified(text));
  });
  const known = [...world.actions, ...world.instances].map(({ name }) => name.toLowerCase());
  refuse(understandProblems.PM_UnderstandVague(text, didYouMean(keyOf(withoutArticle(words)), known)));
}

/** One meaning, or several joined by "and" or "or". */
export function readMeanings(words: Words, checker: Checker): Meaning[] {
  const [reply] = MISTAKE(words) ?? [];
  if (reply) return [{ type: 'mistake', reply: replyOf(reply, checker) }];
  if (words.length === 1 && isQuoted(words[0])) {
    return [{ type: 'token', name: tokenDefinedBy(words) ?? refuse(understandProblems.PM_UnderstandAsCompoundText()) }];
  }
  const whole = tryMeaning(words, checker);
  if (whole) return [whole];
  const items = splitList(words, 'and', 'or');
  return items.length > 1 ? items.flatMap((item) => readMeanings(item, checker)) : refuseMeaning(words, checker);
}
