import { KINDS } from '../../../image/kind.js';
import type { InstanceId } from '../../../image/symbols/world.js';
import { keyOf, positionsOf, rawText, type Words } from '../../language/words.js';
import { ruleNameProblems } from '../../problems/assertions/rules.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext, Reader } from '../context.js';
import { addRulebook } from './rulebooks.js';

/** With "begins" and "ends", one for each bit of a number but the sign. */
const MOST_ENDS = { 'z-machine': 15, glulx: 31 };

function ensureRulebook(scene: InstanceId, end: string, context: AssertionContext): void {
  const { name: title, place } = context.world.instances[scene];
  const name = `when ${title} ${end}`;
  if (context.lexicon.find('rule', `${name.toLowerCase()} rulebook`)) return;
  addRulebook({ name, basis: KINDS.action, place }, context);
}

/** Gives every scene its "when … begins" and "when … ends" rulebooks. */
export function completeScenes(context: AssertionContext): void {
  const scene = context.lexicon.find('kind', 'scene')?.id;
  context.world.instances.forEach(({ kind }, id) => {
    if (kind === scene) for (const end of ['begins', 'ends']) ensureRulebook(id, end, context);
  });
}

function declareEnd(subject: Words, end: Words, context: AssertionContext): void {
  const { world, lexicon, settings } = context;
  const id = lexicon.find('kind', 'scene')?.id;
  const found = id === undefined ? undefined : context.constant(subject, { id });
  if (!found || found.kind.id !== id) refuse(ruleNameProblems.PM_ScenesOnly(rawText(subject)));
  const scene = world.instances.findIndex(({ kind, value }) => kind === id && value === found.value);
  const isOwn = settings.files[subject[0].file].role !== 'stdlib';
  if (isOwn && world.instances[scene].name.toLowerCase() === 'entire game') refuse(ruleNameProblems.PM_EntireGameHardwired());
  if (end.length === 1) return;
  ensureRulebook(scene, keyOf(end), context);
  const prefix = `when ${world.instances[scene].name} ends `;
  const named = world.rules.filter(({ name }) => name.startsWith(prefix) && name !== `${prefix}rulebook`);
  if (named.length + 1 === MOST_ENDS[settings.vm]) refuse(ruleNameProblems.PM_ScenesWithTooManyEnds());
}

/** "Dinner ends happily when the pudding is eaten." */
export const readSceneAnchor: Reader = ({ type, words }, context) => {
  if (type !== 'sentence' || context.settings.language === 'basic') return undefined;
  const [when] = positionsOf(words, 'when');
  const head = words.slice(0, when ?? 0);
  const verb = positionsOf(head, 'begins', 'ends').at(-1);
  if (!verb || when === words.length - 1 || positionsOf(head, 'relates').length > 0) return undefined;
  context.deferred.push({ type: 'scene-anchor', words });
  return { relate: () => declareEnd(head.slice(0, verb), head.slice(verb), context) };
};
