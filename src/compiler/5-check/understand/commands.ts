import type { RoutineId } from '../../../image/constant.js';
import { takesSeveral, type CommandLine, type CommandVerb } from '../../../image/grammar.js';
import { isTopicKind, type Kind } from '../../../image/kind.js';
import type { Action, ActionId } from '../../../image/symbols/declarations.js';
import { isObjectKind, kindName, matchKind } from '../../language/kinds/index.js';
import { unquoted } from '../../language/quoted-text.js';
import { isQuoted, keyOf, rawText, type Word, type Words } from '../../language/words.js';
import type { World } from '../../language/world.js';
import { understandProblems } from '../../problems/check/understand.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse } from '../../problems/problem.js';
import { kindsGiven } from './lines.js';
import { rankedLine, withLine } from './precedence.js';
import type { TokenReading } from './tokens.js';

const MOST_LINES = 32;
const MOST_SYNONYMS = 32;

function commandWord(text: Word): string {
  const word = unquoted(text).trim().toLowerCase();
  if (word === '') refuse(understandProblems.PM_UnderstandEmptyText());
  return /\s/.test(word) ? refuse(understandProblems.PM_SpacyCommand(word)) : word;
}

function suits(given: Kind, wanted: Kind | undefined, world: World): boolean {
  if (!wanted) return false;
  if (isObjectKind(wanted, world)) return isObjectKind(given, world);
  return isTopicKind(wanted) ? isTopicKind(given) : matchKind(given, wanted, world) !== 'never';
}

function checkFit(given: readonly Kind[], { name, slots }: Action, world: World): void {
  if (given.every((kind, i) => suits(kind, slots[i]?.kind, world))) return;
  const nameOf = (kind: Kind): string =>
    isObjectKind(kind, world) ? 'thing' : isTopicKind(kind) ? 'topic' : kindName(kind, world);
  const list = (kinds: readonly Kind[]): string =>
    kinds.map((kind) => `one ${nameOf(kind)}`).join(' and ') || 'nothing';
  refuse(understandProblems.PM_GrammarMismatchesAction(name, list(slots.map(({ kind }) => kind)), list(given)));
}

function checkCommand(line: readonly TokenReading[], meaning: CommandLine['meaning'], world: World): void {
  const given = kindsGiven(line);
  if (given.length > 2) refuse(understandProblems.PM_ThreeValuedLine());
  if (line.filter(({ token }) => takesSeveral(token)).length > 1) refuse(understandProblems.PM_MultipleMultiples());
  if (line.some(({ token }, at) => token.type === 'text' && line[at + 1] && line[at + 1].token.type !== 'word')) {
    refuse(understandProblems.PM_TextFollowedBy());
  }
  if (meaning.type === 'mistake') return;
  if (meaning.reversed && given.length < 2) refuse(understandProblems.PM_CantReverseOne());
  checkFit(meaning.reversed ? given.reverse() : given, world.actions[meaning.action], world);
}

/** The command verbs and their lines. A verb is replaced, never changed, since it may belong to the library. */
export class CommandTable {
  readonly verbs: CommandVerb[];

  constructor(
    base: readonly CommandVerb[],
    private readonly world: World,
  ) {
    this.verbs = [...base];
  }

  add(line: readonly TokenReading[], meaning: CommandLine['meaning'], when: RoutineId | undefined): void {
    const [{ token: first }] = line;
    if (first.type === 'word' && (first.words.length > 1 || first.optional)) {
      refuse(understandProblems.PM_SlashedCommand());
    }
    checkCommand(line, meaning, this.world);
    const [word, rest] = first.type === 'word' ? [first.words[0], line.slice(1)] : ['', line];
    if (this.isReserved(word)) this.forget(word);
    if (this.find(word) < 0) this.verbs.push({ words: [word], lines: [] });
    const at = this.find(word);
    const { words, lines } = this.verbs[at];
    if (lines.length >= MOST_LINES) refuse(understandProblems.PM_TooManyGrammarLines(word, MOST_LINES));
    const ranked = rankedLine(rest, meaning.type === 'mistake' ? 'mistake' : 'command', when);
    this.verbs[at] = { words, lines: withLine(lines, { ...ranked, meaning }, this.world) };
  }

  /** "Understand the command … as …". */
  redefine(text: Word, meaning: Words): void {
    const word = commandWord(text);
    if (keyOf(meaning) === 'something new') return this.forget(word);
    const at = meaning.length === 1 && isQuoted(meaning[0]) ? this.find(commandWord(meaning[0])) : -1;
    if (at < 0) {
      const known = this.verbs.flatMap(({ words }) => words);
      refuse(understandProblems.PM_NotOldCommand(rawText(meaning), didYouMean(unquoted(meaning[0]), known)));
    }
    if (this.verbs[this.find(word)]?.lines.length && !this.isReserved(word))
      refuse(understandProblems.PM_NotNewCommand(word));
    this.forget(word);
    const { words, lines } = this.verbs[at];
    if (words.length > MOST_SYNONYMS) refuse(understandProblems.PM_TooManyAliases(MOST_SYNONYMS));
    this.verbs[at] = { words: [...words, word], lines };
  }

  /** "Understand nothing as …". */
  removeAction(action: ActionId): void {
    this.verbs.forEach(({ words, lines }, at) => {
      const kept = lines.filter(({ meaning }) => meaning.type !== 'action' || meaning.action !== action);
      if (kept.length < lines.length) this.verbs[at] = { words, lines: kept };
    });
  }

  private find(word: string): number {
    return this.verbs.findIndex(({ words }) => words.includes(word));
  }

  /** A testing command has a second name, with an exclamation mark, and gives up its first to any other use. */
  private isReserved(word: string): boolean {
    return this.verbs[this.find(word)]?.words.includes(`!${word}`) ?? false;
  }

  private forget(word: string): void {
    const at = this.find(word);
    if (at >= 0) this.verbs[at] = { ...this.verbs[at], words: this.verbs[at].words.filter((other) => other !== word) };
  }
}
