import { KINDS } from '../../../image/kind.js';
import type { TimedEvent } from '../../../image/rules.js';
import type { RuleId } from '../../../image/symbols/declarations.js';
import type { Body } from '../../2-syntax/tree.js';
import { parseConstant } from '../../language/constants.js';
import type { Deferred } from '../../language/declared.js';
import { keyOf, withoutArticle, type Words } from '../../language/words.js';
import { ruleProblems } from '../../problems/check/rules.js';
import { refuse } from '../../problems/problem.js';
import { startsWith } from '../actions/names.js';
import type { Checker } from '../checker.js';

const AT_THE_TIME_WHEN = ['at', 'the', 'time', 'when'];

/** Reads a preamble that starts with "At". */
export function readEvent(rule: RuleId, preamble: Words, { world, lexicon }: Checker): TimedEvent {
  if (startsWith(preamble, AT_THE_TIME_WHEN)) return { rule };
  if (startsWith(preamble, ['at', 'the', 'time', 'that'])) refuse(ruleProblems.PM_AtTimeThat());
  const time = preamble.length > 1 ? parseConstant(preamble.slice(1), KINDS.time, world, lexicon) : undefined;
  if (time?.kind.id !== KINDS.time.id || typeof time.value !== 'number') refuse(ruleProblems.PM_AtWithoutTime());
  return { rule, time: time.value };
}

function mentions(body: Body, name: string): boolean {
  return body.some((step) => {
    switch (step.type) {
      case 'phrase':
        return ` ${keyOf(step.words)} `.includes(` ${name} `);
      case 'loop':
        return mentions(step.body, name);
      case 'if':
        return mentions(step.then, name) || mentions(step.otherwise, name);
      case 'switch':
        return step.cases.some((each) => mentions(each.body, name)) || mentions(step.otherwise, name);
    }
  });
}

/** An event with no time of its own happens only if some phrase sets it. */
export function checkEventIsSet(preamble: Words, deferred: readonly Deferred[]): void {
  if (!startsWith(preamble, AT_THE_TIME_WHEN)) return;
  const name = keyOf(withoutArticle(preamble.slice(AT_THE_TIME_WHEN.length)));
  const isSet = deferred.some((item) => 'body' in item && item.body && mentions(item.body, name));
  if (!isSet) refuse(ruleProblems.PM_UnusedTimedEvent(name));
}
