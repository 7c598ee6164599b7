import type { NounToken } from '../../image/grammar.js';
import { KINDS } from '../../image/kind.js';
import type { InstanceId } from '../../image/symbols/world.js';
import { holdsIndirectly, playerOf } from '../world/holding.js';
import { scopeOf } from '../world/scope.js';
import type { Context, NameMatch, Setting } from './context.js';
import type { Descriptors } from './descriptors.js';
import { matchName } from './names.js';
import { pronounMeaning, SELF_WORDS } from './pronouns.js';

/** The objects whose names account for the most words. */
export interface Candidates extends NameMatch {
  readonly objects: readonly InstanceId[];
}

function inReach(token: NounToken, indefinite: boolean, { machine, actor }: Context, other?: InstanceId): InstanceId[] {
  if (token.anywhere) return [...machine.valuesOf(KINDS.object)];
  let scope = scopeOf(machine, actor, token.role === 'things-inside' ? other : undefined);
  if (indefinite || token.role === 'person') scope = scope.filter((object) => !machine.isA(object, 'direction'));
  if (token.role !== 'held') return scope;
  const isHeld = (object: InstanceId): number => Number(holdsIndirectly(machine, actor, object));
  return scope.sort((a, b) => isHeld(b) - isHeld(a));
}

export function bestNamed(
  objects: readonly InstanceId[],
  { end: at, indefinite }: Descriptors,
  context: Context,
  accepts: (object: InstanceId) => boolean = () => true,
): Candidates {
  const { machine, typed } = context;
  const word = typed.words[at]?.text;
  const meant = SELF_WORDS.has(word) ? playerOf(machine) : pronounMeaning(machine, word);
  let best = { objects: [] as InstanceId[], end: at, plural: false };
  for (const object of objects) {
    const { end, plural } = object === meant ? { end: at + 1, plural: false } : matchName(object, at, context);
    const needsNoName = indefinite || word === undefined;
    if (end < best.end || (end === at && !needsNoName) || !accepts(object)) continue;
    if (end > best.end) best = { objects: [], end, plural: false };
    best.objects.push(object);
    best.plural ||= plural;
  }
  return best;
}

/** With an indefinite phrase, or no words left, everything in scope is a candidate unless something is named. */
export function candidatesFor(token: NounToken, descriptors: Descriptors, context: Context, setting: Setting): Candidates {
  const { filter } = token;
  const accepts = (object: InstanceId): boolean => filter === undefined || Boolean(context.machine.call(filter, [object]));
  return bestNamed(inReach(token, descriptors.indefinite, context, setting.other), descriptors, context, accepts);
}
