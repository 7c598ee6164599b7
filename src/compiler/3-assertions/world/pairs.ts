import { KINDS, type Kind } from '../../../image/kind.js';
import { NOTHING, type InstanceId, type Relation, type RelationId } from '../../../image/symbols/world.js';
import { instanceConstant } from '../../language/constants.js';
import { isObjectKind, isSubkind, kindName, matchKind } from '../../language/kinds/index.js';
import { rawText } from '../../language/words.js';
import { identityProblems } from '../../problems/assertions/identity.js';
import { mapProblems } from '../../problems/assertions/map.js';
import { propertyProblems } from '../../problems/assertions/properties.js';
import { relationProblems } from '../../problems/assertions/relations.js';
import { refuse } from '../../problems/problem.js';
import type { TypedConstant } from '../context.js';
import type { Holding } from '../facts.js';
import { narrowKind, narrowTo } from './instances.js';
import type { Noun } from './nouns.js';
import { assignProperty } from './property-values.js';
import { idOf, infer, isA, libraryKind, type WorldContext } from './state.js';

const HOLDINGS: ReadonlyMap<string, Holding> = new Map([
  ['containment', 'in'],
  ['regional-containment', 'in'],
  ['support', 'on'],
  ['incorporation', 'part'],
  ['carrying', 'carried'],
  ['holding', 'carried'],
  ['possession', 'carried'],
  ['wearing', 'worn'],
]);

function objectOf(noun: Noun, context: WorldContext): InstanceId | undefined {
  const id = noun.type === 'instance' ? idOf(noun, context) : undefined;
  return id !== undefined && isObjectKind(context.world.instances[id].kind, context.world) ? id : undefined;
}

function isNowhere(noun: Noun): boolean {
  return noun.type === 'nothing' || noun.type === 'nowhere';
}

function hold(holderNoun: Noun, heldNoun: Noun, how: Holding, context: WorldContext): void {
  if (holderNoun.type === 'variable') refuse(relationProblems.PM_UndefinedContainment2(rawText(holderNoun.words)));
  if (heldNoun.type === 'variable') refuse(relationProblems.PM_UndefinedContainment(rawText(heldNoun.words)));
  const [holder, object] = [holderNoun, heldNoun].map((noun) => {
    if (isNowhere(noun)) refuse(relationProblems.PM_RelationFailedOnNothing());
    return objectOf(noun, context) ?? refuse(relationProblems.PM_IntangibleRelated(rawText(noun.words)));
  });
  if (holder === object) refuse(mapProblems.PM_MiseEnAbyme());
  if (how === 'carried' || how === 'worn') narrowTo(holder, 'person', context);
  if (isA(object, 'region', context) && !(how === 'in' && isA(holder, 'region', context))) {
    if (how !== 'in') refuse(mapProblems.PM_RegionRelation());
    if (context.world.instances[holder].kind !== KINDS.object.id) refuse(mapProblems.PM_RegionRelation2());
    narrowTo(holder, 'region', context);
  }
  infer(context, { type: 'held', object, holder, how });
}

/** `to` lies in that direction from `from`. The way back is a guess, and only for `twoWay`. */
export function connect(to: Noun, direction: InstanceId, from: Noun, twoWay: boolean, context: WorldContext): void {
  if (isNowhere(from)) refuse(mapProblems.PM_MapFromNowhere());
  const origin = objectOf(from, context) ?? refuse(mapProblems.PM_MapFromNonroom2(rawText(from.words)));
  const destination = isNowhere(to) ? NOTHING : objectOf(to, context);
  if (destination === undefined) refuse(mapProblems.PM_MapToNonobject(rawText(to.words)));
  infer(context, { type: 'exit', from: origin, direction, to: destination, twoWay });
}

function termValue(noun: Noun, kind: Kind, side: 'left' | 'right', name: string, context: WorldContext): TypedConstant {
  const { world } = context;
  if (isNowhere(noun)) refuse(relationProblems.PM_CantRelateNothing(name));
  const object = objectOf(noun, context);
  // Anything may yet prove to be a thing, which the model stage checks.
  if (object !== undefined && kind.id !== libraryKind('thing', context) && isObjectKind(kind, world)) {
    narrowKind(object, kind.id, context);
  }
  const constant = object === undefined ? context.constant(noun.words, kind) : undefined;
  const term = constant ?? (noun.type === 'instance' ? instanceConstant(idOf(noun, context), world) : undefined);
  if (term && matchKind(term.kind, kind, world) !== 'never') return term;
  const sigil = side === 'left' ? 'PM_LateLeftTermWrongKind' : 'PM_LateRightTermWrongKind';
  return refuse(relationProblems[sigil](name, rawText(noun.words), kindName(kind, world)));
}

function leadThrough(room: Noun, door: Noun, context: WorldContext): void {
  const [to, from] = [room, door].map(
    (noun) => objectOf(noun, context) ?? refuse(relationProblems.PM_IntangibleRelated(rawText(noun.words))),
  );
  narrowTo(from, 'door', context);
  narrowTo(to, 'room', context);
  const property = context.lexicon.find('property', 'other side')?.id;
  if (property !== undefined)
    infer(context, { type: 'property', subject: { type: 'instance', id: from }, property, value: to });
}

function assertIntrinsic({ name }: Relation, intrinsic: string, left: Noun, right: Noun, context: WorldContext): void {
  const how = HOLDINGS.get(intrinsic);
  if (how) return hold(left, right, how, context);
  if (intrinsic === 'leading-through') return leadThrough(left, right, context);
  if (intrinsic === 'equality') refuse(identityProblems.PM_ChalkCheese(rawText(left.words), rawText(right.words), ''));
  if (intrinsic === 'provision') refuse(propertyProblems.PM_BadProvides());
  if (isNowhere(left) || isNowhere(right)) refuse(relationProblems.PM_RelationFailedOnNothing());
  refuse(relationProblems.PM_Unassertable(name));
}

/** Makes a relation hold between two things that exist. */
export function assertPair(id: RelationId, left: Noun, right: Noun, twoWay: boolean, context: WorldContext): void {
  const relation = context.world.relations[id];
  const { form, name } = relation;
  switch (form.type) {
    case 'intrinsic':
      return assertIntrinsic(relation, form.name, left, right, context);
    case 'map':
      return connect(left, form.direction, right, twoWay, context);
    case 'conditional':
      return refuse(relationProblems.PM_Unassertable2(name));
    case 'property': {
      if (left.type !== 'instance') refuse(propertyProblems.PM_PropForBadKOV(rawText(left.words)));
      const property = form.property >= 0 ? form.property : context.lexicon.find('property', name)?.id;
      if (property === undefined) return;
      const subject = { type: 'instance', id: idOf(left, context) } as const;
      if (right.type !== 'instance' || !isSubkind(relation.right, KINDS.object, context.world)) {
        return assignProperty(subject, property, right.words, 'certain', context);
      }
      return infer(context, { type: 'property', subject, property, value: idOf(right, context) });
    }
    case 'stored':
      return infer(context, {
        type: 'pair',
        relation: id,
        left: termValue(left, relation.left, 'left', name, context).value,
        right: termValue(right, relation.right, 'right', name, context).value,
      });
  }
}
