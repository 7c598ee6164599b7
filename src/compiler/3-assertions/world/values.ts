import type { Constant } from '../../../image/constant.js';
import { KINDS, type Kind } from '../../../image/kind.js';
import { instanceConstant, listConstant, listEntries, parseConstant } from '../../language/constants.js';
import { parseLiteral } from '../../language/quantities/index.js';
import { isQuoted, rawText, withoutBrackets, type Words } from '../../language/words.js';
import { valueProblems } from '../../problems/assertions/values.js';
import { refuse } from '../../problems/problem.js';
import type { TypedConstant } from '../context.js';
import { variableNamed } from './resolve.js';
import type { WorldContext } from './state.js';

/** Only the check stage can read values of these kinds. */
const CHECKED_LATER = [KINDS.action, KINDS.topic, KINDS.phrase, KINDS.description, KINDS.response];

export function pendingValue(words: Words, kind: Kind, { world, deferred }: WorldContext): Constant {
  const pending = world.pendingKinds.push(kind) - 1;
  deferred.push({ type: 'value', pending, words, kind });
  return { pending };
}

function readList(items: readonly Words[], expected: Kind | undefined, context: WorldContext): TypedConstant {
  const wanted = expected?.id === KINDS.list.id ? expected.args?.[0] : undefined;
  const entries = items.map((item) => {
    const entry = readConstant(item, wanted, context);
    if (entry) return entry;
    const varies = variableNamed(item, context) !== undefined;
    return refuse(valueProblems[varies ? 'PM_NonconstantConstantListEntry' : 'PM_BadConstantListEntry'](rawText(item)));
  });
  return listConstant(entries, expected, context.world) ?? refuse(valueProblems.PM_IncompatibleConstantListEntry());
}

export function readConstant(
  source: Words,
  expected: Kind | undefined,
  context: WorldContext,
): TypedConstant | undefined {
  const { world, lexicon, headings } = context;
  const words = withoutBrackets(source);
  if (words.length === 0) return undefined;
  // A notation may have brackets of its own.
  const bracketed = words === source ? undefined : parseLiteral(source, world);
  if (bracketed) return bracketed;
  const variable = variableNamed(words, context);
  if (variable !== undefined) {
    const { name, kind } = world.variables[variable];
    if (variable in context.constants) return { kind, value: context.constants[variable] };
    if (name === 'player' && context.player !== 0) return instanceConstant(context.player, world);
    if (!lexicon.find('instance', words)) return undefined;
  }
  if (expected && CHECKED_LATER.some(({ id }) => id === expected.id)) {
    return { kind: expected, value: pendingValue(words, expected, context) };
  }
  const items = listEntries(words);
  if (items) return readList(items, expected, context);
  const constant = parseConstant(words, expected, world, lexicon, headings, context.settings.vm);
  if (constant || words.length > 1 || !isQuoted(words[0])) return constant;
  return { kind: KINDS.text, value: pendingValue(words, KINDS.text, context) };
}
