import type { RuleId } from '../../../image/symbols/declarations.js';
import { pattern } from '../../language/pattern.js';
import { isArticle, keyOf, positionsOf, type Words } from '../../language/words.js';
import { ruleProblems } from '../../problems/check/rules.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse } from '../../problems/problem.js';
import { startsWith } from '../actions/names.js';
import type { Checker } from '../checker.js';
import type { Band } from './filing.js';
import { readSceneEnd, sceneRulebook } from './scenes.js';
import { LINKS, longestStem, rulebookNamed } from './stems.js';

export type ActionStage = 'check' | 'carryOut' | 'report';

/** Where a rule belongs, and the words that say when it applies. */
export interface Preamble {
  /** For a rule with a `stage`, the action that it names has the last word. */
  readonly rulebook?: RuleId;
  readonly stage?: ActionStage;
  readonly band: Band;
  readonly applicability: Words;
}

type Reading = Omit<Preamble, 'band'> & { readonly length: number };

const STAGES: readonly (readonly [ActionStage, readonly string[]])[] = [
  ['check', ['check']],
  ['carryOut', ['carry', 'out']],
  ['report', ['report']],
];
const BANDS: readonly Band[] = ['very first', 'very last', 'first', 'last'];
const QUALIFIERS = ['when', 'while', 'during'];
const WHEN_THE_PLAY = pattern('when the play begins|ends ***');
const WHEN_STARTS = pattern('when ... starts|finishes|stops ***');

function withoutFiller(words: Words): Words {
  const rest = words[0]?.text === 'rule' ? words.slice(1) : words;
  return LINKS.has(rest[0]?.text) ? rest.slice(1) : rest;
}

/** "When Dinner ends", with any form of the scene's name, or "When a recurring scene ends". */
function readSceneStem(words: Words, checker: Checker): Reading | undefined {
  if (words[0].text !== 'when') return undefined;
  const [length = words.length] = positionsOf(words, 'rule', ...QUALIFIERS).filter((at) => at > 2);
  const [subject, applicability] = [words.slice(1, length), withoutFiller(words.slice(length))];
  const end = readSceneEnd(subject, checker);
  if (end) {
    const rulebook = sceneRulebook(end, words, checker);
    return rulebook === undefined ? undefined : { rulebook, length, applicability };
  }
  const rulebook = rulebookNamed(`when scene ${words[length - 1].text}`, checker);
  if (rulebook === undefined || !subject.some(({ text }) => text === 'scene' || text === 'scenes')) return undefined;
  return { rulebook, length, applicability: [...subject.slice(0, -1), ...applicability] };
}

function readStem(words: Words, checker: Checker): Reading | undefined {
  if (words.length === 0) return undefined;
  const stem = longestStem(words, checker);
  const rest = words.slice(stem?.length);
  const [stage, opening] = STAGES.find(([, texts]) => startsWith(words, texts)) ?? [];
  const ofAction = stem && checker.world.rules[stem.rulebook].rulebook?.action !== undefined;
  if (opening && (!stem || ofAction || stem.length <= opening.length)) {
    const name = words.slice(opening.length, stem?.length);
    const applicability =
      ofAction && rest[0]?.text === 'rule'
        ? [...name, ...withoutFiller(rest)]
        : withoutFiller(words.slice(opening.length));
    return { rulebook: ofAction ? stem.rulebook : undefined, stage, length: stem?.length ?? 1, applicability };
  }
  const scene = readSceneStem(words, checker);
  if (scene && scene.length > (stem?.length ?? 0)) return scene;
  return stem && { ...stem, applicability: withoutFiller(rest) };
}

/** The name may follow "rule" or "rule for"; the reading that reaches furthest wins. */
function readEmbellished(words: Words, checker: Checker): Reading | undefined {
  const skips = words[0]?.text !== 'rule' ? [0] : words[1]?.text === 'for' ? [0, 1, 2] : [0, 1];
  let best: Reading | undefined;
  for (const skip of skips) {
    const reading = readStem(words.slice(skip), checker);
    if (reading && reading.length + skip > (best?.length ?? 0)) best = { ...reading, length: reading.length + skip };
  }
  return best;
}

function refusePreamble(words: Words, checker: Checker): never {
  if (WHEN_THE_PLAY(words)) refuse(ruleProblems.PM_WhenThePlay());
  if (WHEN_STARTS(words)) refuse(ruleProblems.PM_BadRulePreambleWhenStarts());
  if (words[0].text === 'when') refuse(ruleProblems.PM_BadRulePreambleWhen());
  if (words[0].text === 'final') refuse(ruleProblems.PM_BadRulePreambleFinal());
  const names = checker.world.rules.filter((rule) => rule.rulebook).map(({ name }) => name.replace(/ rulebook$/, ''));
  const hints = [4, 3, 2, 1].map((length) => didYouMean(keyOf(words.slice(0, length)), names));
  refuse(ruleProblems.PM_BadRulePreamble(hints.find(Boolean) ?? ''));
}

export function readPreamble(words: Words, checker: Checker): Preamble {
  const bare = isArticle(words[0]) ? words.slice(1) : words;
  const plain = readEmbellished(bare, checker);
  const band = BANDS.find((name) => startsWith(bare, name.split(' ')));
  const placed = band && !plain ? readEmbellished(bare.slice(band.split(' ').length), checker) : undefined;
  if (band && placed) return { ...placed, band };
  if (!plain) refusePreamble(words, checker);
  if (words[0].text === 'the') refuse(ruleProblems.PM_RuleWithDefiniteArticle());
  return { ...plain, band: 'middle' };
}
