import { KINDS } from '../../../image/kind.js';
import { keyOf, withoutArticle } from '../../language/words.js';
import type { Checker, Scope } from '../checker.js';
import type { Condition, Expression } from '../tree.js';
import { isGoing } from './clauses.js';
import { testOperand } from './operands.js';
import type { ActionPattern, Deed, Operand } from './pattern.js';
import {
  allOf,
  anyOf,
  constant,
  equal,
  intrinsicTest,
  libraryVariable,
  NO_OBJECT,
  not,
  slotVariable,
} from './terms.js';

const THE_PLAYER: ReadonlySet<string> = new Set(['player', 'yourself']);

function variableValue(variable: number, checker: Checker): Expression {
  return { type: 'variable', variable, kind: checker.world.variables[variable].kind };
}

function actionTests({ actions, named }: Deed, checker: Checker): Condition[] {
  const current = libraryVariable('action name in play', checker);
  const choices = [
    ...actions.map((action) => equal(current, constant(KINDS.actionName, action))),
    ...named.map((id) => intrinsicTest('named-action', constant(KINDS.number, id))),
  ];
  return choices.length > 0 ? [anyOf(choices)] : [];
}

function nounTests({ nouns }: Deed, checker: Checker): Condition[] {
  return nouns.flatMap((noun, slot) =>
    noun ? [testOperand(noun, slotVariable(slot, noun.slot, checker), checker)] : [],
  );
}

/** Any clause about a journey implies that there is somewhere to go, unless the pattern says "nowhere". */
function destinationTests(deed: Deed, checker: Checker): Condition[] {
  if (!isGoing(deed.actions, checker) || (!deed.destination && deed.variables.length === 0)) return [];
  const nowhere = equal(libraryVariable('room gone to', checker), NO_OBJECT);
  return [deed.destination === 'nowhere' ? nowhere : not(nowhere)];
}

export function presenceTest(operand: Operand, checker: Checker, scope: Scope): Condition {
  const actor = libraryVariable('person asked', checker);
  const { exact, kind } = operand.description;
  if (exact) return allOf([operand.description.test(exact), intrinsicTest('in-scope', actor, exact)]);
  const local = scope.declare(kind);
  const other: Expression = { type: 'local', local, kind };
  const domain = allOf([not(equal(other, actor)), operand.description.test(other)]);
  return {
    type: 'quantified',
    quantifier: { type: 'some' },
    local,
    domain,
    body: intrinsicTest('in-scope', actor, other),
  };
}

/** Whether the action in hand is this deed, whoever is doing it. */
export function testDeed(deed: Deed, checker: Checker, scope: Scope): Condition {
  const [actions, nouns] = [deed.presumed ? [] : actionTests(deed, checker), nounTests(deed, checker)];
  const tests: Condition[] = [];
  if (deed.excluding === 'actions-and-nouns') tests.push(not(allOf([...actions, ...nouns])));
  else tests.push(...(deed.excluding ? actions.map(not) : actions), ...nouns);
  tests.push(...destinationTests(deed, checker));
  for (const { variable, operand } of deed.variables) {
    tests.push(testOperand(operand, variableValue(variable, checker), checker));
  }
  if (deed.room) {
    const place: Expression = {
      type: 'intrinsic',
      kind: KINDS.object,
      name: 'location-of',
      args: [libraryVariable('person asked', checker)],
    };
    tests.push(testOperand(deed.room, place, checker));
  }
  if (deed.presence) tests.push(presenceTest(deed.presence, checker, scope));
  return allOf(tests);
}

function actorTests({ actor, request }: ActionPattern, checker: Checker): Condition[] {
  const person = libraryVariable('person asked', checker);
  const isPlayer = equal(person, libraryVariable('player', checker));
  const isRequest = intrinsicTest('action-is-request');
  const manner = request ? isRequest : not(isRequest);
  if (actor === 'anyone') return [manner];
  if (actor === 'player' || THE_PLAYER.has(keyOf(withoutArticle(actor.words)))) return [isPlayer, manner];
  const others = actor.description.exact && actor.description.exact.type !== 'constant' ? [] : [not(isPlayer)];
  return [...others, manner, actor.description.test(person)];
}

export function testPattern(action: ActionPattern, checker: Checker, scope: Scope): Condition {
  return allOf([...actorTests(action, checker), testDeed(action, checker, scope)]);
}
