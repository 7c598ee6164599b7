import { KINDS } from '../../../image/kind.js';
import { NOTHING, type InstanceId, type RelationId } from '../../../image/symbols/world.js';
import { keyOf, placeOf, withoutArticle } from '../../language/words.js';
import { mapProblems } from '../../problems/assertions/map.js';
import { refuse } from '../../problems/problem.js';
import { addPreposition } from '../verbs/index.js';
import type { Sentence } from './sentence.js';
import type { WorldContext } from './state.js';

const MOST_DIRECTIONS = 100;
const LONGEST_DIRECTION = 28;

function relationNamed(direction: string, context: WorldContext): RelationId | undefined {
  return context.lexicon.find('relation', `mapping ${direction} relation`)?.id;
}

/** "Fore is a direction" makes "fore of" a preposition at once, since the next sentence may need it. */
export function noticeDirections({ subject, verb, object, words }: Sentence, context: WorldContext): void {
  const { world, lexicon } = context;
  const name = keyOf(withoutArticle(subject));
  const isPlain = verb.type === 'be' && keyOf(withoutArticle(object)) === 'direction' && name !== 'there';
  if (!isPlain || relationNamed(name, context) !== undefined) return;
  if (withoutArticle(subject).length > LONGEST_DIRECTION) refuse(mapProblems.PM_DirectionTooLong(LONGEST_DIRECTION));
  if (world.relations.filter(({ form }) => form.type === 'map').length === MOST_DIRECTIONS) {
    refuse(mapProblems.PM_TooManyDirections(MOST_DIRECTIONS));
  }
  const form = { type: 'map', direction: NOTHING } as const;
  const relation = { name: `mapping ${name}`, left: KINDS.object, right: KINDS.object, form, place: placeOf(words) };
  const id = world.relations.push(relation) - 1;
  lexicon.add({ key: `mapping ${name} relation`, type: 'relation', id });
  const prepositions = [`${name} of`, `${name} from`, `mapped ${name} of`, `mapped ${name} from`, `mapped ${name}`];
  for (const preposition of prepositions) addPreposition(context, preposition, id, false);
  context.verbs.update();
}

/** Ties a direction to the relation that was made for it. */
export function settleDirection(direction: InstanceId, context: WorldContext): void {
  const { name } = context.world.instances[direction];
  if (name === '') refuse(mapProblems.PM_NamelessDirection());
  const id = relationNamed(name.toLowerCase(), context) ?? refuse(mapProblems.PM_ImproperlyMadeDirection(name));
  context.world.relations[id] = { ...context.world.relations[id], form: { type: 'map', direction } };
}

export function mappingRelation(direction: InstanceId, context: WorldContext): RelationId | undefined {
  const id = context.world.relations.findIndex(({ form }) => form.type === 'map' && form.direction === direction);
  return id < 0 ? undefined : id;
}
