import type { Subject } from '../../../image/symbols/world.js';
import { isObjectKind } from '../../language/kinds/index.js';
import type { InstanceNoun, Noun } from './nouns.js';
import { isNoun, type WorldContext } from './state.js';

/** One instance, or the kind of some duplicates. A list of names is about no one of them. */
function focusOf(nouns: readonly Noun[], { world }: WorldContext): InstanceNoun | Subject | undefined {
  const [first] = nouns;
  if (first?.type !== 'instance' || nouns.some(({ words }) => words !== first.words)) return undefined;
  return nouns.length === 1 ? first : { type: 'kind', id: world.instances[first.id].kind };
}

export function discussOne(subject: InstanceNoun | Subject, context: WorldContext): void {
  context.topic = { subject, antecedent: subject };
  if (isNoun(subject) && isObjectKind(context.world.instances[subject.id].kind, context.world)) {
    context.discussed.push(subject.id);
  }
}

/** Notes what a sentence began with, and what followed its verb unless a preposition governed that. */
export function discuss(first: readonly Noun[], second: readonly Noun[], context: WorldContext): void {
  const [subject, object] = [focusOf(first, context), focusOf(second, context)];
  if (subject) discussOne(subject, context);
  if (object && isNoun(object)) context.topic.antecedent = object;
  context.topic.several = first.length > 1;
}
