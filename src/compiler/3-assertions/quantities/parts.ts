import type { NotationPart } from '../../../image/symbols/quantities.js';
import { parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { unquoted } from '../../language/quoted-text.js';
import { isQuoted, keyOf, rawText, splitList, type Words } from '../../language/words.js';
import { notationProblems } from '../../problems/assertions/notations.js';
import { refuse } from '../../problems/problem.js';
import type { AssertionContext } from '../context.js';
import type { Example } from './prototype.js';

const MOST_NAME_WORDS = 28;
const NAMED_BASES: Readonly<Record<string, number | undefined>> = { binary: 2, octal: 8, decimal: 10, hexadecimal: 16 };
const WITH_OPTIONS = pattern('... ( ... )');

type Options = Partial<NotationPart> & { readonly digitCount?: number; readonly padded?: boolean };

/** "hexadecimal" or "base 16". */
export function baseNamed(name: string): number | undefined {
  const base = NAMED_BASES[name] ?? Number(/^base (\d+)$/.exec(name)?.[1]);
  return base >= 2 && base <= 36 ? base : undefined;
}

function readOption(words: Words, { world, lexicon }: AssertionContext): Options | undefined {
  const text = keyOf(words);
  if (text === 'optional') return { optional: true };
  if (text === 'preamble optional') return { optional: true, preambleOptional: true };
  if (/^with(out)? leading zeros$/.test(text)) return { padded: words[0].text === 'with' };
  if (words.length === 2 && isQuoted(words[1])) {
    const given = unquoted(words[1]);
    if (words[0].text === 'digits') return { digits: given };
    const values = given.split(',').map((value) => value.trim());
    return words[0].text === 'values' ? { values, least: 1, most: values.length } : undefined;
  }
  if (text.startsWith('corresponding to ')) {
    const kind = parseKind(words.slice(2), world, lexicon);
    return kind && { kind };
  }
  const range = /^(\d+) to (\d+)$/.exec(text)?.slice(1).map(Number);
  if (range) return range[0] < range[1] ? { least: range[0], most: range[1] } : undefined;
  const [, upTo, count, baseName] = /^(up to )?(\d+) (?:(.+) )?digits?$/.exec(text) ?? [];
  const base = baseNamed(count ? baseName : text.replace(/^in /, ''));
  if (count && (base || !baseName)) return { digitCount: Number(count), padded: !upTo, ...(base && { base }) };
  return base ? { base } : undefined;
}

function partFrom(
  { digits: example, joined }: Example,
  first: boolean,
  defaultBase: number,
  options: Options,
): NotationPart {
  const { digitCount, padded = joined, ...given } = options;
  const base = given.base ?? defaultBase;
  const byExample = example !== undefined && !first ? parseInt(example, defaultBase) : undefined;
  const most = given.most ?? (digitCount ? base ** digitCount - 1 : byExample);
  const width = padded && !given.values ? (digitCount ?? most?.toString(base).length ?? 1) : 1;
  return { least: 0, ...given, base, width, ...(most !== undefined && { most }) };
}

function isSound(part: NotationPart, first: boolean, { digitCount }: Options): boolean {
  const symbols = part.values ?? (part.digits === undefined ? [] : [...part.digits]);
  if (new Set(symbols).size < symbols.length || (part.digits !== undefined && symbols.length !== part.base))
    return false;
  return part.most === undefined ? first : !digitCount || part.most < part.base ** digitCount;
}

/** The parts of a notation, from its examples and the words after "with parts". */
export function readParts(
  examples: readonly Example[],
  base: number,
  names: Words | undefined,
  context: AssertionContext,
): NotationPart[] {
  const entries = splitList(names ?? [], 'and').map((entry) => WITH_OPTIONS(entry) ?? [entry, []]);
  if (entries.length > examples.length) refuse(notationProblems.PM_LPTooManyPartNames(examples.length));
  if (entries.length < examples.length && (names || examples.some(({ digits }) => !digits))) {
    refuse(notationProblems.PM_LPNotAllNamed(examples.length));
  }
  if (entries.flatMap(([name]) => name).length > MOST_NAME_WORDS) {
    refuse(notationProblems.PM_LPPartNamesTooLong(MOST_NAME_WORDS));
  }
  const parts = examples.map((example, i) => {
    const [name, notes = []] = entries[i] ?? [];
    const options = splitList(notes, 'and').reduce<Options>(
      (all, note) => ({
        ...all,
        ...(readOption(note, context) ?? refuse(notationProblems.PM_BadLPPartOption(rawText(note)))),
      }),
      name ? { name: keyOf(name) } : {},
    );
    const part = partFrom(example, i === 0, base, options);
    return isSound(part, i === 0, options) ? part : refuse(notationProblems.PM_BadLPPartOption(rawText(notes)));
  });
  const repeated = parts.find(({ name }, i) => name && parts.findIndex((other) => other.name === name) < i);
  if (repeated?.name) refuse(notationProblems.PM_LPRepeatedPartNames(repeated.name));
  if (parts[0].optional) refuse(notationProblems.PM_LPFirstOptional());
  if (parts.filter(({ optional }) => optional).length > 1) refuse(notationProblems.PM_LPMultipleOptional());
  return parts;
}
