import { KINDS } from '../../../image/kind.js';
import { instanceOf } from '../actions/operands.js';
import type { Deed, Operand } from '../actions/pattern.js';
import type { QualifiedPattern } from '../actions/qualified.js';
import { isGoing } from '../actions/clauses.js';
import type { Checker } from '../checker.js';
import type { Condition } from '../tree.js';
import type { Narrowness, PatternSpecificity } from './specificity.js';

const BREADTH = { excluding: 2000, any: 3000 };
const ANYWHERE: Narrowness = { kind: KINDS.object.id, particular: false, tableEntry: false, adjectives: 0, complexity: 0 };
const UNLIMITED_OCCASIONS = 1_000_000;

export function narrownessOf(operand: Operand, checker: Checker): Narrowness {
  const { kind, exact, adjectives, complex, atoms } = operand.description;
  const tableEntry = operand.words.some(({ text }, i) => text === 'listed' && operand.words[i + 1]?.text === 'in');
  return {
    kind: kind.id,
    particular: exact !== undefined || tableEntry,
    instance: instanceOf(operand, checker),
    tableEntry,
    adjectives,
    complexity: complex ? atoms : 0,
  };
}

function isAboutEvents(condition: Condition): boolean {
  return condition.type === 'history' || (condition.type === 'test' && condition.value.type === 'intrinsic');
}

/** A condition with more clauses is taken to be more specific; one with alternatives, less. */
export function conditionScore(condition: Condition): number {
  switch (condition.type) {
    case 'and':
      return condition.operands.reduce((sum, operand) => sum + conditionScore(operand), 0);
    case 'bind':
      return 0;
    case 'or':
      return -1;
    case 'not':
      return conditionScore(condition.operand) + (isAboutEvents(condition.operand) ? 0 : 1);
    case 'quantified':
      return 2 + conditionScore(condition.domain) + conditionScore(condition.body);
    default:
      return 1;
  }
}

function breadthOf({ listed, named, excluding }: Deed): number {
  if (listed === 0) return BREADTH.any;
  if (excluding) return BREADTH.excluding - listed;
  // A named kind of action goes just ahead of as many ordinary ones.
  return named.length > 0 ? listed - 0.5 : listed;
}

export function measurePattern({ action, when, count }: QualifiedPattern, checker: Checker): PatternSpecificity {
  const measure = (operand?: Operand): Narrowness | undefined => operand && narrownessOf(operand, checker);
  const going = isGoing(action.actions, checker);
  const journey = (word: string): Narrowness | undefined =>
    going ? measure(action.variables.find((clause) => clause.word === word)?.operand) : undefined;
  const { nouns, destination } = action;
  return {
    pushing: journey('with'),
    by: journey('by'),
    through: journey('through'),
    from: journey('from'),
    to: journey('to') ?? (destination === 'somewhere' ? ANYWHERE : undefined),
    room: measure(action.room),
    presence: measure(action.presence),
    variables: going ? undefined : action.variables.map(({ operand }) => narrownessOf(operand, checker)),
    second: measure(nouns[1]),
    noun: measure(nouns[0]),
    actor: typeof action.actor === 'string' ? undefined : measure(action.actor),
    anyActor: action.actor === 'anyone',
    nowhere: destination === 'nowhere',
    breadth: breadthOf(action),
    occasions: count && (count.most ?? UNLIMITED_OCCASIONS) - count.least + 1,
    when: when && conditionScore(when),
  };
}
