const DEFAULT_PLACES = 5;
const MOST_PLACES = 8;
const LARGEST_DECIMAL = 1e6;
const SMALLEST_DECIMAL = Math.fround(1e-4);
const LARGEST_EXACT = 1e9;

const { fround } = Math;
const LN10 = fround(Math.LN10);

function log10(value: number): number {
  return fround(fround(Math.log(value)) / LN10);
}

/** Digits come from single-precision logarithms, because the last of them then agrees with what Inform prints. */
function scaledUp(logarithm: number, places: number): number {
  return Math.round(fround(Math.exp(fround(fround(logarithm + places) * LN10))));
}

/** The first digit and `places` more, and the power of ten. */
function significand(magnitude: number, places: number): [digits: string, exponent: number] {
  if (magnitude === 0) return ['0', 0];
  const logarithm = log10(magnitude);
  const exponent = Math.floor(logarithm);
  const digits = String(scaledUp(fround(logarithm - exponent), places));
  return [digits, exponent + digits.length - places - 1];
}

function withPoint(whole: string, fraction: string): string {
  return `${whole}.${fraction.replace(/0+$/, '') || '0'}`;
}

/** Rounding never carries into the whole part, so 0.9999999 is 0.99999. */
function decimalDigits(magnitude: number, places: number): string {
  if (magnitude >= LARGEST_EXACT) {
    const [digits, exponent] = significand(magnitude, MOST_PLACES);
    return withPoint(digits.padEnd(exponent + 1, '0'), '');
  }
  const fraction = Math.min(scaledUp(log10(magnitude % 1), places), 10 ** places - 1);
  return withPoint(String(Math.floor(magnitude)), String(fraction).padStart(places, '0'));
}

function scientificDigits(magnitude: number, places: number): string {
  const [digits, exponent] = significand(magnitude, places);
  return `${withPoint(digits[0], digits.slice(1))} × 10^${exponent}`;
}

export type RealStyle = 'decimal' | 'scientific' | 'neatest';

export function realText(value: number, style: RealStyle = 'neatest', places = DEFAULT_PLACES): string {
  if (Number.isNaN(value)) return '-⚠';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  const magnitude = Math.abs(value);
  const ordinary = magnitude === 0 || (magnitude >= SMALLEST_DECIMAL && magnitude < LARGEST_DECIMAL);
  const digits = style === 'decimal' || (style === 'neatest' && ordinary) ? decimalDigits : scientificDigits;
  return (
    (value < 0 || Object.is(value, -0) ? '-' : '') +
    digits(magnitude, places > 0 ? Math.min(places, MOST_PLACES) : DEFAULT_PLACES)
  );
}
