import { principalParts } from '../../../image/english/principal-parts.js';
import { KINDS } from '../../../image/kind.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, type Words } from '../../language/words.js';
import type { World } from '../../language/world.js';
import { actionProblems } from '../../problems/check/actions.js';
import { refuse } from '../../problems/problem.js';
import type { Checker, Scope } from '../checker.js';
import type { Condition } from '../tree.js';
import type { ActionPattern } from './pattern.js';
import { PatternReader } from './read-pattern.js';
import { anyOf, constant, hasCalling, intrinsicTest, NO_OBJECT, not } from './terms.js';

const PERFECT = pattern('... has|have ...');

/** "taken" for "taking". The regular "-ed" form is always allowed, since a made-up verb may look like an irregular one. */
function pastParticiplesOf(participle: string): string[] {
  const stem = participle.replace(/ing$/, '');
  const verbs = [stem, `${stem}e`, stem.slice(0, -1), stem.replace(/y$/, 'ie')].map((infinitive) =>
    principalParts({ infinitive }),
  );
  return [
    `${stem}ed`,
    ...verbs.filter((verb) => verb.presentParticiple === participle).map((verb) => verb.pastParticiple),
  ];
}

/** Turns "taken the lamp" into "taking the lamp". */
function inPresent(words: Words, world: World): Words | undefined {
  const [first, ...rest] = words;
  if (first.text === 'tried') return rest;
  if (first.text === 'done') return [{ ...first, text: 'doing' }, ...rest];
  for (const action of world.actions) {
    const [participle] = action.name.split(' ', 1);
    if (action.pastParticiple === first.text || (participle[0] === first.text[0] && pastParticiplesOf(participle).includes(first.text))) {
      return [{ ...first, text: participle }, ...rest];
    }
  }
  return undefined;
}

/** Reads "we have taken the lamp" or "Jo has not tried jumping". */
export function readPastAction(
  words: Words,
  checker: Checker,
  scope: Scope,
): { action: ActionPattern; negated: boolean } | undefined {
  const [subject, predicate] = PERFECT(words) ?? [];
  if (!subject) return undefined;
  const negated = predicate[0].text === 'not' && predicate.length > 1;
  const present = inPresent(negated ? predicate.slice(1) : predicate, checker.world);
  if (!present) return undefined;
  const reader = PatternReader.forPatterns(checker, scope);
  const action = keyOf(subject) === 'we' ? reader.read(present) : reader.readFor(subject, present);
  return action && { action, negated };
}

function isSimple({ listed, named, nouns, excluding, room, presence, variables, destination }: ActionPattern): boolean {
  if (listed > 1 || named.length > 0 || excluding || room || presence || destination) return false;
  return variables.length === 0 && nouns.every((noun) => !noun || noun.description.exact);
}

/** The story remembers only which actions have succeeded, and on which nouns. */
export function tryPastAction(words: Words, checker: Checker, scope: Scope): Condition | undefined {
  const found = readPastAction(words, checker, scope);
  if (!found) return undefined;
  const { action, negated } = found;
  if (hasCalling(words)) refuse(actionProblems.PM_PastActionCalled());
  if (!isSimple(action)) refuse(actionProblems.PM_PTAPTooComplex());
  const noun = action.nouns[0]?.description.exact ?? NO_OBJECT;
  const actions = action.listed > 0 ? action.actions : checker.world.actions.map((_, id) => id);
  const done = anyOf(actions.map((id) => intrinsicTest('action-done', constant(KINDS.actionName, id), noun)));
  return negated ? not(done) : done;
}
