const DEFAULT_PLACES = 5;
const MOST_PLACES = 8;
const LARGEST_DECIMAL = 10_000;
const SMALLEST_DECIMAL = 0.001;

const { fround } = Math;

/** The digits after the point. Rounding never carries into the whole part, so 0.9999999 is 0.99999. */
function fractionDigits(fraction: number, places: number): string {
  const scale = 10 ** places;
  const digits = Math.min(Math.round(fround(fraction * scale)), scale - 1);
  return String(digits).padStart(places, '0').replace(/0+$/, '') || '0';
}

function decimalDigits(magnitude: number, places: number): string {
  const whole = Math.floor(magnitude);
  return `${BigInt(whole)}.${fractionDigits(magnitude - whole, places)}`;
}

function scientificDigits(magnitude: number, places: number): string {
  const [mantissa, exponent] = magnitude.toExponential(places).split('e');
  return `${mantissa.replace(/(?<=\.\d+?)0+$/, '')} × 10^${Number(exponent)}`;
}

export type RealStyle = 'decimal' | 'scientific' | 'neatest';

export function realText(value: number, style: RealStyle = 'neatest', places = DEFAULT_PLACES): string {
  if (Number.isNaN(value)) return 'NaN';
  if (!Number.isFinite(value)) return value > 0 ? 'Infinity' : '-Infinity';
  const magnitude = Math.abs(value);
  const ordinary = magnitude === 0 || (magnitude >= SMALLEST_DECIMAL && magnitude < LARGEST_DECIMAL * 10);
  const digits = style === 'decimal' || (style === 'neatest' && ordinary) ? decimalDigits : scientificDigits;
  return (value < 0 ? '-' : '') + digits(magnitude, Math.max(1, Math.min(places, MOST_PLACES)));
}
