import type { Slot } from '../machine.js';

/** The number printed last, which `[s]` agrees with. */
export const LAST_NUMBER: Slot<{ value: number }> = { name: 'last number', create: () => ({ value: 0 }) };

const SMALL = (
  'zero one two three four five six seven eight nine ten ' +
  'eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'
).split(' ');
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const POWERS = [
  [1e9, 'billion'],
  [1e6, 'million'],
  [1e3, 'thousand'],
  [100, 'hundred'],
] as const;

export function numberInWords(number: number, american = false): string {
  if (number < 0) return `minus ${numberInWords(-number, american)}`;
  if (number < SMALL.length) return SMALL[number];
  const power = POWERS.find(([size]) => number >= size);
  if (!power) return TENS[Math.floor(number / 10) - 2] + (number % 10 > 0 ? `-${SMALL[number % 10]}` : '');
  const [size, name] = power;
  const rest = number % size;
  const head = `${numberInWords(Math.floor(number / size), american)} ${name}`;
  if (rest === 0) return head;
  return head + (rest >= 100 ? ', ' : american ? ' ' : ' and ') + numberInWords(rest, american);
}

export function clockTime(minutes: number): string {
  const hour = Math.floor(minutes / 60);
  return `${hour % 12 || 12}:${String(minutes % 60).padStart(2, '0')} ${hour < 12 ? 'am' : 'pm'}`;
}

export function timePeriod(minutes: number): string {
  if (minutes < 0) return `minus ${timePeriod(-minutes)}`;
  const counted = (count: number, unit: string): string => `${count} ${unit}${count === 1 ? '' : 's'}`;
  if (minutes < 60) return counted(minutes, 'minute');
  const hours = counted(Math.floor(minutes / 60), 'hour');
  return minutes % 60 === 0 ? `${hours} ` : `${hours} ${counted(minutes % 60, 'minute')}`;
}
