import { DAY_MS } from '../infer/date.js';
import { PreciseDate } from './precise-date.js';

type Fields<Name extends string> = Readonly<Record<Name, number>>;
type Time = Fields<'hour' | 'minute' | 'second' | 'millisecond' | 'microsecond' | 'nanosecond'>;
interface Day extends Fields<'year' | 'month' | 'day'> {
  withCalendar(calendar: string): Day;
}

/** A duration has no calendar to ask, so a month is 30 days and a year 365, as in luxon. */
const UNIT_MS = {
  years: 365 * DAY_MS,
  months: 30 * DAY_MS,
  weeks: 7 * DAY_MS,
  days: DAY_MS,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
  microseconds: 1e-3,
  nanoseconds: 1e-6,
};

/** By tag. A date or time without a zone is taken as UTC, as text is, and a time alone is a fraction of a day. */
export const TEMPORAL: Readonly<Record<string, (value: never) => unknown>> = {
  'Temporal.Instant': instant,
  'Temporal.ZonedDateTime': instant,
  'Temporal.PlainDate': (day: Day) => new Date(midnight(day)),
  'Temporal.PlainDateTime': (stamp: Day & Time) =>
    new PreciseDate(midnight(stamp) + wholeMs(stamp), partOfMs(stamp)),
  'Temporal.PlainYearMonth': (month: { toPlainDate(fields: { day: number }): Day }) =>
    new Date(midnight(month.toPlainDate({ day: 1 }))),
  'Temporal.PlainTime': (time: Time) => (wholeMs(time) + partOfMs(time)) / DAY_MS,
  'Temporal.Duration': (duration: Fields<string>) =>
    Object.entries(UNIT_MS).reduce((sum, [unit, ms]) => sum + duration[unit] * ms, 0),
};

function instant(value: { epochNanoseconds: bigint }): Date {
  const nanoseconds = value.epochNanoseconds;
  const rest = ((nanoseconds % 1_000_000n) + 1_000_000n) % 1_000_000n;
  return new PreciseDate(Number((nanoseconds - rest) / 1_000_000n), Number(rest) / 1e6);
}

function midnight(date: Day): number {
  const { year, month, day } = date.withCalendar('iso8601');
  return new Date(0).setUTCFullYear(year, month - 1, day);
}

function wholeMs({ hour, minute, second, millisecond }: Time): number {
  return ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
}

function partOfMs({ microsecond, nanosecond }: Time): number {
  return (microsecond * 1000 + nanosecond) / 1e6;
}
