/**
 * A number's bits read as unsigned. Inform divides the top bit and the rest separately and drops the carry between them,
 * which its manual records: -1 is 4294967285 in base 10.
 */
export function unsignedDigits(value: number, base: number, bits: 16 | 32): string {
  if (value >= 0) return value.toString(base).toUpperCase();
  const top = 2 ** (bits - 1);
  const rest = value + top;
  const quotient = Math.floor(top / base) + Math.floor(rest / base);
  return (quotient * base + ((top + rest) % base)).toString(base).toUpperCase();
}
