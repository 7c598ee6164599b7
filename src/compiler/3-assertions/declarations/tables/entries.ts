import { construct, KINDS, type Kind } from '../../../../image/kind.js';
import { isObjectKind } from '../../../language/kinds/index.js';
import { pattern } from '../../../language/pattern.js';
import { isQuoted, keyOf, rawText, withoutArticle, type Words } from '../../../language/words.js';
import type { World } from '../../../language/world.js';
import { tableProblems } from '../../../problems/assertions/tables.js';
import { didYouMean } from '../../../problems/nearest.js';
import { refuse, type Message } from '../../../problems/problem.js';
import type { AssertionContext, TypedConstant } from '../../context.js';
import { kindDescribed } from '../described-kind.js';
import { opensWithAction } from '../named-actions.js';

const RESPONSE = pattern('... response ( ### )');
const ACTION_OF = pattern('the| action of ...');

/** A column of rooms and things is a column of objects, unless its heading says otherwise. */
export function weakened(kind: Kind, world: World): Kind {
  if (kind.id === KINDS.list.id && kind.args) return construct(KINDS.list, weakened(kind.args[0], world));
  return isObjectKind(kind, world) ? KINDS.object : kind;
}

function isAction(words: Words, { world }: AssertionContext): boolean {
  return ACTION_OF(words) !== undefined || words.some((_, at) => opensWithAction(words.slice(at), world));
}

function whyNotConstant(words: Words, context: AssertionContext): Message {
  const { lexicon, world } = context;
  const key = keyOf(withoutArticle(words));
  if (key === 'player') return tableProblems.PM_TablePlayerEntry();
  if (lexicon.find('variable', words)) return tableProblems.PM_TableVariableEntry(key);
  if (kindDescribed(words, context)) return tableProblems.PM_TableDescriptionEntry(key);
  const names = world.names.map((name) => name.key);
  return tableProblems.PM_TableUnknownEntry(rawText(words), didYouMean(key, names));
}

function checkActionIsConstant(words: Words, title: Words, { lexicon, world }: AssertionContext): void {
  const verb = words.findIndex((_, at) => opensWithAction(words.slice(at), world));
  for (const operand of [words.slice(0, verb), words.slice(verb + 1)]) {
    const variable = lexicon.find('instance', operand) ? undefined : lexicon.find('variable', operand);
    if (!variable || variable.key === 'player' || world.variables[variable.id].constant) continue;
    refuse(tableProblems.PM_NonconstantActionInTable(rawText(operand)), words, title);
  }
}

/** `expected` is the column's kind, if that is known yet. */
export function readEntry(
  words: Words,
  expected: Kind | undefined,
  title: Words,
  context: AssertionContext,
): TypedConstant {
  const later = (kind: Kind): TypedConstant => ({ kind, value: context.pending(words, kind) });
  if (expected?.id === KINDS.topic.id && isQuoted(words[0])) return later(KINDS.topic);
  if (RESPONSE(words)) return later(expected?.id === KINDS.text.id ? KINDS.text : KINDS.response);
  const variable = context.lexicon.find('variable', words);
  const varies = variable && !context.world.variables[variable.id].constant && !context.lexicon.find('instance', words);
  const mayBeAction = !expected || expected.id === KINDS.action.id;
  const constant = varies ? undefined : context.constant(words, mayBeAction ? undefined : expected);
  const isBareActionName = constant?.kind.id === KINDS.actionName.id && words[words.length - 1].text !== 'action';
  const isPartialName =
    constant && isObjectKind(constant.kind, context.world) && !context.lexicon.find('instance', words);
  if (mayBeAction && (!constant || isBareActionName || (expected && isPartialName)) && isAction(words, context)) {
    checkActionIsConstant(words, title, context);
    return later(KINDS.action);
  }
  return constant ?? refuse(whyNotConstant(words, context), words, title);
}
