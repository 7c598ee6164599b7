import { rawText } from '../../language/words.js';
import { mapProblems } from '../../problems/assertions/map.js';
import { relationProblems } from '../../problems/assertions/relations.js';
import { refuse, type Message } from '../../problems/problem.js';
import { realisePosition } from './creation.js';
import { mappingRelation } from './directions.js';
import { isNamed, isPosition, type Noun, type Position, type RelatedNoun } from './nouns.js';
import { connect } from './pairs.js';
import { directionOf, relateInverted } from './relating.js';
import type { Sentence } from './sentence.js';
import { isA, isNoun, kindIsA, type WorldContext } from './state.js';
import { discuss } from './topics.js';

/** Whether a direction on the other side of "is" would be a way to it, and not something said of the direction. */
function couldBeMapped(noun: Noun, context: WorldContext): boolean {
  if (noun.type === 'instance') return !isA(noun.id, 'direction', context);
  if (noun.type === 'description') return noun.kind !== undefined && !kindIsA(noun.kind.id, 'direction', context);
  return isNamed(noun) || noun.type === 'nowhere' || noun.type === 'related' || noun.type === 'value';
}

/** A lone "east" or "above" leads from the subject of the last sentence. `other` is what stands across the verb. */
export function withOrigins(
  nouns: readonly Noun[],
  other: Noun,
  lost: () => Message,
  context: WorldContext,
): readonly Noun[] {
  if (!couldBeMapped(other, context)) return nouns;
  return nouns.map((noun) => {
    const isDirection = noun.type === 'instance' && isA(noun.id, 'direction', context);
    const isLone = noun.type === 'related' && noun.terms.length === 0;
    const relation = isLone ? noun.relation : isDirection ? mappingRelation(noun.id, context) : undefined;
    if (relation === undefined) return noun;
    if (other.type === 'value') refuse(mapProblems.PM_MapNonObject(rawText(other.words)));
    const { subject } = context.topic;
    if (!subject || !isNoun(subject)) return refuse(lost());
    return { type: 'related', words: noun.words, relation, reversed: false, terms: [subject] };
  });
}

/** "West of the Garden is south of the Meadow": a way that turns. */
function joinWays(first: Noun, second: Noun, context: WorldContext): void {
  const [there, back] = [first, second].map((way) => {
    const direction = directionOf(way, context) ?? refuse(relationProblems.PM_RelationsEquated());
    return { direction, ends: realisePosition(way as RelatedNoun, context).terms };
  });
  context.later(() => {
    for (const from of there.ends) {
      for (const to of back.ends) {
        connect(to, there.direction, from, false, context);
        connect(from, back.direction, to, false, context);
      }
    }
  });
  discuss(there.ends, [], context);
}

/** A sentence that opens with a position: "In the box is a key". */
export function assertOfPositions(
  positions: readonly Position[],
  said: readonly Noun[],
  sentence: Sentence,
  context: WorldContext,
): void {
  const [first] = positions;
  const [head, ...rest] = said;
  if (first.type === 'nowhere' && !isPosition(head) && !isNamed(head)) refuse(mapProblems.PM_NowhereDescribed());
  if (isPosition(head) && !(head.type === 'nowhere' && directionOf(first, context) !== undefined)) {
    for (const way of positions) for (const back of said) joinWays(way, back, context);
    return;
  }
  // "East of the Hall is the Porch and west of the Yard" goes on to place the Porch again.
  const things = [head, ...rest.filter((noun) => !isPosition(noun))];
  relateInverted([...positions, ...rest.filter(isPosition)], things, sentence, context);
}
