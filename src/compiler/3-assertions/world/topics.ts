import { isObjectKind } from '../../language/kinds/index.js';
import type { InstanceNoun, Noun } from './nouns.js';
import type { WorldContext } from './state.js';

function instancesAmong(nouns: readonly Noun[]): InstanceNoun[] {
  return nouns.filter((noun) => noun.type === 'instance');
}

/**
 * Notes what a sentence was about. `first` is what it began with, and `second` what followed the verb, unless a
 * preposition governed that.
 */
export function discuss(first: readonly Noun[], second: readonly Noun[], context: WorldContext): void {
  const { topic, world } = context;
  const [openers, closers] = [instancesAmong(first), instancesAmong(second)];
  const named = closers.length > 0 ? closers : openers;
  if (named.length === 0) return;
  topic.latest = named[named.length - 1];
  topic.several = named.length > 1;
  if (openers.length > 0) topic.origin = openers[0].id;
  for (const { id } of [...openers.slice(0, 1), ...closers.slice(0, 1)]) {
    if (isObjectKind(world.instances[id].kind, world)) context.discussed.push(id);
  }
}
