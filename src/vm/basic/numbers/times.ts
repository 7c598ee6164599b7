import type { Intrinsics } from '../../machine.js';
import { numberInWords } from '../../values/numbers.js';

const [HOUR, DAY] = [60, 24 * 60];
const FRACTIONS: Readonly<Record<number, string | undefined>> = { 15: 'quarter', 30: 'half' };

export function timeOfDay(minutes: number): number {
  return ((minutes % DAY) + DAY) % DAY;
}

function timeInWords(time: number): string {
  const past = time % HOUR <= HOUR / 2;
  const minutes = past ? time % HOUR : HOUR - (time % HOUR);
  const hour = numberInWords((Math.floor(time / HOUR) + (past ? 0 : 1)) % 12 || 12);
  if (minutes === 0) return `${hour} o'clock`;
  const unit = minutes % 5 === 0 ? '' : minutes === 1 ? ' minute' : ' minutes';
  return `${FRACTIONS[minutes] ?? numberInWords(minutes) + unit} ${past ? 'past' : 'to'} ${hour}`;
}

export const timeIntrinsics: Intrinsics = {
  'say-time-in-words': (machine, [time]) => machine.out.write(timeInWords(time as number)),
  'minutes-part': (_, [time]) => (time as number) % HOUR,
  'hours-part': (_, [time]) => Math.trunc((time as number) / HOUR),
};
