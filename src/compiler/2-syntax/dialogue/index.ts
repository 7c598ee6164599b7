import type { LexedFile } from '../../1-lex/index.js';
import { isQuoted, nesting, positionsOf, type Words } from '../../language/words.js';
import { refuse, type Problems } from '../../problems/problem.js';
import { dialogueProblems } from '../../problems/syntax/dialogue.js';
import { checkSiblings, opensChoice, readChoice } from './choices.js';
import { clausesOf, wordsAfter } from '../../language/dialogue/markup.js';
import { isFlow, type Beat, type Line, type Material } from '../../language/dialogue/script.js';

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

function readCue({ words, indent }: Element, isFirst: boolean): Beat {
  if (indent > 0) refuse(dialogueProblems.PM_IndentedBeat());
  const clauses = clausesOf(words);
  if (wordsAfter(clauses, 'this is').length > 1) refuse(dialogueProblems.PM_BeatNamedTwice());
  if (isFirst && wordsAfter(clauses, 'next', 'later').length > 0) refuse(dialogueProblems.PM_NoPreviousBeat());
  if (wordsAfter(clauses, 'next', 'immediately after').length > 1) refuse(dialogueProblems.PM_DoubleImmediateBeat());
  return { words, clauses, material: [] };
}

function readLine(words: Words): Line {
  const [colon] = positionsOf(words, ':');
  if (!colon && words.some(({ text }, at) => at > 0 && text === ':'))
    refuse(dialogueProblems.PM_MisbracketedDialogueClause());
  if (!colon) refuse(dialogueProblems.PM_UnexpectedDialogue());
  if (words.length !== colon + 2 || !isQuoted(words[colon + 1])) refuse(dialogueProblems.PM_UnquotedDialogue());
  const [open = colon] = positionsOf(words.slice(0, colon), '(');
  const clauses = open < colon ? clausesOf(words.slice(open, colon)) : [];
  if (wordsAfter(clauses, 'this is').length > 1) refuse(dialogueProblems.PM_LineNamedTwice());
  return { sort: 'line', words, clauses, speaker: words.slice(0, open), speech: words.slice(-1), material: [] };
}

/** The beats of a dialogue section. */
export function readScript(heading: Words, text: Pick<LexedFile, 'words' | 'gaps'>, problems: Problems): Beat[] {
  const beats: Beat[] = [];
  /** The latest material at each depth. */
  let open: Material[] = [];

  function add(element: Element): void {
    const { words, indent } = element;
    if (words[0].text === '(') {
      beats.push(readCue(element, beats.length === 0));
      open = [];
      return;
    }
    const material = opensChoice(words) ? readChoice(words) : readLine(words);
    const beat = beats.at(-1) ?? refuse(dialogueProblems.PM_LineWithoutBeat());
    if (indent > DEEPEST_INDENT) refuse(dialogueProblems.PM_OvernestedLine(DEEPEST_INDENT));
    if (indent > open.length) refuse(dialogueProblems.PM_OrphanLine());
    const parent: Material | undefined = open[indent - 1];
    if (parent && isFlow(parent)) refuse(dialogueProblems.PM_ChoiceDividerDependent(), parent.words);
    (parent ?? beat).material.push(material);
    open = [...open.slice(0, indent), material];
  }

  // One mistake upsets the nesting of all that follows it.
  const isSound = elementsOf(text).every((element) => problems.attempt(element.words, () => (add(element), true)));
  if (isSound) for (const beat of beats) problems.attempt(heading, () => checkSiblings(beat.material));
  return beats;
}
