import { AUTOMATIC_MODES } from '../../../image/dialogue.js';
import { isQuoted, keyOf, nesting, type Words } from '../../language/words.js';
import { refuse } from '../../problems/problem.js';
import { dialogueProblems } from '../../problems/syntax/dialogue.js';
import { clausesOf } from '../../language/dialogue/markup.js';
import { familyOf, isFlow, type Choice, type Material } from '../../language/dialogue/script.js';

const SELECTIONS: readonly (readonly [RegExp, Choice['sort']])[] = [
  [/^instead of /, 'instead'],
  [/^before /, 'before'],
  [/^after /, 'after'],
  [/^otherwise$/, 'otherwise'],
  [new RegExp(`^(or|${AUTOMATIC_MODES.join('|')})$`), 'automatic'],
  [/^another choice$/, 'divider'],
  [/^stop$/, 'stop'],
  [/^perform /, 'perform'],
  [/^end the story/, 'ending'],
];

export const opensChoice = ([{ text }]: Words): boolean => text === '--' || text === '->' || text === '<-';

function sortOf(marker: string, selection: Words, marked: boolean): Choice['sort'] {
  if (selection.length === 0) {
    if (marker === '<-') return 'back';
    refuse(marked ? dialogueProblems.PM_ChoiceSelectionMissing() : dialogueProblems.PM_ChoiceLeftArrowExpected());
  }
  if (selection.length === 1 && isQuoted(selection[0])) return 'text';
  return (
    SELECTIONS.find(([form]) => form.test(keyOf(selection)))?.[1] ??
    refuse(dialogueProblems.PM_ChoiceSelectionUnknown())
  );
}

export function readChoice(words: Words): Choice {
  const [marker, ...rest] = words;
  let depth = 0;
  const closing = rest[0]?.text === '(' ? rest.findIndex((word) => (depth += nesting(word)) === 0) : undefined;
  if (closing === -1) refuse(dialogueProblems.PM_MisbracketedDialogueClause());
  const selection = rest.slice((closing ?? -1) + 1);
  const clauses = closing === undefined ? [] : clausesOf(rest.slice(0, closing + 1));
  const choice = { words, clauses, selection, sort: sortOf(marker.text, selection, clauses.length > 0), material: [] };
  if (choice.sort === 'back') return choice;
  if (isFlow(choice) && marker.text !== '->') refuse(dialogueProblems.PM_ChoiceRightArrowExpected());
  if (!isFlow(choice) && marker.text !== '--') refuse(dialogueProblems.PM_ChoiceDashDashExpected());
  return choice;
}

/** Checks the material under one parent, and all that is under that. */
export function checkSiblings(siblings: readonly Material[]): void {
  siblings.forEach((material, i) => {
    const [previous, own, next] = [siblings[i - 1], material, siblings[i + 1]].map(familyOf);
    if (material.sort === 'divider' && !(previous && next))
      refuse(dialogueProblems.PM_ChoiceBlankRedundant(), material.words);
    if (material.sort === 'otherwise' && (previous !== 'action' || next)) {
      refuse(dialogueProblems.PM_ChoiceOtherwiseUnexpected(), material.words);
    }
    const misplacedOr =
      material.sort === 'automatic' && (keyOf(material.selection) === 'or') !== (previous !== undefined);
    if ((own && previous && own !== previous) || misplacedOr)
      refuse(dialogueProblems.PM_ChoicesMixed(), material.words);
    checkSiblings(material.material);
  });
}
