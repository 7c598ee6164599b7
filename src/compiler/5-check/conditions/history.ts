import { KINDS } from '../../../image/kind.js';
import type { Tense } from '../../language/verbs/index.js';
import type { Words } from '../../language/words.js';
import { conditionProblems } from '../../problems/check/conditions.js';
import { refuse } from '../../problems/problem.js';
import { hasCalling } from '../actions/terms.js';
import { not, someNode, truthOf } from '../build.js';
import type { Frame } from '../frame.js';
import { lift } from '../lift.js';
import type { Condition } from '../tree.js';
import type { Occasions } from './occasions.js';
import { testSentence, type Sentence } from './sentences.js';

const NOUNS = ['noun', 'second noun'];

export interface Retrospect {
  readonly tense: Tense;
  readonly count?: Occasions;
}

/** Has the story keep a record of a condition, and asks about that. */
export function history(words: Words, question: Retrospect, frame: Frame, present: () => Condition): Condition {
  if (hasCalling(words)) refuse(conditionProblems.PM_PastCallings());
  const { routine, captures } = lift({ words, role: 'other', result: KINDS.truthState }, frame, () => {
    const condition = present();
    if (someNode(condition, (node) => node.type === 'intrinsic' && node.name === 'table-entry')) {
      refuse(conditionProblems.PM_PastTableEntries());
    }
    // Any action tests who is doing it, and that is harmless in the present.
    const fleeting = question.tense === 'present' ? NOUNS : [...NOUNS, 'person asked'];
    const mentionsAction = someNode(
      condition,
      (node) => node.type === 'variable' && fleeting.includes(frame.world.variables[node.variable].name),
    );
    if (mentionsAction) refuse(conditionProblems.PM_ActionVarsPastTense());
    return [{ type: 'return', place: frame.place, value: truthOf(condition) }];
  });
  if (captures.length > 0) refuse(conditionProblems.PM_DescLocalPast());
  return { type: 'history', routine, about: 'state', ...question };
}

/** A sentence in any tense. "has not been" denies that it ever was. */
export function testInTense(sentence: Sentence, words: Words, frame: Frame, count?: Occasions): Condition {
  const { tense, negated } = sentence;
  if (tense === 'present' && !count) return testSentence(sentence, frame);
  const deniesRecord = negated && tense !== 'present' && count?.unit !== 'turns';
  const present = { ...sentence, negated: negated && !deniesRecord };
  const condition = history(words, { tense, count }, frame, () => testSentence(present, frame));
  return deniesRecord ? not(condition) : condition;
}
