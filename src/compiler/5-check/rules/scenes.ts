import type { SceneAnchor, SceneEnd } from '../../../image/rules.js';
import type { RuleId } from '../../../image/symbols/declarations.js';
import { parseConstant, type TypedConstant } from '../../language/constants.js';
import { scanWords } from '../../language/quoted-text.js';
import { keyOf, positionsOf, rawText, type Words } from '../../language/words.js';
import { ruleProblems } from '../../problems/check/rules.js';
import { refuse } from '../../problems/problem.js';
import { conditionRoutine, hasCalling } from '../actions/terms.js';
import type { Checker } from '../checker.js';
import { rulebookNamed } from './stems.js';

/** Reads "Dinner begins" or "Dinner ends happily". The ending need not be one that the scene has. */
export function readSceneEnd(words: Words, { world, lexicon }: Checker): SceneEnd | undefined {
  const id = lexicon.find('kind', 'scene')?.id;
  if (id === undefined) return undefined;
  for (const at of positionsOf(words, 'begins', 'ends')) {
    const found: TypedConstant | undefined =
      at > 0 ? parseConstant(words.slice(0, at), { id }, world, lexicon) : undefined;
    if (found?.kind.id !== id) continue;
    const scene = world.instances.findIndex(({ kind, value }) => kind === id && value === found.value);
    return { scene, end: keyOf(words.slice(at)) };
  }
  return undefined;
}

export function sceneRulebook({ scene, end }: SceneEnd, origin: Words, checker: Checker): RuleId | undefined {
  const name = keyOf(scanWords(checker.world.instances[scene].name, origin[0]));
  return rulebookNamed(`when ${name} ${end}`, checker);
}

function readCue(words: Words, checker: Checker): SceneAnchor['when'] {
  if (keyOf(words) === 'play begins') return { type: 'play-begins' };
  if (keyOf(words) === 'play ends') refuse(ruleProblems.PM_ScenesNotPlay());
  if (hasCalling(words)) refuse(ruleProblems.PM_ScenesDisallowCalled());
  const other = readSceneEnd(words, checker);
  if (other && sceneRulebook(other, words, checker) !== undefined) return { type: 'scene', ...other };
  const routine = conditionRoutine(words, checker, (scope) => {
    const condition = checker.tryCondition(words, scope);
    if (condition) return condition;
    if (other) refuse(ruleProblems.PM_ScenesUnknownEnd(checker.world.instances[other.scene].name, other.end));
    refuse(checker.explained(ruleProblems.PM_ScenesBadCondition(rawText(words)), words, scope));
  });
  return { type: 'condition', routine };
}

/** Checks a sentence such as "Dinner ends happily when the pudding is eaten". */
export function checkSceneAnchor(sentence: Words, earlier: readonly SceneAnchor[], checker: Checker): SceneAnchor {
  for (const at of positionsOf(sentence, 'when')) {
    const subject = readSceneEnd(sentence.slice(0, at), checker);
    if (!subject || at === sentence.length - 1) continue;
    const when = readCue(sentence.slice(at + 1), checker);
    const isRival = ({ scene, end, when }: SceneAnchor): boolean =>
      scene === subject.scene && end === subject.end && when.type === 'condition';
    if (when.type === 'condition' && earlier.some(isRival)) refuse(ruleProblems.PM_ScenesOversetEnd());
    return { ...subject, when };
  }
  refuse(ruleProblems.PM_ScenesBadCondition(rawText(sentence)));
}
