import { isTopicKind, KINDS, type Kind } from '../../../image/kind.js';
import { kindName, isObjectKind } from '../../language/kinds/index.js';
import { scanWords } from '../../language/quoted-text.js';
import { placeOf, rawText, type Words } from '../../language/words.js';
import { Unsupported } from '../../problems/problem.js';
import type { Checker, Scope } from '../checker.js';
import type { Condition, Expression } from '../tree.js';

export const ALWAYS: Condition = { type: 'and', operands: [] };
export const NO_OBJECT: Expression = { type: 'constant', kind: KINDS.object, value: 0 };

export function allOf(operands: readonly Condition[]): Condition {
  return operands.length === 1 ? operands[0] : { type: 'and', operands };
}

export function anyOf(operands: readonly Condition[]): Condition {
  return operands.length === 1 ? operands[0] : { type: 'or', operands };
}

export function not(operand: Condition): Condition {
  return { type: 'not', operand };
}

export function equal(left: Expression, right: Expression): Condition {
  return { type: 'compare', operator: '==', left, right };
}

export function constant(kind: Kind, value: number | string): Expression {
  return { type: 'constant', kind, value };
}

export function intrinsicTest(name: string, ...args: Expression[]): Condition {
  return { type: 'test', value: { type: 'intrinsic', kind: KINDS.truthState, name, args } };
}

export function libraryVariable(name: string, checker: Checker): Expression {
  const variable = checker.lexicon.find('variable', name)?.id;
  if (variable === undefined) throw new Unsupported(`an action that needs the variable "${name}"`, undefined);
  return { type: 'variable', variable, kind: checker.world.variables[variable].kind };
}

/** The variable in which an action's first or second value stands while it is processed. */
export function slotVariable(slot: number, kind: Kind, checker: Checker): Expression {
  if (isObjectKind(kind, checker.world)) return libraryVariable(slot === 0 ? 'noun' : 'second noun', checker);
  const name = isTopicKind(kind) ? 'topic' : kindName(kind, checker.world).toLowerCase();
  return libraryVariable(`${name} understood`, checker);
}

export function isOfKindNamed(kind: Kind, name: string, checker: Checker): boolean {
  const ancestor = checker.lexicon.find('kind', name)?.id;
  for (let id: number | undefined = kind.id; id !== undefined; id = checker.world.kinds[id].parent) {
    if (id === ancestor) return true;
  }
  return false;
}

/** The words, with text of the compiler's own put after them. */
export function followedBy(words: Words, text: string): Words {
  return [...words, ...scanWords(text, words[words.length - 1])];
}

export function hasCalling(words: Words): boolean {
  return words.some((word, i) => word.text === 'called' && words[i - 1]?.text === '(');
}

/** Makes a routine of no arguments that gives the truth of a condition. */
export function conditionRoutine(words: Words, checker: Checker, build: (scope: Scope) => Condition): number {
  const place = placeOf(words);
  const actions = checker.world.actions.map((_, id) => id);
  return checker.routine(
    { name: rawText(words), role: 'other', parameters: [], result: KINDS.truthState, place, actions },
    (scope) => [{ type: 'return', place, value: { type: 'truth', kind: KINDS.truthState, condition: build(scope) } }],
  );
}
