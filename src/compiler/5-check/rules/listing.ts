import type { RuleId } from '../../../image/symbols/declarations.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, positionsOf, rawText, splitList, withoutArticle, type Words } from '../../language/words.js';
import { ruleProblems } from '../../problems/check/rules.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse } from '../../problems/problem.js';
import type { Checker } from '../checker.js';
import type { Band } from './filing.js';
import { readSceneEnd, sceneRulebook } from './scenes.js';
import { LINKS, rulebookNamed } from './stems.js';

export type Placement =
  | { readonly type: 'in'; readonly rulebook: RuleId; readonly band: Band }
  | { readonly type: 'before' | 'after' | 'instead'; readonly rulebook: RuleId; readonly landmark: RuleId }
  /** With no rulebook, it leaves them all. */
  | { readonly type: 'out'; readonly rulebook?: RuleId };

/** With no `replaced`, the rules do nothing. */
export interface Override {
  readonly type: 'override';
  readonly replaced?: RuleId;
  readonly condition?: Words;
  readonly unless: boolean;
}

/** A sentence that moves, removes, silences or swaps rules. */
export interface Listing {
  readonly words: Words;
  readonly rules: readonly RuleId[];
  readonly change: Placement | Override;
}

const LISTED = pattern('... is|are listed ***');
const NOT_LISTED = pattern('... is|are not listed ***');
const DOES_NOTHING = pattern('... does|do nothing ***');
const SUBSTITUTES = pattern('... substitutes|substitute for ...');
const AT_END = pattern('first|last in ...');
const AT_VERY_END = pattern('very first|last in ...');
const BESIDE = pattern('before|after ...');
const INSTEAD = pattern('instead of ...');
const CONDITION_WORDS = ['if', 'when', 'unless', 'while'];

function findRule(words: Words, { lexicon }: Checker): RuleId | undefined {
  return lexicon.find('rule', words)?.id;
}

function suggestion(words: Words, { world }: Checker): string {
  return didYouMean(
    keyOf(withoutArticle(words)),
    world.rules.map(({ name }) => name),
  );
}

function ruleNamed(words: Words, checker: Checker): RuleId {
  return (
    findRule(words, checker) ?? refuse(ruleProblems.PM_NoSuchRuleExists(rawText(words), suggestion(words, checker)))
  );
}

function findRulebook(words: Words, checker: Checker): RuleId | undefined {
  const exact = findRule(words, checker);
  if (exact !== undefined && checker.world.rules[exact].rulebook) return exact;
  let name = withoutArticle(words);
  if (name.length > 1 && ['rules', 'rulebook'].includes(name[name.length - 1].text)) name = name.slice(0, -1);
  const end = name[0].text === 'when' ? readSceneEnd(name.slice(1), checker) : undefined;
  if (end) return sceneRulebook(end, words, checker);
  const unlinked = LINKS.has(name[name.length - 1].text) ? name.slice(0, -1) : name;
  return rulebookNamed(keyOf(name), checker) ?? rulebookNamed(keyOf(unlinked), checker);
}

function rulebookOf(words: Words, checker: Checker): RuleId {
  const rulebook = findRulebook(words, checker);
  return rulebook ?? refuse(ruleProblems.PM_NoSuchRulebookPlacement(rawText(words), suggestion(words, checker)));
}

function readRelative(type: 'before' | 'after' | 'instead', words: Words, checker: Checker): Placement {
  const cuts = positionsOf(words, 'in').filter((at) => at > 0 && at < words.length - 1);
  if (cuts.length === 0 || findRule(words, checker) !== undefined) {
    refuse(ruleProblems.PM_UnspecifiedRulebookPlacement());
  }
  const cut = cuts.find((at) => findRule(words.slice(0, at), checker) !== undefined) ?? cuts[cuts.length - 1];
  const landmark = ruleNamed(words.slice(0, cut), checker);
  return { type, landmark, rulebook: rulebookOf(words.slice(cut + 1), checker) };
}

function readPlacement(words: Words, checker: Checker): Placement {
  if (words.length > 1 && words[0].text === 'in') {
    return { type: 'in', band: 'middle', rulebook: rulebookOf(words.slice(1), checker) };
  }
  if (AT_VERY_END(words)) refuse(ruleProblems.PM_CannotPlaceVeryFirst());
  const [book] = AT_END(words) ?? [];
  if (book) return { type: 'in', band: words[0].text as Band, rulebook: rulebookOf(book, checker) };
  const [beside] = BESIDE(words) ?? [];
  if (beside) return readRelative(words[0].text as 'before' | 'after', beside, checker);
  const [replaced] = INSTEAD(words) ?? refuse(ruleProblems.PM_ImproperRulePlacement());
  return readRelative('instead', replaced, checker);
}

function readRemoval(words: Words, checker: Checker): Placement {
  if (keyOf(words) === 'in any rulebook') return { type: 'out' };
  if (words.length < 2 || words[0].text !== 'in') refuse(ruleProblems.PM_BadRulePlacementNegation());
  return { type: 'out', rulebook: rulebookOf(words.slice(1), checker) };
}

function override(replaced: RuleId | undefined, tail: Words): Override {
  if (tail.length === 0) return { type: 'override', replaced, unless: false };
  if (tail.length < 2 || !CONDITION_WORDS.includes(tail[0].text)) {
    refuse(ruleProblems.PM_BadRuleConstraint(rawText(tail)));
  }
  return { type: 'override', replaced, condition: tail.slice(1), unless: tail[0].text === 'unless' };
}

function readSubstitution(words: Words, checker: Checker): Override {
  const cuts = [...positionsOf(words, ...CONDITION_WORDS), words.length].filter((at) => at > 0);
  const cut = cuts.find((at) => findRule(words.slice(0, at), checker) !== undefined) ?? cuts[0];
  return override(ruleNamed(words.slice(0, cut), checker), words.slice(cut));
}

export function readListing(words: Words, checker: Checker): Listing {
  const readers: [Words[] | undefined, (rest: Words) => Listing['change']][] = [
    [NOT_LISTED(words), (rest) => readRemoval(rest, checker)],
    [LISTED(words), (rest) => readPlacement(rest, checker)],
    [DOES_NOTHING(words), (rest) => override(undefined, rest)],
    [SUBSTITUTES(words), (rest) => readSubstitution(rest, checker)],
  ];
  for (const [match, read] of readers) {
    if (!match) continue;
    const [subject, rest] = match;
    const change = read(rest);
    const names = findRule(subject, checker) === undefined ? splitList(subject, 'and') : [subject];
    return { words, change, rules: names.map((name) => ruleNamed(name, checker)) };
  }
  refuse(ruleProblems.PM_ImproperRulePlacement());
}
