import type { Kind } from '../../../image/kind.js';
import type { Notation, NotationPart } from '../../../image/symbols/quantities.js';
import { digitsOf, unpackParts } from '../../../image/units/parts.js';
import type { Units } from '../../../image/units/scale.js';
import { realText } from './reals.js';

function partText(part: NotationPart, value: number): string {
  if (part.values) return part.values[value - 1] ?? String(value);
  const digits = digitsOf(part);
  const places = [...value.toString(part.base).padStart(part.width, '0')];
  return places.map((place) => digits[parseInt(place, part.base)]).join('');
}

/** What a scaled notation shows after the point. */
function fractionText(remainder: number, scale: number): string {
  const places = Math.ceil(Math.log10(scale));
  const digits = String(Math.floor((remainder * 10 ** places) / scale)).padStart(places, '0');
  return remainder === 0 ? '' : `.${10 ** places % scale === 0 ? digits.replace(/0+$/, '') : digits}`;
}

function notationText(notation: Notation, stored: number): string {
  const { texts, parts, scale, offset } = notation;
  if (notation.real)
    return texts[0] + realText(Math.fround(Math.fround(stored - offset) / Math.fround(scale))) + texts[1];
  const unlimited = parts[0].most === undefined && parts[0].digits === undefined;
  const magnitude = unlimited ? Math.abs(stored - offset) : (stored - offset) >>> 0;
  const values = unpackParts(notation, Math.floor(magnitude / scale));
  const omitted = parts.findIndex((part, i) => part.optional && values.slice(i).every((value) => value === 0));
  const shown = (omitted < 0 ? parts : parts.slice(0, omitted)).map((part, i) => partText(part, values[i]));
  if (unlimited && stored < offset) shown[0] = `-${shown[0]}`;
  const ending = omitted < 0 ? texts[parts.length] : parts[omitted].preambleOptional ? '' : texts[omitted].trimEnd();
  return shown.map((text, i) => texts[i] + text).join('') + fractionText(magnitude % scale, scale) + ending;
}

/** The notation that makes the whole part smallest without making it zero. */
function neatest(candidates: readonly Notation[], value: number): Notation {
  const scales = candidates.map(({ scale }) => scale);
  const within = scales.filter((scale) => scale <= Math.abs(value));
  const scale = value === 0 ? scales[0] : within.length > 0 ? Math.max(...within) : Math.min(...scales);
  const alike = candidates.filter((notation) => notation.scale === scale);
  const offset = Math.max(...alike.map((notation) => notation.offset).filter((each) => each <= value));
  const scaled = alike.filter((notation) => notation.offset === offset || offset === -Infinity);
  const unsuitable = value - scaled[0].offset === scale ? 'plural' : 'singular';
  return scaled.find(({ number }) => number !== unsuitable) ?? scaled[0];
}

/** A unit's value in the neatest of its notations, or of those in a group such as "in tonnes". */
export function unitText({ notations }: Units, value: number, kind: Kind, group?: string): string {
  const candidates = notations.filter(
    (each) => each.kind === kind.id && (group === undefined ? each.printed : each.groups.includes(group)),
  );
  return candidates.length > 0 ? notationText(neatest(candidates, value), value) : String(value);
}
