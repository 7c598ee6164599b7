import type { TypedWord } from './typed.js';

const UNITS = 'one two three four five six seven eight nine'.split(' ');
const TEENS = 'ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(' ');
const NUMBER_WORDS = [...UNITS, ...TEENS, 'twenty', ...UNITS.map((unit) => `twenty-${unit}`), 'thirty'];
const [HOUR, HALF_DAY, DAY] = [60, 12 * 60, 24 * 60];

export interface NumberReading {
  readonly value: number;
  readonly end: number;
}

type Input = readonly TypedWord[];

/** A number that is not negative, in digits or as a word. */
export function countOf(word: TypedWord | undefined): number | undefined {
  if (!word) return undefined;
  if (/^\d+$/.test(word.text)) return Number(word.text);
  return NUMBER_WORDS.indexOf(word.text) + 1 || undefined;
}

/** The position after an optional word. */
function skip(words: Input, at: number, ...texts: string[]): number {
  return texts.includes(words[at]?.text) ? at + 1 : at;
}

function onTheClock(words: Input, at: number, hour: number, minutes: number): NumberReading | undefined {
  if (hour >= 24 || minutes >= HOUR) return undefined;
  const half = words[at]?.text;
  const end = skip(words, at, 'am', 'pm');
  const afternoon = hour > 12 || half === 'pm' || (hour === 12 && half !== 'am');
  return { value: ((hour % 12) * HOUR + (afternoon ? HALF_DAY : 0) + minutes + DAY) % DAY, end };
}

function namedHour(word: TypedWord | undefined): number | undefined {
  if (word?.text === 'midnight') return 0;
  return word?.text === 'noon' || word?.text === 'midday' ? 12 : undefined;
}

/** "9:15 pm", "noon", "nine o'clock", "nine fifteen" or "a quarter to nine". */
export function readTime(words: Input, start: number): NumberReading | undefined {
  const named = namedHour(words[start]);
  if (named !== undefined) return { value: named * HOUR, end: start + 1 };
  const digital = /^(\d\d?):(\d\d)$/.exec(words[start]?.text ?? '');
  if (digital) return onTheClock(words, start + 1, Number(digital[1]), Number(digital[2]));

  const at = words[start + 1]?.text === 'quarter' ? skip(words, start, 'a') : start;
  const fraction = words[at]?.text === 'quarter' ? 15 : words[at]?.text === 'half' ? 30 : undefined;
  const first = fraction ?? countOf(words[at]);
  if (first === undefined) return undefined;
  const link = skip(words, at + 1, 'minute', 'minutes');
  const direction = words[link]?.text === 'past' ? 1 : words[link]?.text === 'to' ? -1 : 0;
  const hour = direction === 0 ? undefined : (namedHour(words[link + 1]) ?? countOf(words[link + 1]));
  if (hour !== undefined) return onTheClock(words, skip(words, link + 2, "o'clock"), hour, direction * first);
  if (fraction !== undefined) return undefined;
  const minutes = countOf(words[at + 1]);
  return onTheClock(words, minutes === undefined ? skip(words, at + 1, "o'clock") : at + 2, first, minutes ?? 0);
}

/** "ten minutes", "half an hour" or "2 hours and 5 minutes". */
export function readPeriod(words: Input, start: number): NumberReading | undefined {
  const at = skip(words, start, 'a', 'an');
  const fraction = words[at]?.text === 'quarter' ? 15 : words[at]?.text === 'half' ? 30 : undefined;
  if (fraction !== undefined) {
    const unit = skip(words, skip(words, at + 1, 'of'), 'an');
    return words[unit]?.text === 'hour' ? { value: fraction, end: unit + 1 } : undefined;
  }
  const count = at > start ? 1 : countOf(words[start]);
  const unit = words[start + 1]?.text;
  if (count === undefined) return undefined;
  if (unit === 'minute' || unit === 'minutes') return { value: count, end: start + 2 };
  if (unit !== 'hour' && unit !== 'hours') return undefined;
  const rest = readPeriod(words, skip(words, start + 2, 'and'));
  return { value: count * HOUR + (rest?.value ?? 0), end: rest?.end ?? start + 2 };
}
