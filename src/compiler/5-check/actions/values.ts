import { KINDS } from '../../../image/kind.js';
import { rawText, type Words } from '../../language/words.js';
import { actionProblems } from '../../problems/check/actions.js';
import { refuse } from '../../problems/problem.js';
import type { Checker, Scope } from '../checker.js';
import type { Expression } from '../tree.js';
import { actionNamesAt } from './names.js';
import type { ActionPattern } from './pattern.js';
import { mayBeAction, PatternReader } from './read-pattern.js';
import { constant, libraryVariable, NO_OBJECT } from './terms.js';

/** The one action that a pattern describes, if it has every noun that it needs. */
function soleAction(found: ActionPattern, checker: Checker): number | undefined {
  if (found.listed !== 1 || found.excluding || found.destination || found.actor === 'anyone') return undefined;
  return found.actions.find((action) =>
    checker.world.actions[action].slots.every(({ optional }, slot) => optional || found.nouns[slot]),
  );
}

/** A particular action, such as "Jo taking the lamp", to be tried or stored. */
export function tryActionValue(words: Words, checker: Checker, scope: Scope): Expression | undefined {
  const found = mayBeAction(words, checker) ? PatternReader.forValues(checker, scope).read(words) : undefined;
  const action = found && soleAction(found, checker);
  if (!found || action === undefined) return undefined;
  const actor = typeof found.actor === 'string' ? undefined : found.actor.description.exact;
  const args = [
    constant(KINDS.actionName, action),
    actor ?? libraryVariable('player', checker),
    found.nouns[0]?.description.exact ?? NO_OBJECT,
    found.nouns[1]?.description.exact ?? NO_OBJECT,
    constant(KINDS.truthState, found.request ? 1 : 0),
  ];
  return { type: 'intrinsic', kind: KINDS.action, name: 'make-action', args };
}

/** Says why words that should be a particular action are not. */
export function refuseActionValue(words: Words, checker: Checker, scope: Scope): never {
  const text = rawText(words);
  const found = PatternReader.forPatterns(checker, scope).read(words);
  if (found && (found.room || found.presence || found.variables.length > 0)) {
    refuse(actionProblems.PM_ActionTooSpecific(text));
  }
  if (found) refuse(actionProblems.PM_ActionNotSpecific(text));
  const hasValue = actionNamesAt(words, checker.world).some(
    ({ length }) => length < words.length && checker.tryValue(words.slice(length), undefined, scope),
  );
  refuse(hasValue ? actionProblems.PM_UnknownTryAction1(text) : actionProblems.PM_UnknownTryAction2(text));
}
