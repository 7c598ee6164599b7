import type { LexedFile } from '../../1-lex/index.js';
import { isQuoted, keyOf, nesting, positionsOf, splitList, withoutArticle, type Words } from '../../language/words.js';
import { refuse, type Problems } from '../../problems/problem.js';
import { dialogueProblems } from '../../problems/syntax/dialogue.js';
import { checkSiblings, opensChoice, readChoice, type Choice } from './choices.js';
import { clausesOf, isNaming, mentionsAfter, type Mention } from './markup.js';

export type { Mention };

/** A dialogue section. The engine does not perform dialogue, but it finds the mistakes in it. */
export interface Script {
  readonly heading: Words;
  /** The names of its beats. */
  readonly beats: readonly string[];
  readonly mentions: readonly Mention[];
}

interface Element {
  readonly words: Words;
  readonly indent: number;
}

const DEEPEST_INDENT = 24;

/** Each beat, line and choice starts a line of its own. */
function elementsOf({ words, gaps }: Pick<LexedFile, 'words' | 'gaps'>): Element[] {
  let depth = 0;
  const starts = words.flatMap((word, at) => {
    const opens = gaps[at].type === 'line' && depth <= 0 && words[at - 1]?.text !== ':' && !isQuoted(word);
    const isStart = at === 0 || opens || gaps[at].type === 'paragraph';
    depth = (isStart ? 0 : depth) + nesting(word);
    return isStart ? [at] : [];
  });
  return starts.map((start, i) => {
    const whole = words.slice(start, starts[i + 1]);
    const indent = (gaps[start].margin ?? '').replaceAll('    ', '\t').split('\t').length - 1;
    return { words: whole.length > 1 && whole[whole.length - 1].text === '.' ? whole.slice(0, -1) : whole, indent };
  });
}

function readCue({ words, indent }: Element, isFirst: boolean): Pick<Script, 'beats' | 'mentions'> {
  if (indent > 0) refuse(dialogueProblems.PM_IndentedBeat());
  const clauses = clausesOf(words);
  const beats = clauses.filter(isNaming).map((clause) => keyOf(withoutArticle(clause.slice(2))));
  if (beats.length > 1) refuse(dialogueProblems.PM_BeatNamedTwice());
  const keys = clauses.flatMap((clause) => splitList(clause)).map(keyOf);
  if (isFirst && keys.some((key) => key === 'next' || key === 'later')) refuse(dialogueProblems.PM_NoPreviousBeat());
  if (keys.filter((key) => /^(next$|immediately after )/.test(key)).length > 1) {
    refuse(dialogueProblems.PM_DoubleImmediateBeat());
  }
  const mentions = [
    ...mentionsAfter('about', 'topic', clauses),
    ...mentionsAfter('requiring', 'required', clauses),
    ...['after', 'before'].flatMap((keyword) => mentionsAfter(keyword, 'beat', clauses)),
  ];
  return { beats: beats.map((name) => name.replace(/ scene$/, ' beat')), mentions };
}

function readLine(words: Words): Mention[] {
  const [colon] = positionsOf(words, ':');
  if (!colon && words.some(({ text }, at) => at > 0 && text === ':')) refuse(dialogueProblems.PM_MisbracketedDialogueClause());
  if (!colon) refuse(dialogueProblems.PM_UnexpectedDialogue());
  if (words.length !== colon + 2 || !isQuoted(words[colon + 1])) refuse(dialogueProblems.PM_UnquotedDialogue());
  const [open = colon] = positionsOf(words.slice(0, colon), '(');
  const clauses = open < colon ? clausesOf(words.slice(open, colon)) : [];
  if (clauses.filter(isNaming).length > 1) refuse(dialogueProblems.PM_LineNamedTwice());
  const addressees = mentionsAfter('to', 'addressee', clauses.map((clause) => splitList(clause)[0] ?? clause));
  return [{ role: 'speaker', words: words.slice(0, open) }, ...addressees];
}

export function readScript(heading: Words, text: Pick<LexedFile, 'words' | 'gaps'>, problems: Problems): Script {
  const beats: string[] = [];
  const mentions: Mention[] = [];
  /** By depth: the material so far under the latest parent. Undefined before the first beat. */
  let open: (Choice | undefined)[][] | undefined;
  const closeTo = (depth: number): void => open?.splice(depth).forEach(checkSiblings);

  function add(element: Element): void {
    const { words, indent } = element;
    if (words[0].text === '(') {
      closeTo(0);
      const cue = readCue(element, open === undefined);
      beats.push(...cue.beats);
      mentions.push(...cue.mentions);
      open = [];
      return;
    }
    const choice = opensChoice(words) ? readChoice(words) : undefined;
    mentions.push(...(choice?.mentions ?? readLine(words)));
    if (!open) refuse(dialogueProblems.PM_LineWithoutBeat());
    if (indent > DEEPEST_INDENT) refuse(dialogueProblems.PM_OvernestedLine(DEEPEST_INDENT));
    if (indent > open.length) refuse(dialogueProblems.PM_OrphanLine());
    const parent = open[indent - 1]?.at(-1);
    if (parent?.sort === 'flow' || parent?.sort === 'divider') refuse(dialogueProblems.PM_ChoiceDividerDependent(), parent.words);
    closeTo(indent + 1);
    (open[indent] ??= []).push(choice);
  }

  // One mistake upsets the nesting of all that follows it.
  problems.attempt(heading, () => {
    for (const element of elementsOf(text)) {
      if (problems.attempt(element.words, () => (add(element), true)) === undefined) return;
    }
    closeTo(0);
  });
  return { heading, beats, mentions };
}
