import { pattern } from '../../language/pattern.js';
import { isArticle, isQuoted, keyOf, positionsOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import type { World } from '../../language/world.js';
import { actionNameProblems } from '../../problems/assertions/actions.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext, Declaration, Reader } from '../context.js';
import { areAdjectives, kindDescribed } from './described-kind.js';
import { unlessOrdinary } from './timing.js';

const ANY_ACTION = pattern('doing something|anything ***');
const BY_ANOTHER = pattern('... trying ...');
const ASKING_TO = pattern('asking ... to try ...');
const CLAUSE_OPENINGS = ['in', 'when', 'while', 'during', 'or', ',', 'for'];
const ASSERTING =
  /^(a kind|kinds|here|everywhere|nowhere|usually|always|never|seldom|initially|not|either|called|defined by)\b/;

/** Whether words start with an action's name, and go on as a description of that action could. */
export function opensWithAction(words: Words, { actions }: World): boolean {
  if (!words[0]?.text.includes('ing')) return false;
  if (ANY_ACTION(words) || ASKING_TO(words)) return true;
  const key = `${keyOf(words)} `;
  return actions.some(({ name, slots, abbreviable }) => {
    const [whole] = name.split(' it ');
    const head = abbreviable && !key.startsWith(`${whole} `) ? whole.replace(/ \S+$/, '') : whole;
    if (!key.startsWith(`${head} `)) return false;
    const next = words[head.split(' ').length];
    return !next || slots.length > 0 || CLAUSE_OPENINGS.includes(next.text);
  });
}

/** Whether what follows "is" says something about an object, and so is not a new name for behaviour. */
function isComplement(object: Words, context: AssertionContext): boolean {
  if (ASSERTING.test(keyOf(object)) || object.some(isQuoted)) return true;
  if (context.verbs.prepositionsAt(object, 0).some(({ length }) => length < object.length)) return true;
  if (/ (that|which) var(y|ies)$| variable$/.test(keyOf(object))) return true;
  const joint = positionsOf(object, 'with', 'and', ',', 'of', 'from', 'called').find((at) => at > 0);
  const head = object.slice(0, joint);
  const direction = context.lexicon.find('instance', head) && joint !== undefined;
  return direction || kindDescribed(head, context) !== undefined || areAdjectives(withoutArticle(head), context);
}

/** "Dropping something" can be no object's name. */
const isUnmistakable = (subject: Words, { lexicon }: AssertionContext): boolean =>
  lexicon.find('action', keyOf(subject)) === undefined &&
  subject.some(({ text }) => /^some(thing|one|body)$/.test(text));

function checkNewName(name: Words, context: AssertionContext): void {
  const { lexicon } = context;
  if (name.length === 1 && isArticle(name[0])) refuse(actionNameProblems.PM_NamedAPIsArticle());
  if (lexicon.find('action', name)) refuse(actionNameProblems.PM_ActionsEquated());
  if (lexicon.find('instance', name)) refuse(actionNameProblems.PM_ActionEquated(rawText(name)));
  if (lexicon.find('variable', name)) refuse(actionNameProblems.PM_ActionEquated2(rawText(name)));
}

function declareNamedAction(words: Words, cut: number, context: AssertionContext): Declaration | undefined {
  const { world, lexicon } = context;
  const [subject, object] = [words.slice(0, cut), words.slice(cut + 1)];
  const [, deed] = BY_ANOTHER(subject) ?? [];
  if (!opensWithAction(subject, world) && !(deed && opensWithAction(deed, world))) return undefined;
  if (!lexicon.find('named-action', object)) {
    if (lexicon.lookup(subject).some(({ type }) => type === 'instance' || type === 'variable')) return undefined;
    if (isUnmistakable(subject, context) && lexicon.find('property', object)) {
      refuse(actionNameProblems.PM_ActionAdjective(rawText(object)));
    }
    if (!(object.length === 1 && isArticle(object[0])) && isComplement(object, context)) return undefined;
    checkNewName(object, context);
    const key = keyOf(withoutArticle(object));
    lexicon.add({ key, type: 'named-action', id: world.namedActions.push(key) - 1 });
  }
  context.deferred.push({ type: 'named-action', words });
  return {};
}

/** "Kissing someone is rudeness." */
export const readNamedAction: Reader = ({ type, words }, context) => {
  if (type !== 'sentence' || !(words[0].text.includes('ing') || BY_ANOTHER(words))) return undefined;
  const verbs = positionsOf(words, 'is').filter((at) => at > 0 && at < words.length - 1);
  if (verbs.length === 0 || words.some(({ text }) => text === 'relates')) return undefined;
  const qualified = positionsOf(words.slice(0, verbs[0]), 'when', 'while', 'which', 'who', 'that').length > 0;
  const cut = qualified ? verbs[verbs.length - 1] : verbs[0];
  return unlessOrdinary(words, context, () => declareNamedAction(words, cut, context));
};
