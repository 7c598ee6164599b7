import type { KindId } from '../../image/kind.js';
import type { Place } from '../../image/place.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import { isObjectKind, isSubkind } from './kinds/index.js';
import type { Lexicon } from './lexicon.js';
import type { World } from './world.js';
import type { Inference } from '../3-assertions/facts.js';

/** What an object's place in the world says about it, with the first sentence to say so. */
export type Evidence = Partial<Record<'contains' | 'supports' | 'mapped' | 'inRegion' | 'located', Place>>;

export interface ImpliedKinds {
  /** The objects whose kind no sentence gives in full. */
  readonly kinds: readonly { readonly instance: InstanceId; readonly kind: KindId }[];
  /** By instance. */
  readonly evidence: readonly Evidence[];
}

interface Known {
  readonly world: Pick<World, 'kinds' | 'instances'>;
  readonly lexicon: Pick<Lexicon, 'find'>;
  readonly inferences: readonly Inference[];
}

function gather({ world, lexicon, inferences }: Known): Evidence[] {
  const evidence = world.instances.map((): Evidence => ({}));
  const region = lexicon.find('kind', 'region')?.id;
  const otherSide = lexicon.find('property', 'other side')?.id;
  for (const fact of inferences) {
    const { place } = fact;
    if (fact.type === 'exit') {
      for (const end of [fact.from, fact.to]) evidence[end].mapped ??= place;
    } else if (fact.type === 'here' || fact.type === 'nowhere') {
      evidence[fact.object].located ??= place;
    } else if (fact.type === 'property' && fact.property === otherSide && typeof fact.value === 'number') {
      evidence[fact.value].mapped ??= place;
    } else if (fact.type === 'held') {
      const inRegion = region !== undefined && isSubkind(world.instances[fact.holder].kind, region, world);
      evidence[fact.object][inRegion ? 'inRegion' : 'located'] ??= place;
      if (fact.how === 'on') evidence[fact.holder].supports ??= place;
      if (fact.how === 'in' && !inRegion) evidence[fact.holder].contains ??= place;
    }
  }
  return evidence;
}

function suggestedKind({ contains, supports, mapped, inRegion }: Evidence): string {
  if (mapped ?? inRegion) return 'room';
  if (supports) return 'supporter';
  return contains ? 'container' : 'thing';
}

/** Something on the map is a room, something with contents a container, and anything else a thing. */
export function impliedKinds(known: Known): ImpliedKinds {
  const { world, lexicon } = known;
  const evidence = gather(known);
  const kinds = world.instances.flatMap(({ kind: stated }, instance) => {
    if (instance === NOTHING || !isObjectKind(stated, world)) return [];
    const name = suggestedKind(evidence[instance]);
    const kind = lexicon.find('kind', name)?.id;
    if (kind === undefined || kind === stated || !isSubkind(kind, stated, world)) return [];
    return [{ instance, kind }];
  });
  return { kinds, evidence };
}
