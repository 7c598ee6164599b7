import type { RuleId } from '../../../image/symbols/declarations.js';
import { ruleProblems } from '../../problems/check/rules.js';
import { refuse } from '../../problems/problem.js';

const BAND_ORDER = ['very first', 'first', 'middle', 'last', 'very last'] as const;
export type Band = (typeof BAND_ORDER)[number];

export interface Booking {
  readonly rule: RuleId;
  readonly band: Band;
  /** A sentence put it before, after or instead of another rule. */
  readonly placed?: boolean;
  /** A sentence put it in the rulebook. Those take effect after every preamble, even a later layer's. */
  readonly listed?: boolean;
}

/** A rulebook's rules in order. The functions here give a new list, since the old may belong to the library. */
export type Bookings = readonly Booking[];

/** Whether the first rule is strictly more specific than the second. */
export type Outranks = (rule: RuleId, other: RuleId) => boolean;

export function isFixed(band: Band): boolean {
  return band.startsWith('very');
}

function rank(band: Band): number {
  return BAND_ORDER.indexOf(band);
}

function without(bookings: Bookings, rule: RuleId): Bookings {
  return bookings.filter((booking) => booking.rule !== rule);
}

function inserted(bookings: Bookings, at: number, booking: Booking): Bookings {
  return [...bookings.slice(0, at), booking, ...bookings.slice(at)];
}

/** Comparisons are partial, so this scan, and no general sort, defines the order. */
function positionFor({ rule, band, listed }: Booking, bookings: Bookings, outranks: Outranks, from = 0): number {
  const at = bookings.findIndex((other, index) => {
    if (index < from) return false;
    if (other.band !== band) return rank(other.band) > rank(band);
    const isEarlier = !listed && other.listed === true;
    if (band !== 'middle') return (band === 'first') !== isEarlier;
    return isEarlier ? !outranks(other.rule, rule) : outranks(rule, other.rule);
  });
  return at < 0 ? bookings.length : at;
}

export function file(bookings: Bookings, booking: Booking, outranks: Outranks): Bookings {
  const others = without(bookings, booking.rule);
  if (isFixed(booking.band) && others.some(({ band }) => band === booking.band)) {
    refuse(ruleProblems.PM_OnlyOneVeryFirst(booking.band));
  }
  return inserted(others, positionFor(booking, others, outranks), booking);
}

/** Sorts a rule into the part of the rulebook on one side of another, which must be there. */
export function fileBeside(
  bookings: Bookings,
  rule: RuleId,
  side: 'before' | 'after',
  landmark: RuleId,
  outranks: Outranks,
): Bookings {
  const others = without(bookings, rule);
  const mark = others.findIndex((booking) => booking.rule === landmark);
  const range = side === 'before' ? others.slice(0, mark) : others;
  const at = positionFor({ rule, band: 'middle', listed: true }, range, outranks, side === 'after' ? mark + 1 : 0);
  let band: Band = 'middle';
  if (at > 0 && rank(others[at - 1].band) > rank('middle')) band = 'last';
  else if (at < others.length && rank(others[at].band) < rank('middle')) band = 'first';
  return inserted(others, at, { rule, band, placed: true });
}

export function fileInstead(bookings: Bookings, rule: RuleId, replaced: RuleId): Bookings {
  if (rule === replaced) return bookings;
  return without(bookings, rule).map((booking) => {
    if (booking.rule !== replaced) return booking;
    if (isFixed(booking.band)) refuse(ruleProblems.PM_InsteadOfVeryFirst());
    return { rule, band: booking.band, placed: true };
  });
}

export function unfile(bookings: Bookings, rule: RuleId): Bookings {
  const booking = bookings.find((other) => other.rule === rule);
  if (booking && isFixed(booking.band)) refuse(ruleProblems.PM_RemovedVeryFirst());
  return booking ? without(bookings, rule) : bookings;
}

/** Why a rule comes before the next. `advantage` is what makes it the more specific, if it is. */
export function precedence(booking: Booking, next: Booking, advantage: string | undefined): string {
  if (booking.band !== next.band) {
    return rank(booking.band) < rank('middle') ? `it is a ${booking.band} rule` : `the next is a ${next.band} rule`;
  }
  if (booking.band === 'middle' && advantage !== undefined) return `it ${advantage}`;
  if (booking.placed || next.placed) return 'a "listed" sentence put it there';
  if (booking.band === 'first') return 'both are first rules, and it was made later';
  return booking.band === 'last'
    ? 'both are last rules, and it was made earlier'
    : 'it was made earlier, and the next is no more specific';
}
