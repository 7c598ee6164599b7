import type { Notation, NotationPart } from '../symbols/quantities.js';
import { digitsOf, packParts } from './parts.js';

export interface NotationReading {
  readonly value: number;
  /** It has the notation's shape, but is not one of its values. */
  readonly fault?: 'negative' | 'negative-part' | 'part-range' | 'accuracy';
}

interface PartReading {
  readonly value: number;
  readonly negative: boolean;
  readonly end: number;
}

const DECIMAL = /^([-−]?)(\d+(?:\.\d+)?)(?: ?x ?10\^([-−+]?\d+))?/;

/** Reads a decimal number, with any "x 10^n", from the start of a text. */
export function readDecimal(text: string): PartReading | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [whole, sign, mantissa, exponent = '0'] = match;
  return { value: Number(`${mantissa}e${exponent.replace('−', '-')}`), negative: sign !== '', end: whole.length };
}

/** Every way to read a part from the start of a text, longest first. */
function partReadings(part: NotationPart, text: string): PartReading[] {
  if (part.values) {
    return part.values
      .flatMap((word, i) =>
        text.startsWith(word.toLowerCase()) ? [{ value: i + 1, negative: false, end: word.length }] : [],
      )
      .sort((a, b) => b.end - a.end);
  }
  const digits = digitsOf(part).map((digit) => digit.toLowerCase());
  const negative = text.startsWith('-');
  const readings: PartReading[] = [];
  let [value, end] = [0, Number(negative)];
  for (const character of text.slice(end)) {
    if (!digits.includes(character)) break;
    value = value * part.base + digits.indexOf(character);
    end += character.length;
    readings.unshift({ value, negative, end });
  }
  return readings;
}

function readParts(notation: Notation, index: number, text: string, fractional: boolean): PartReading[] | undefined {
  const preamble = notation.texts[index].toLowerCase();
  const part = notation.parts[index];
  if (!part) return text === preamble ? [] : undefined;
  if (part.optional && text === (part.preambleOptional ? '' : preamble.trimEnd())) return [];
  if (!text.startsWith(preamble)) return undefined;
  const rest = text.slice(preamble.length);
  const readings = fractional ? [readDecimal(rest) ?? []].flat() : partReadings(part, rest);
  const adjoinsNext = notation.texts[index + 1] === '' && index + 1 < notation.parts.length;
  const exactWidth = adjoinsNext ? readings.filter(({ end }) => end === part.width) : [];
  for (const reading of [...exactWidth, ...readings]) {
    const others = readParts(notation, index + 1, rest.slice(reading.end), fractional);
    if (others) return [reading, ...others];
  }
  return undefined;
}

/** Reads a whole text as a value, ignoring case. Source text and typed commands both come here. */
export function readNotation(notation: Notation, text: string): NotationReading | undefined {
  const { parts, real, scale, offset, signed } = notation;
  const fractional = real || (scale !== 1 && parts.length === 1);
  const readings = readParts(notation, 0, text.toLowerCase(), fractional);
  if (!readings) return undefined;
  const values = parts.map((part, i) => readings[i]?.value ?? part.least);
  const exact = packParts(notation, values) * scale * (readings[0].negative ? -1 : 1) + offset;
  if (real) return { value: Math.fround(exact) };
  const value = Math.round(exact) || 0;
  if (readings.slice(1).some(({ negative }) => negative)) return { value, fault: 'negative-part' };
  if (readings[0].negative && !signed) return { value, fault: 'negative' };
  const outOfRange = parts.some(({ least, most = Infinity }, i) => values[i] < least || values[i] > most);
  if (outOfRange) return { value, fault: 'part-range' };
  return value === 0 && exact !== 0 ? { value, fault: 'accuracy' } : { value };
}
