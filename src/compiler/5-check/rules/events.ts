import { KINDS } from '../../../image/kind.js';
import type { TimedEvent } from '../../../image/rules.js';
import type { RuleId } from '../../../image/symbols/declarations.js';
import { parseConstant } from '../../language/constants.js';
import type { Words } from '../../language/words.js';
import { ruleProblems } from '../../problems/check/rules.js';
import { refuse } from '../../problems/problem.js';
import { startsWith } from '../actions/names.js';
import type { Checker } from '../checker.js';

/** Reads a preamble that starts with "At". */
export function readEvent(rule: RuleId, preamble: Words, { world, lexicon }: Checker): TimedEvent {
  if (startsWith(preamble, ['at', 'the', 'time', 'when'])) return { rule };
  if (startsWith(preamble, ['at', 'the', 'time', 'that'])) refuse(ruleProblems.PM_AtTimeThat());
  const time = preamble.length > 1 ? parseConstant(preamble.slice(1), KINDS.time, world, lexicon) : undefined;
  if (time?.kind.id !== KINDS.time.id || typeof time.value !== 'number') refuse(ruleProblems.PM_AtWithoutTime());
  return { rule, time: time.value };
}
