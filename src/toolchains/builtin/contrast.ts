import { isDeepStrictEqual } from 'node:util';
import type { SourceFile } from '../../compiler/source.js';
import type { ArtifactDifference } from '../../harness/toolchain.js';
import type { Place } from '../../image/place.js';
import { isPlace, outline } from './describe.js';
import { sourcePlace } from './diagnostics.js';
import type { SharedLayer } from './shared-layer.js';

interface Layers {
  readonly files: readonly SourceFile[];
  readonly library: readonly SharedLayer[];
  readonly story: unknown;
}

interface Position {
  readonly at: string;
  readonly subject?: string;
  readonly place?: Place;
}

const MOST_PER_LAYER = 400;
const LONGEST_SIDE = 240;

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** The nearest name and place on the way down say what a part stands for. */
function within(position: Position, value: Record<string, unknown>): Position {
  const { name, place, words } = value;
  const own = [place, Array.isArray(words) ? words[0] : undefined, value].find(isPlace);
  return {
    at: position.at,
    subject: position.subject ?? (typeof name === 'string' && name !== '' ? name : undefined),
    place: own ?? position.place,
  };
}

/** The parts left when what two lists share at each end is set aside, and where those start. */
function middles(good: unknown[], bad: unknown[]): [number, unknown[], unknown[]] {
  const shortest = Math.min(good.length, bad.length);
  let [start, end] = [0, 0];
  while (start < shortest && isDeepStrictEqual(good[start], bad[start])) start++;
  while (start + end < shortest && isDeepStrictEqual(good.at(-1 - end), bad.at(-1 - end))) end++;
  return [start, good.slice(start, good.length - end), bad.slice(start, bad.length - end)];
}

function contrastLayer(
  goodLayer: unknown,
  badLayer: unknown,
  name: string,
  files: Layers['files'],
): ArtifactDifference[] {
  const found: ArtifactDifference[] = [];
  const show = (value: unknown): string => {
    const text = value === undefined ? '(nothing)' : outline(value, files, '').replace(/\s+/g, ' ');
    return text.length > LONGEST_SIDE ? `${text.slice(0, LONGEST_SIDE)}…` : text;
  };
  const note = (good: unknown, bad: unknown, { at, subject, place }: Position): void =>
    void found.push({
      at,
      good: show(good),
      bad: show(bad),
      subject,
      place: place && files[place.file] && sourcePlace(place, files),
    });

  function visit(good: unknown, bad: unknown, position: Position): void {
    if (good === bad || found.length >= MOST_PER_LAYER) return;
    if (!isRecord(good) || !isRecord(bad) || good['type'] !== bad['type']) return note(good, bad, position);
    if (Array.isArray(good) && Array.isArray(bad) && good.length !== bad.length) {
      const [start, lost, gained] = middles(good, bad);
      const first = [...lost, ...gained].find(isRecord) ?? {};
      return note(
        lost.slice(0, 4),
        gained.slice(0, 4),
        within({ ...position, at: `${position.at}[${start}…]` }, first),
      );
    }
    const here = within(position, good);
    for (const key of new Set([...Object.keys(good), ...Object.keys(bad)])) {
      if (good[key] === bad[key]) continue;
      visit(good[key], bad[key], { ...here, at: here.at + (Array.isArray(good) ? `[${key}]` : `.${key}`) });
    }
  }
  visit(goodLayer, badLayer, { at: name });
  return found;
}

/** The story's own differences come first. A table is cumulative, so each difference counts in the lowest layer with it. */
export function contrastArtifacts(good: Layers, bad: Layers): ArtifactDifference[] {
  const library = good.library.flatMap((layer, i) =>
    layer.digest === bad.library[i]?.digest
      ? []
      : contrastLayer(layer.value, bad.library[i]?.value, 'library', good.files),
  );
  const pathOf = ({ at }: ArtifactDifference): string => at.replace(/^\w+/, '');
  const inherited = new Set(library.map((difference) => pathOf(difference) + difference.bad));
  const story = contrastLayer(good.story, bad.story, 'story', good.files);
  return [...story.filter((difference) => !inherited.has(pathOf(difference) + difference.bad)), ...library];
}
