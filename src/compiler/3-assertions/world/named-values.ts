import type { Kind, KindId } from '../../../image/kind.js';
import { isObjectKind, parseKind } from '../../language/kinds/index.js';
import { rawText, type Words } from '../../language/words.js';
import { kindProblems } from '../../problems/assertions/kinds.js';
import { refuse } from '../../problems/problem.js';
import { checkNotResource, createInstance, narrowKind } from './instances.js';
import { listItems } from './noun-phrases.js';
import { isAdjectival, isBareKind, type InstanceNoun, type Noun } from './nouns.js';
import { objectMeant } from './resolve.js';
import type { Sentence } from './sentence.js';
import type { WorldContext } from './state.js';
import { discuss } from './topics.js';

/** Whether the source made this kind of value, and so could name its values. */
export function isNewKindOfValue(kind: Kind | undefined, { world }: WorldContext): kind is Kind {
  return kind !== undefined && !isObjectKind(kind, world) && world.kinds[kind.id].form !== 'built-in';
}

export function nameValues(names: readonly Words[], kind: KindId, context: WorldContext): InstanceNoun[] {
  const { world, lexicon } = context;
  return names.map((words) => {
    if (lexicon.find('action', words)) refuse(kindProblems.PM_KindIsAction(rawText(words)));
    const namesakes = lexicon.lookup(words).flatMap(({ type, id }) => (type === 'instance' ? [id] : []));
    const same =
      namesakes.find((id) => world.instances[id].kind === kind) ?? namesakes[0] ?? objectMeant(words, context);
    if (same === undefined) checkNotResource(words, kind, context);
    else narrowKind(same, kind, context);
    return { type: 'instance', words, id: same ?? createInstance(words, kind, context) };
  });
}

/** "The colours are red and green." Gives whether the sentence is of that sort, as "A colour is bright" is not. */
export function listValues(sentence: Sentence, said: readonly Noun[], context: WorldContext): boolean {
  const { world, lexicon } = context;
  const kind = parseKind(sentence.subject, world, lexicon);
  if (!isNewKindOfValue(kind, context) || sentence.adverb) return false;
  const names = listItems(sentence.object);
  const describes =
    said.every(isAdjectival) && (!sentence.plural || names.some((name) => lexicon.find('property', name)));
  if (describes || said.some((noun) => noun.type === 'value' || isBareKind(noun))) return false;
  discuss([], nameValues(names, kind.id, context), context);
  return true;
}
