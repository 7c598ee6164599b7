import type { Notation, NotationPart } from '../symbols/quantities.js';

const MOST_COUNTABLE = 1 << 20;
const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export function digitsOf({ digits, base }: Pick<NotationPart, 'digits' | 'base'>): string[] {
  return [...(digits ?? DIGITS.slice(0, base))];
}

function rangeOf({ least, most }: NotationPart): number {
  return most === undefined ? Infinity : most - least + 1;
}

/** How many values the notation can write: infinity unless every part is limited. */
export function valueCountOf({ parts }: Notation): number {
  return parts.reduce((count, part) => count * rangeOf(part), 1);
}

/** It has few enough values to repeat through. */
export function isCountable(notation: Notation): boolean {
  return valueCountOf(notation) <= MOST_COUNTABLE;
}

/** The one number that stands for these values of the parts. */
export function packParts({ parts }: Notation, values: readonly number[]): number {
  return parts.reduce((total, part, i) => (i > 0 ? total * rangeOf(part) : 0) + values[i] - part.least, 0);
}

export function unpackParts({ parts }: Notation, packed: number): number[] {
  const values: number[] = [];
  let rest = packed;
  for (const part of parts.slice(1).reverse()) {
    values.unshift((rest % rangeOf(part)) + part.least);
    rest = Math.trunc(rest / rangeOf(part));
  }
  return [rest + parts[0].least, ...values];
}
