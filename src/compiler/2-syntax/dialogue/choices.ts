import { isQuoted, keyOf, nesting, type Words } from '../../language/words.js';
import { refuse } from '../../problems/problem.js';
import { dialogueProblems } from '../../problems/syntax/dialogue.js';
import { clausesOf, isNaming, type Mention } from './markup.js';

export interface Choice {
  readonly words: Words;
  readonly sort: 'text' | 'action' | 'otherwise' | 'automatic' | 'flow' | 'divider';
  readonly mentions: readonly Mention[];
}

const SELECTIONS: readonly (readonly [RegExp, Choice['sort']])[] = [
  [/^(instead of|before|after) /, 'action'],
  [/^otherwise$/, 'otherwise'],
  [/^(or$|choose randomly|shuffle through|cycle through|step through)/, 'automatic'],
  [/^another choice$/, 'divider'],
  [/^(stop$|perform |end the story)/, 'flow'],
];

export const opensChoice = ([{ text }]: Words): boolean => text === '--' || text === '->' || text === '<-';

function sortOf(marker: string, selection: Words, marked: boolean): Choice['sort'] {
  if (selection.length === 0) {
    if (marker === '<-') return 'flow';
    refuse(marked ? dialogueProblems.PM_ChoiceSelectionMissing() : dialogueProblems.PM_ChoiceLeftArrowExpected());
  }
  const isText = selection.length === 1 && isQuoted(selection[0]);
  const sort = isText ? 'text' : SELECTIONS.find(([form]) => form.test(keyOf(selection)))?.[1];
  if (!sort) refuse(dialogueProblems.PM_ChoiceSelectionUnknown());
  const isFlow = sort === 'flow' || sort === 'divider';
  if (isFlow && marker !== '->') refuse(dialogueProblems.PM_ChoiceRightArrowExpected());
  if (!isFlow && marker !== '--') refuse(dialogueProblems.PM_ChoiceDashDashExpected());
  return sort;
}

export function readChoice(words: Words): Choice {
  const [marker, ...rest] = words;
  let depth = 0;
  const closing = rest[0]?.text === '(' ? rest.findIndex((word) => (depth += nesting(word)) === 0) : undefined;
  if (closing === -1) refuse(dialogueProblems.PM_MisbracketedDialogueClause());
  const selection = rest.slice((closing ?? -1) + 1);
  const clauses = closing === undefined ? [] : clausesOf(rest.slice(0, closing + 1));
  const mentions = clauses
    .filter((clause) => !isNaming(clause) && clause[0].text !== 'if' && clause[0].text !== 'unless')
    .map((clause): Mention => ({ role: 'property', words: clause }));
  const sort = sortOf(marker.text, selection, clauses.length > 0);
  if (selection[0]?.text === 'perform') mentions.push({ role: 'performed', words: selection.slice(1) });
  return { words, sort, mentions };
}

const isOption = (choice: Choice | undefined): choice is Choice =>
  choice !== undefined && choice.sort !== 'flow' && choice.sort !== 'divider';

/** Checks the material at one depth under one parent. A line of speech is undefined. */
export function checkSiblings(siblings: readonly (Choice | undefined)[]): void {
  siblings.forEach((choice, i) => {
    const [previous, next] = [siblings[i - 1], siblings[i + 1]];
    if (choice?.sort === 'divider' && !(isOption(previous) && isOption(next))) {
      refuse(dialogueProblems.PM_ChoiceBlankRedundant(), choice.words);
    }
    if (choice?.sort === 'otherwise' && (previous?.sort !== 'action' || isOption(next))) {
      refuse(dialogueProblems.PM_ChoiceOtherwiseUnexpected(), choice.words);
    }
    if (isOption(choice) && isOption(previous) && (choice.sort === 'text') !== (previous.sort === 'text')) {
      refuse(dialogueProblems.PM_ChoicesMixed(), choice.words);
    }
  });
}
