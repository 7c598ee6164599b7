import { isObjectKind } from '../../language/kinds/index.js';
import { positionsOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import { actionProblems } from '../../problems/check/actions.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse, type Message } from '../../problems/problem.js';
import type { Checker, Scope } from '../checker.js';
import { clauseOpenings, isGoing, PRESENCE, suitsClause } from './clauses.js';
import { actionNamesAt, startsWith } from './names.js';
import { PatternReader } from './read-pattern.js';

function goingFault(words: Words, checker: Checker, scope: Scope): Message | undefined {
  const going = actionNamesAt(words, checker.world).find(({ action }) => isGoing([action], checker));
  const openings = going ? clauseOpenings(words, [going.action], checker) : [];
  for (const [index, { at, word, variable }] of openings.entries()) {
    const phrase = words.slice(at + 1, openings[index + 1]?.at);
    const kind = variable !== undefined && phrase.length > 0 && checker.tryDescription(phrase, undefined, scope)?.kind;
    if (!kind) continue;
    if (!isObjectKind(kind, checker.world)) return actionProblems.PM_GoingWithoutObject(word, rawText(phrase));
    if (!suitsClause(word, kind, checker)) return actionProblems.PM_GoingWrongKind(word, rawText(phrase));
  }
  return undefined;
}

function listFault(words: Words, checker: Checker, scope: Scope): Message | undefined {
  const reader = PatternReader.forPatterns(checker, scope);
  for (const at of positionsOf(words, 'or')) {
    const [left, right] = [reader.read(words.slice(0, at)), reader.read(words.slice(at + 1))];
    if (!left || !right) continue;
    const bothHaveNouns = [left, right].every(({ nouns }) => nouns.some(Boolean));
    return bothHaveNouns ? actionProblems.PM_APWithDisjunction() : actionProblems.PM_APWithImmiscible();
  }
  return undefined;
}

function vaguenessFault(words: Words, { world }: Checker): Message | undefined {
  const nouns = actionNamesAt(words, world).map(({ length }) => withoutArticle(words.slice(length)));
  const vague = nouns.find((noun) => noun[0]?.text === 'value' && (noun.length === 1 || noun[1].text === '('));
  return vague && actionProblems.PM_APClauseIndefinite(rawText(vague));
}

/** Says why words that should describe an action do not. */
export function refusePattern(words: Words, checker: Checker, scope: Scope): never {
  const text = rawText(words);
  if (startsWith(words, PRESENCE)) refuse(actionProblems.PM_NonActionInPresenceOf());
  if (words[0].text === 'in') refuse(actionProblems.PM_NonActionIn());
  const fault = goingFault(words, checker, scope) ?? listFault(words, checker, scope) ?? vaguenessFault(words, checker);
  if (fault) refuse(fault);
  const participles = checker.world.actions.map(({ name }) => name.split(' ')[0]);
  const hint = participles.includes(words[0].text) ? '' : didYouMean(words[0].text, participles);
  if (words.some((word) => word.text.endsWith('ing'))) refuse(actionProblems.PM_APUnknown(text, hint));
  refuse(actionProblems.PM_APWithNoParticiple(text, hint));
}
