import { KINDS } from '../../../image/kind.js';
import { keyOf, splitList, type Words } from '../../language/words.js';
import type { Checker, Scope } from '../checker.js';
import type { Condition, Expression } from '../tree.js';
import { startsWith } from './names.js';
import { descriptionReader } from './operands.js';
import { anyOf, constant, intrinsicTest, not } from './terms.js';

const LINKS: ReadonlySet<string> = new Set(['of', 'for', 'about']);

function runningOn(id: number, words: Words, checker: Checker, scope: Scope): Condition | undefined {
  const activity = constant(KINDS.activity, id);
  const rest = LINKS.has(words[0]?.text) ? words.slice(1) : words;
  if (rest.length === 0 || keyOf(rest) === 'activity') return intrinsicTest('activity-under-way', activity);
  const { basis } = checker.world.activities[id];
  const operand = descriptionReader(checker, scope)(rest, basis);
  if (!operand) return undefined;
  const { exact } = operand.description;
  if (exact) return intrinsicTest('activity-under-way', activity, exact);
  const parameter: Expression = { type: 'intrinsic', kind: basis, name: 'activity-parameter', args: [activity] };
  return {
    type: 'and',
    operands: [intrinsicTest('activity-under-way', activity), operand.description.test(parameter)],
  };
}

/** "listing contents", or "listing contents of a room". */
export function tryActivity(words: Words, checker: Checker, scope: Scope): Condition | undefined {
  for (const [id, { name }] of checker.world.activities.entries()) {
    if (!name.startsWith(words[0].text)) continue;
    const texts = name.split(' ');
    if (LINKS.has(texts[texts.length - 1])) texts.pop();
    const found = startsWith(words, texts) ? runningOn(id, words.slice(texts.length), checker, scope) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** Activities joined by "or". A "not" before the first denies them all. */
export function tryActivities(words: Words, checker: Checker, scope: Scope): Condition | undefined {
  const negated = words[0].text === 'not';
  const tests: Condition[] = [];
  for (const item of splitList(negated ? words.slice(1) : words, 'or')) {
    const test = tryActivity(item, checker, scope);
    if (!test) return undefined;
    tests.push(test);
  }
  if (tests.length === 0) return undefined;
  return negated ? not(anyOf(tests)) : anyOf(tests);
}
