import { ZERO, isDigit } from '../text/digits.js';

const SPACE = 0x20;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const COLON = 0x3a;
const T = 0x54;
const Z = 0x5a;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
/** From 1 January of the year 0. */
const DAYS_TO_1970 = 719_528;
/** Fails every check of a range. */
const NO_DIGITS = 1e6;

/**
 * Milliseconds since 1970 for the stamps that programs write: 2024-03-05, and then perhaps T10:20:30, a fraction,
 * and Z or +01:00. Most dates in files are these, and the patterns of `readDate` take ten times as long.
 */
export function timeOfIsoStamp(text: string): number | undefined {
  const { length } = text;
  if (length < 10 || text.charCodeAt(4) !== MINUS || text.charCodeAt(7) !== MINUS) return undefined;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if (year > 9999 || month < 1 || month > 12 || day < 1) return undefined;
  const leapDay = (year & 3) === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  if (day > DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1] + (month === 2 ? leapDay : 0))
    return undefined;

  const leapDaysBefore = ((year + 3) >> 2) - (((year + 99) / 100) | 0) + (((year + 399) / 400) | 0);
  const days =
    year * 365 + leapDaysBefore + DAYS_BEFORE_MONTH[month - 1] + (month > 2 ? leapDay : 0) + day - 1;
  const time = length === 10 ? 0 : timeOfDay(text);
  return Number.isNaN(time) ? undefined : (days - DAYS_TO_1970) * 86_400_000 + time;
}

/** NaN for any other shape. */
function timeOfDay(text: string): number {
  const { length } = text;
  if (length < 19 || text.charCodeAt(13) !== COLON || text.charCodeAt(16) !== COLON) return NaN;
  const separator = text.charCodeAt(10);
  const hours = twoDigits(text, 11);
  const minutes = twoDigits(text, 14);
  const seconds = twoDigits(text, 17);
  if ((separator !== T && separator !== SPACE) || hours > 23 || minutes > 59 || seconds > 59) return NaN;

  let at = 19;
  let fraction = 0;
  let scale = 1;
  if (at < length && text.charCodeAt(at) === POINT) {
    // Up to nine digits, so that one division rounds correctly.
    for (at++; at < length && at < 29 && isDigit(text.charCodeAt(at)); at++, scale *= 10)
      fraction = fraction * 10 + text.charCodeAt(at) - ZERO;
    if (scale === 1) return NaN;
  }
  return ((hours * 60 + minutes - offsetAt(text, at)) * 60 + seconds) * 1000 + (fraction * 1000) / scale;
}

/** Minutes ahead of UTC, or NaN. */
function offsetAt(text: string, at: number): number {
  const left = text.length - at;
  if (left === 0) return 0;
  const sign = text.charCodeAt(at);
  if (left === 1 && sign === Z) return 0;
  if (left !== 6 || (sign !== PLUS && sign !== MINUS) || text.charCodeAt(at + 3) !== COLON) return NaN;
  const hours = twoDigits(text, at + 1);
  const minutes = twoDigits(text, at + 4);
  if (hours > 23 || minutes > 59) return NaN;
  return sign === PLUS ? hours * 60 + minutes : 0 - hours * 60 - minutes;
}

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NO_DIGITS;
}
