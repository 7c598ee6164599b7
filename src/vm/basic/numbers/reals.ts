const DEFAULT_PLACES = 5;
const MOST_PLACES = 8;
const LARGEST_DECIMAL = 1e6;
const SMALLEST_DECIMAL = Math.fround(1e-4);

const { fround } = Math;

/** The digits after the point. Rounding never carries into the whole part, so 0.9999999 is 0.99999. */
function fractionDigits(fraction: number, places: number): string {
  const scale = 10 ** places;
  const digits = Math.min(Math.round(fround(fraction * scale)), scale - 1);
  return String(digits).padStart(places, '0').replace(/0+$/, '') || '0';
}

function decimalDigits(magnitude: number, places: number): string {
  const whole = Math.floor(magnitude);
  const [mantissa, exponent] = whole.toExponential(MOST_PLACES).split('e');
  const length = Number(exponent) + 1;
  return `${mantissa.replace('.', '').padEnd(length, '0').slice(0, length)}.${fractionDigits(magnitude - whole, places)}`;
}

function scientificDigits(magnitude: number, places: number): string {
  const [mantissa, exponent] = magnitude.toExponential(places).split('e');
  return `${mantissa.replace(/(?<=\.\d+?)0+$/, '')} × 10^${Number(exponent)}`;
}

export type RealStyle = 'decimal' | 'scientific' | 'neatest';

export function realText(value: number, style: RealStyle = 'neatest', places = DEFAULT_PLACES): string {
  if (Number.isNaN(value)) return '-⚠';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  const magnitude = Math.abs(value);
  const ordinary = magnitude === 0 || (magnitude >= SMALLEST_DECIMAL && magnitude < LARGEST_DECIMAL);
  const digits = style === 'decimal' || (style === 'neatest' && ordinary) ? decimalDigits : scientificDigits;
  return (value < 0 ? '-' : '') + digits(magnitude, places > 0 ? Math.min(places, MOST_PLACES) : DEFAULT_PLACES);
}
