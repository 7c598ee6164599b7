import { KINDS, type Kind } from '../../../image/kind.js';
import type { ActionId } from '../../../image/symbols/declarations.js';
import { nesting, type Words } from '../../language/words.js';
import type { Checker } from '../checker.js';
import { startsWith } from './names.js';
import type { OperandReader } from './operands.js';
import type { Clauses, Operand } from './pattern.js';
import { isOfKindNamed } from './terms.js';

export const NO_CLAUSES: Clauses = { variables: [] };
export const PRESENCE = ['in', 'the', 'presence', 'of'];

/** The kinds that make sense after each of the going action's words. */
const GOING_KINDS: Readonly<Record<string, readonly string[]>> = {
  from: ['room', 'region'],
  to: ['room', 'region'],
  by: ['thing'],
  through: ['thing'],
  with: ['thing'],
};

/** Words that introduce a clause. */
export interface Opening {
  readonly at: number;
  readonly length: number;
  /** "in", "presence", or the word that an action variable is matched as. */
  readonly word: string;
  readonly variable?: number;
}

export function isGoing(actions: readonly ActionId[], checker: Checker): boolean {
  return actions.length === 1 && checker.world.actions[actions[0]].name === 'going';
}

function variableWords(actions: readonly ActionId[], checker: Checker): Map<string, number> {
  const words = new Map<string, number>();
  checker.world.variables.forEach(({ matchedAs, owner }, variable) => {
    if (matchedAs && owner?.type === 'action' && actions.includes(owner.id)) words.set(matchedAs, variable);
  });
  return words;
}

export function clauseOpenings(words: Words, actions: readonly ActionId[], checker: Checker): Opening[] {
  const variables = variableWords(actions, checker);
  const openings: Opening[] = [];
  let depth = 0;
  words.forEach((current, at) => {
    depth += nesting(current);
    if (depth > 0) return;
    const word = current.text === 'into' && isGoing(actions, checker) ? 'to' : current.text;
    if (startsWith(words, PRESENCE, at)) openings.push({ at, length: PRESENCE.length, word: 'presence' });
    else if (variables.has(word)) openings.push({ at, length: 1, word, variable: variables.get(word) });
    else if (word === 'in') openings.push({ at, length: 1, word });
  });
  return openings;
}

/** Whether a value of this kind could be in a clause of the going action, or an "in" clause. */
export function suitsClause(word: string, kind: Kind, checker: Checker): boolean {
  const names = GOING_KINDS[word === 'in' ? 'to' : word];
  return !names || kind.id === KINDS.object.id || names.some((name) => isOfKindNamed(kind, name, checker));
}

function withClause(clauses: Clauses, { word, variable }: Opening, operand: Operand): Clauses | undefined {
  if (variable !== undefined) {
    if (clauses.variables.some((other) => other.variable === variable)) return undefined;
    return { ...clauses, variables: [{ word, variable, operand }, ...clauses.variables] };
  }
  if (word === 'in') return clauses.room ? undefined : { ...clauses, room: operand };
  return clauses.presence ? undefined : { ...clauses, presence: operand };
}

/** Each way to take clauses off the end of some words, those that take the most first. */
export function* peelClauses(
  words: Words,
  actions: readonly ActionId[],
  read: OperandReader,
  checker: Checker,
): Generator<{ rest: Words; clauses: Clauses }> {
  const openings = words.length > 1 ? clauseOpenings(words, actions, checker) : [];
  const going = isGoing(actions, checker);
  const known = new Map<number, Clauses | undefined>();

  function readOperand(opening: Opening, end: number): Operand | undefined {
    const { at, length, word, variable } = opening;
    if (at + length >= end) return undefined;
    const kind = variable === undefined ? KINDS.object : checker.world.variables[variable].kind;
    const operand = read(words.slice(at + length, end), kind);
    // After a noun, "in the box" describes the noun; only a place can be where the action happens.
    const restricted = variable === undefined ? at > 0 : going;
    return operand && (!restricted || suitsClause(word, operand.description.kind, checker)) ? operand : undefined;
  }

  function clausesFrom(index: number): Clauses | undefined {
    if (index === openings.length) return NO_CLAUSES;
    if (known.has(index)) return known.get(index);
    let found: Clauses | undefined;
    for (let next = index + 1; next <= openings.length && !found; next++) {
      const later = clausesFrom(next);
      const operand = later && readOperand(openings[index], openings[next]?.at ?? words.length);
      found = later && operand && withClause(later, openings[index], operand);
    }
    known.set(index, found);
    return found;
  }

  for (const [index, { at }] of openings.entries()) {
    const clauses = clausesFrom(index);
    if (clauses) yield { rest: words.slice(0, at), clauses };
  }
  yield { rest: words, clauses: NO_CLAUSES };
}
