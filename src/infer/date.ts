import { DAYS, MONTHS } from '../text/custom-list.js';
import { timeOfIsoStamp } from './iso-stamp.js';

export type DateOrder = 'dmy' | 'mdy';

export const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
/** No date is longer, and the bound keeps the patterns quick on any text. */
const MAX_LENGTH = 64;

/** Excel's serial number for a time in milliseconds since 1970, UTC. */
export function serialOf(time: number): number {
  return time / DAY_MS + SERIAL_OF_1970;
}

const TIME = /^(\d\d?)(?::([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?|(?= ?[ap]m))(?: ?([ap])m)?(.*)$/;
const ZONE = /^ ?(?:z|utc|gmt|(?:utc|gmt)?([-+])([01]\d|2[0-3])(?::?([0-5]\d))?)$/;

// Each date may be followed by a time.
const YEAR_FIRST = /^(\d{4})([-/])(\d\d?)\2(\d\d?)(?:(?:t|,? )(.+))?$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?:,? (.+))?$/;
const DAY_THEN_NAME =
  /^(?:([a-z]+),? )?(\d\d?)(?:st|nd|rd|th|\.)?[- /]([a-z]+)\.?,?[- /](\d{4}|\d\d)(?:,? (.+))?$/;
const NAME_THEN_DAY =
  /^(?:([a-z]+),? )?([a-z]+)\.?[- /](\d\d?)(?:st|nd|rd|th)?(?:, ?|[- /])(\d{4})(?:,? (.+))?$/;

/** The serial number of a date or a time of day, if `text` is one. */
export function readDate(text: string, order: DateOrder | undefined): number | undefined {
  return readIsoStamp(text) ?? readAnyDate(text, order);
}

export function readIsoStamp(text: string): number | undefined {
  const time = timeOfIsoStamp(text);
  return time === undefined ? undefined : serialOf(time);
}

function readAnyDate(text: string, order: DateOrder | undefined): number | undefined {
  if (text.length > MAX_LENGTH || !/\d/.test(text)) return undefined;
  const plain = text.toLowerCase().replace(/\s+/g, ' ');

  let match = YEAR_FIRST.exec(plain);
  if (match) return serialAt(match[1], +match[3], +match[4], match[5]);
  if ((match = YEAR_LAST.exec(plain))) {
    // 1.2.10 is a version far more often than a date.
    const isVersion = match[2] === '.' && (match[1] + match[3] + match[4]).length < 6;
    if (!order || isVersion) return undefined;
    const [day, month] = order === 'dmy' ? [match[1], match[3]] : [match[3], match[1]];
    return serialAt(match[4], +month, +day, match[5]);
  }
  if ((match = DAY_THEN_NAME.exec(plain))) return namedSerial(match, match[3], +match[2]);
  if ((match = NAME_THEN_DAY.exec(plain))) return namedSerial(match, match[2], +match[3]);

  const time = readTime(plain, false);
  return time === undefined ? undefined : time / DAY_MS;
}

function namedSerial(match: RegExpExecArray, month: string, day: number): number | undefined {
  const weekday = match[1] as string | undefined;
  if (weekday !== undefined && numberOf(weekday, DAYS) === 0) return undefined;
  return serialAt(match[4], numberOf(month, MONTHS), day, match[5]);
}

/** From 1, and 0 for no such name. */
function numberOf(word: string, names: readonly string[]): number {
  const abbreviated = word.length === 3 || word === 'sept';
  return names.findIndex((name) => (abbreviated ? name.startsWith(word) : name === word)) + 1;
}

function serialAt(
  yearDigits: string,
  month: number,
  day: number,
  timeText: string | undefined,
): number | undefined {
  // Excel's rule for two digits: 00 to 29 are this century.
  const year = +yearDigits + (yearDigits.length > 2 ? 0 : +yearDigits < 30 ? 2000 : 1900);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  const time = timeText === undefined ? 0 : readTime(timeText, true);
  return time === undefined ? undefined : serialOf(date.getTime() + time);
}

/** Milliseconds since midnight, UTC. */
function readTime(text: string, mayHaveZone: boolean): number | undefined {
  const match = TIME.exec(text) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [, hourDigits, minutes = 0, seconds = 0, fraction = 0, half, rest] = match;
  let hours = Number(hourDigits);
  if (half ? hours < 1 || hours > 12 : hours > 23) return undefined;
  if (half) hours = (hours % 12) + (half === 'p' ? 12 : 0);
  const offset = !rest ? 0 : mayHaveZone ? readOffset(rest) : undefined;
  if (offset === undefined) return undefined;
  return ((hours * 60 + +minutes - offset) * 60 + +seconds) * 1000 + Number(`.${fraction}e3`);
}

/** Minutes ahead of UTC. */
function readOffset(text: string): number | undefined {
  const match = ZONE.exec(text) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [, sign, hours = 0, minutes = 0] = match;
  return (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes);
}
