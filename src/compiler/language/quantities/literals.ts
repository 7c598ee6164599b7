import { KINDS, type Kind } from '../../../image/kind.js';
import type { Symbols } from '../../../image/symbols/index.js';
import type { Notation } from '../../../image/symbols/quantities.js';
import { readDecimal, readNotation, type NotationReading } from '../../../image/units/read.js';
import { literalProblems } from '../../problems/assertions/literals.js';
import { refuse } from '../../problems/problem.js';
import type { Settings } from '../../source.js';
import { verbNamed } from '../verbs/values.js';
import { isQuoted, keyOf, rawText, withoutArticle, withoutBrackets, type Words } from '../words.js';
import type { World } from '../world.js';

export interface Literal {
  readonly kind: Kind;
  readonly value: number;
}

type Vm = Settings['vm'];

const NUMBER_WORDS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const BASES: ReadonlyMap<string, readonly [number, RegExp]> = new Map([
  ['binary', [2, /^[01]+$/]],
  ['octal', [8, /^[0-7]+$/]],
  ['hexadecimal', [16, /^[\da-f]+$/]],
]);
const LONGEST_LITERAL = 16;

export function largestNumber(vm: Vm): number {
  return vm === 'glulx' ? 0x7fffffff : 0x7fff;
}

function fits(value: number, vm: Vm): boolean {
  return value <= largestNumber(vm) && value >= -largestNumber(vm) - 1;
}

/** A whole number in figures, or in words up to twelve. */
export function cardinalOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^-?(0|[1-9]\d*)$/.test(text)) return Number(text) || 0;
  return NUMBER_WORDS.includes(text) ? NUMBER_WORDS.indexOf(text) : undefined;
}

function wholeNumber(words: Words, vm: Vm): Literal | undefined {
  const most = largestNumber(vm);
  const [base, digits] = BASES.get(words[0].text) ?? [];
  if (words.length === 2 && digits?.test(words[1].text)) {
    const value = parseInt(words[1].text, base);
    if (value > 2 * most + 1) refuse(literalProblems.PM_LiteralOverflow(rawText(words), most));
    return { kind: KINDS.number, value: value > most ? value - 2 * (most + 1) : value };
  }
  const negated = words.length === 2 && words[0].text === 'minus';
  const value = words.length === 1 || negated ? cardinalOf(words.at(-1)?.text) : undefined;
  if (value === undefined) return undefined;
  if (!fits(value, vm)) refuse(literalProblems.PM_LiteralOverflow(rawText(words), most));
  return { kind: KINDS.number, value: negated ? 0 - value : value };
}

function realNumber(words: Words): Literal | undefined {
  const real = (value: number): Literal => ({ kind: KINDS.realNumber, value: Math.fround(value) });
  if (words.length === 1 && words[0].raw === 'pi') return real(Math.PI);
  if (words.length === 1 && words[0].raw === 'e') return real(Math.E);
  if (!/^[-−]?\d/.test(words[0].text)) return undefined;
  const text = keyOf(words).replace(/(?<=\d)e(?=[-+]?\d+$)/, ' x 10^');
  const reading = readDecimal(text);
  if (reading?.end !== text.length || !/[.x]/.test(text)) return undefined;
  return real(reading.negative ? -reading.value : reading.value);
}

function clockTime(words: Words): Literal | undefined {
  const half = words.length === 2 ? ['am', 'pm'].indexOf(words[1].text) : -1;
  if (half < 0) return undefined;
  const digital = /^(\d\d?):([0-5]\d)$/.exec(words[0].text);
  const hours = digital ? Number(digital[1]) : cardinalOf(words[0].text);
  if (hours === undefined || hours < 0 || hours > 12) return undefined;
  return { kind: KINDS.time, value: ((hours % 12) + 12 * half) * 60 + Number(digital?.[2] ?? 0) };
}

function timePeriod(words: Words): Literal | undefined {
  const sign = words[0].text === 'minus' ? -1 : 1;
  let at = sign < 0 ? 1 : 0;
  let value: number | undefined;
  for (const [unit, minutes] of [
    ['hour', 60],
    ['minute', 1],
  ] as const) {
    const count = [unit, `${unit}s`].includes(words[at + 1]?.text) ? cardinalOf(words[at].text) : undefined;
    if (count === undefined) continue;
    value = (value ?? 0) + count * minutes;
    at += 2;
  }
  return value !== undefined && at === words.length ? { kind: KINDS.timePeriod, value: sign * value } : undefined;
}

function truthState(words: Words): Literal | undefined {
  const value = words.length === 1 ? ['false', 'true'].indexOf(words[0].text) : -1;
  return value < 0 ? undefined : { kind: KINDS.truthState, value };
}

const KEYS: ReadonlyMap<string, number> = new Map([
  ...Object.entries({
    delete: 8,
    tab: 9,
    return: 10,
    escape: 27,
    left: 0x2190,
    up: 0x2191,
    right: 0x2192,
    down: 0x2193,
  }),
  ...Object.entries({ home: 0x21f1, end: 0x21f2, 'page up': 0x21de, 'page down': 0x21df, unknown: 0xfffd }),
  ...Array.from({ length: 12 }, (_, i) => [`f${i + 1}`, 0xef01 + i] as const),
]);

function characterNamed(words: Words, { characters }: World): number | undefined {
  const name = keyOf(words);
  if (/^"."$/u.test(name)) return name.codePointAt(1);
  if (/^u\+[\da-f]+$/.test(name)) return parseInt(name.slice(2), 16);
  if (name.endsWith(' key') && KEYS.has(name.slice(0, -4))) return KEYS.get(name.slice(0, -4));
  return cardinalOf(name) ?? characters.find((character) => character.name === name)?.code;
}

function unicodeCharacter(words: Words, world: World, vm: Vm): Literal | undefined {
  if (words.length < 2 || words[0].text !== 'unicode') return undefined;
  const value = characterNamed(withoutBrackets(words.slice(1)), world);
  if (value === undefined) return undefined;
  if (value < 0 || value > (vm === 'glulx' ? 0x1ffff : 0xffff)) {
    refuse(literalProblems.PM_UnicodeOutOfRange(rawText(words)));
  }
  return { kind: KINDS.unicodeCharacter, value };
}

function verbValue(words: Words, world: Symbols): Literal | undefined {
  const name = withoutArticle(words);
  const value = name[0].text === 'verb' ? verbNamed(world.verbs, keyOf(name.slice(1))) : undefined;
  return value === undefined ? undefined : { kind: KINDS.verb, value };
}

const FAULTS = {
  negative: literalProblems.PM_NegationForbidden,
  'negative-part': literalProblems.PM_NegationInternal,
  'part-range': literalProblems.PM_ElementOverflow,
  accuracy: literalProblems.PM_LPTooLittleAccuracy,
} as const;

function unitValue(words: Words, world: Symbols, vm: Vm): Literal | undefined {
  if (world.notations.length === 0) return undefined;
  const text = rawText(words);
  const matches = world.notations.flatMap((notation): (NotationReading & { notation: Notation })[] => {
    const reading = readNotation(notation, text);
    return reading ? [{ ...reading, notation }] : [];
  });
  const sound = matches.filter(({ fault }) => !fault);
  const sameCase = sound.find(({ notation }) => notation.texts.every((fixed) => text.includes(fixed)));
  const match = sameCase ?? sound[0] ?? matches[0];
  if (!match) return undefined;
  const { value, fault, notation } = match;
  if (fault) refuse(FAULTS[fault](text));
  const bounded = notation.parts[0].most !== undefined;
  if (!notation.real && !bounded && !fits(value, 'glulx')) refuse(literalProblems['PM_EvenOverflow-G'](text));
  if (!notation.real && !(fits(value, vm) && fits(notation.scale, vm)) && vm === 'z-machine') {
    refuse(literalProblems[notation.scale === 1 ? 'PM_ZMachineOverflow' : 'PM_ZMachineOverflow2'](text));
  }
  return { kind: { id: notation.kind }, value: notation.real ? value : value | 0 };
}

/**
 * Reads a number, real number, time, time period, truth state, character, verb ("the verb carry") or a value in one of
 * the source's notations. It refuses one that has the right shape but cannot be stored.
 */
export function parseLiteral(words: Words, world: World, vm: Vm = 'glulx'): Literal | undefined {
  if (words.length === 0 || words.length > LONGEST_LITERAL || isQuoted(words[0])) return undefined;
  return (
    wholeNumber(words, vm) ??
    truthState(words) ??
    clockTime(words) ??
    unicodeCharacter(words, world, vm) ??
    verbValue(words, world) ??
    unitValue(words, world, vm) ??
    realNumber(words) ??
    timePeriod(words)
  );
}
