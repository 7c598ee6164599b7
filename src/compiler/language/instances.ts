import type { Place } from '../../image/place.js';
import type { InstanceId } from '../../image/symbols/world.js';
import type { Heading } from '../2-syntax/tree.js';
import type { Lexicon, Name } from './lexicon.js';
import { withoutArticle, type Words } from './words.js';
import type { World } from './world.js';

const NUMBER = /^(-?\d+|zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve)$/;

type Position = Pick<Place, 'file' | 'start'>;

/** The headings over a position, innermost first. */
function headingsOver({ file, start }: Position, headings: readonly Heading[]): number[] {
  let innermost: number | undefined;
  headings.forEach((heading, id) => {
    if (heading.file !== file || heading.start > start) return;
    if (innermost === undefined || heading.start >= headings[innermost].start) innermost = id;
  });
  const chain: number[] = [];
  for (let id = innermost; id !== undefined; id = headings[id].parent) chain.push(id);
  return chain;
}

/** The search starts under the heading in hand and widens one level at a time, reaching other files last. */
function nearest(names: readonly Name[], from: Position, world: World, headings: readonly Heading[]): Name {
  const chain = headingsOver(from, headings);
  const distances = names.map(({ id }) => {
    const { place } = world.instances[id];
    const over = place ? headingsOver(place, headings) : [];
    const level = chain.findIndex((heading) => over.includes(heading));
    if (level < 0) return Infinity;
    return 2 * level + (over[0] === chain[level] ? 0 : 1);
  });
  return names[distances.indexOf(Math.min(...distances))];
}

function abbreviated(words: Words, world: World, lexicon: Lexicon): readonly Name[] {
  if (words.length === 1 && NUMBER.test(words[0].text)) return [];
  const names = lexicon.containing(words).filter((name) => name.type === 'instance');
  if (names.length === 0) return names;
  if (world.useOptions.some((option) => option.active && option.name === 'unabbreviated object names')) return [];
  const lengths = names.map((name) => name.key.split(' ').length);
  const shortest = Math.min(...lengths);
  return names.filter((_, i) => lengths[i] === shortest);
}

/**
 * The instance that words name, in full or by some of its words. The name that leaves fewest words out wins, then the
 * one made under the nearest heading, then the oldest.
 */
export function resolveInstance(
  words: Words,
  world: World,
  lexicon: Lexicon,
  headings: readonly Heading[] = [],
): InstanceId | undefined {
  if (words.length === 0) return undefined;
  const exact = lexicon.lookup(words).filter((name) => name.type === 'instance');
  const names = exact.length > 0 ? exact : abbreviated(withoutArticle(words), world, lexicon);
  return names.length > 1 ? nearest(names, words[0], world, headings).id : names[0]?.id;
}
