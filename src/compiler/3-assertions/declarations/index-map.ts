import colours from 'color-name';
import { resolveInstance } from '../../language/instances.js';
import { isSubkind, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { unquoted } from '../../language/quoted-text.js';
import { isQuoted, keyOf, rawText, splitList, withoutArticle, type Word, type Words } from '../../language/words.js';
import { mapHintProblems } from '../../problems/assertions/index-map.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext, Reader } from '../context.js';

const INDEX_MAP = pattern('index map with ...');
const MAPPED_AS = pattern('... mapped as ...');
const MAPPED = pattern('... mapped ...');
const BESIDE = pattern('... of|from ...');
const STACKED = pattern('above|below ...');
const SET_TO = pattern('... set to ...');
const SCOPED = pattern('### of ...');

const INTEGER = /^-?\d+$/;
const OFFSET = /^-?\d+&-?\d+$/;

const isColour = (word: Word): boolean => {
  const name = unquoted(word).toLowerCase().replaceAll(' ', '');
  return isQuoted(word) && (Object.hasOwn(colours, name) || ['feldspar', 'lightslateblue', 'violetred'].includes(name));
};

/** The names of settings, what each must be, and a test for that. */
const SETTINGS: readonly (readonly [RegExp, string, (value: Word) => boolean])[] = [
  [/^((title|annotation|subtitle|room-name)-)?font$|^(title|subtitle|room-name|room-shape)$/, 'quoted text', isQuoted],
  [/^(title|subtitle|route|room|room-name|room-outline)-colour$/, 'a quoted colour', isColour],
  [/^(map-outline|monochrome|room-outline)$/, "'on' or 'off'", ({ text }) => text === 'on' || text === 'off'],
  [/^room(-name)?-offset$/, 'an offset such as 10&-30', ({ text }) => OFFSET.test(text)],
  [
    /^(title|border|annotation|subtitle|grid|room|room-name)-size$|^(annotation|room-name)-length$/,
    'a whole number',
    ({ text }) => INTEGER.test(text),
  ],
  [
    /^(minimum-map-width|vertical-spacing|route-stiffness|(route|room-outline)-thickness)$/,
    'a whole number',
    ({ text }) => INTEGER.test(text),
  ],
];

function isA(kind: string, name: Words, { world, lexicon, headings }: AssertionContext): boolean {
  const [id, kindId] = [resolveInstance(name, world, lexicon, headings), lexicon.find('kind', kind)?.id];
  return id !== undefined && kindId !== undefined && isSubkind(world.instances[id].kind, kindId, world);
}

/** Until the map is complete, a room may be known only as an object. */
const isPlace = (name: Words, context: AssertionContext): boolean =>
  resolveInstance(name, context.world, context.lexicon, context.headings) !== undefined && !isA('thing', name, context);

function checkPlacement(room: Words, placement: Words, context: AssertionContext): void {
  const [stacked] = STACKED(placement) ?? [];
  const [direction, other] = stacked
    ? [undefined, stacked]
    : (BESIDE(placement) ?? refuse(mapHintProblems.PM_MapPlacement()));
  if (direction && !isA('direction', direction, context)) refuse(mapHintProblems.PM_MapPlacementDirection());
  if (direction && /^(up|down|inside|outside)$/.test(keyOf(direction))) refuse(mapHintProblems.PM_MapNonLateral());
  const stranger = [room, other].find((name) => !isPlace(name, context));
  if (stranger) refuse(mapHintProblems.PM_MapHintUnknown(rawText(stranger)));
}

function checkSetting(setting: Words, value: Words, context: AssertionContext): void {
  const [name, scope] = SCOPED(setting) ?? [setting];
  const [, wanted, fits] =
    SETTINGS.find(([names]) => names.test(keyOf(name))) ?? refuse(mapHintProblems.PM_MapSettingUnknown(rawText(name)));
  const isKnown = (place: Words): boolean =>
    /^(first room|level -?\d+)$/.test(keyOf(withoutArticle(place))) ||
    isPlace(place, context) ||
    parseKind(place, context.world, context.lexicon) !== undefined;
  if (scope && !isKnown(scope)) refuse(mapHintProblems.PM_MapSettingOfUnknown(rawText(scope)));
  if (value.length > 1) refuse(mapHintProblems.PM_MapSettingTooLong());
  if (!fits(value[0])) refuse(mapHintProblems.PM_MapSettingTypeFailed(wanted));
}

function checkRubric(details: Words, context: AssertionContext): void {
  for (let at = 0; at < details.length; at += 2) {
    const [{ text }, value] = details.slice(at);
    if (!value || !['size', 'font', 'colour', 'at', 'from'].includes(text)) refuse(mapHintProblems.PM_MapBadRubric());
    if (text === 'colour' && !isColour(value)) refuse(mapHintProblems.PM_MapUnknownColour());
    if (text === 'at' && !OFFSET.test(value.text)) refuse(mapHintProblems.PM_MapUnknownOffset());
    if (text !== 'from') continue;
    if (!isPlace(details.slice(at + 1), context)) refuse(mapHintProblems.PM_MapUnknownOffsetBase());
    return;
  }
}

function checkHint(hint: Words, context: AssertionContext): void {
  if (keyOf(hint) === 'eps file') return;
  if (hint[0].text === 'rubric' && isQuoted(hint[1])) return checkRubric(hint.slice(2), context);
  const [setting, value] = SET_TO(hint) ?? [];
  if (setting) return checkSetting(setting, value, context);
  const directions = MAPPED_AS(hint);
  if (directions?.some((name) => !isA('direction', name, context))) refuse(mapHintProblems.PM_MapDirectionClue());
  if (directions) return;
  const [room, placement] = MAPPED(hint) ?? refuse(mapHintProblems.PM_MapHintUnknown(rawText(hint)));
  checkPlacement(room, placement, context);
}

/** No index is drawn, but its instructions must make sense. */
export const readIndexMap: Reader = ({ type, words }, context) => {
  const [hints] = (type === 'sentence' && INDEX_MAP(words)) || [];
  return hints && { finish: () => splitList(hints, 'and').forEach((hint) => checkHint(withoutArticle(hint), context)) };
};
