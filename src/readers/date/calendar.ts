import { serialOf } from '../../infer/date.js';

const DAY_MS = 86_400_000;
/** A leap year after all others. Lists that leave out the year, such as that of ls, leave out the latest. */
export const NO_YEAR = 10_000;

/** Excel's rule for two digits: 00 to 29 are this century. */
export const PIVOT = 30;

export function fullYear(digits: string): number {
  return +digits + (digits.length > 2 ? 0 : +digits < PIVOT ? 2000 : 1900);
}

/** Milliseconds since 1970 at the start of a day, if there is such a day. */
export function startOfDay(year: number, month: number, day: number): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined;
}

/** The same for a week of ISO 8601, whose first week holds 4 January. */
export function startOfWeekday(year: number, week: number, weekday: number): number | undefined {
  const fourth = startOfDay(year, 1, 4) as number;
  const monday = fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY_MS;
  return week >= 1 && week <= 53 ? monday + ((week - 1) * 7 + weekday - 1) * DAY_MS : undefined;
}

/** The same for the Solar Hijri calendar, which has 8 leap years in 33. */
export function startOfPersianDay(year: number, month: number, day: number): number | undefined {
  const newYear = (of: number): number => 365 * (of - 1) + Math.floor((8 * of + 21) / 33);
  const start = newYear(year) + 30 * (month - 1) + Math.min(month - 1, 6) + day - 1;
  const isReal =
    month >= 1 && month <= 12 && day >= 1 && day <= (month <= 6 ? 31 : 30) && start < newYear(year + 1);
  // The year 1349 began on 21 March 1970.
  return isReal ? Date.UTC(1970, 2, 21) + (start - newYear(1349)) * DAY_MS : undefined;
}

/** Excel's serial number for a time on a day, or on none. */
export function serialAt(day: number | undefined, milliseconds: number): number {
  return day === undefined ? milliseconds / DAY_MS : serialOf(day + milliseconds);
}
