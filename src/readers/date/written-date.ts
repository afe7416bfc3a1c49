import type { DateOrder } from '../../infer/date.js';
import { MAX_LENGTH, foldLetters, plainText } from '../plain-text.js';
import { NO_YEAR, fullYear, serialAt, startOfDay, startOfPersianDay } from './calendar.js';
import { takeClock } from './clock.js';
import { nameCountedMonth } from './counted-month.js';
import { type WrittenDay, namedDay, numericDay, takeWords } from './day.js';
import { readPeriod } from './period.js';
import type { DateWord } from './words.js';

/** A date, and what detection wants to know of its spelling. */
export interface WrittenDate {
  readonly serial: number;
  /** Its digits, if it has a year. */
  readonly year?: string | undefined;
  readonly word?: DateWord | undefined;
  readonly isVague?: boolean | undefined;
}

const BUDDHIST_ERA = 543;
const PERSIAN_DIGIT = /[۰-۹]/;
/** Cameras write the date with colons. */
const EXIF = /^(\d{4}):(\d\d):(?=\d\d )/;
const PUNCTUATION = /^[-\d M./_']*$/;

let last: { text: string; order: DateOrder | undefined; date: WrittenDate | undefined } | undefined;

/** A file's survey asks about each cell straight after its level did, so the last answer is kept. */
export function readWrittenDate(
  text: string,
  order: DateOrder | undefined,
  isCroatian: boolean,
): WrittenDate | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  if (isCroatian) return takeApart(text, order, true);
  if (last?.text !== text || last.order !== order)
    last = { text, order, date: takeApart(text, order, false) };
  return last.date;
}

/** In three steps: the time and its zone, the words, and the numbers that are left. */
function takeApart(text: string, order: DateOrder | undefined, isCroatian: boolean): WrittenDate | undefined {
  const folded = foldLetters(plainText(text))
    .replace(/^\[(.*)\]$/, '$1')
    .replace(EXIF, '$1-$2-');
  const period = readPeriod(folded);
  if (period)
    return period.start === undefined ? undefined : { ...period, serial: serialAt(period.start, 0) };

  const clock = takeClock(folded);
  if (clock === null) return undefined;
  const words = takeWords(nameCountedMonth(clock?.rest ?? folded).replace(/^(\d{4})m(?=\d\d$)/, '$1-'));
  if (!words) return undefined;
  const rest = words.rest
    .replace(/[,،:|@·•()]| - /g, ' ')
    .replace(/ +/g, ' ')
    .replace(/^ |[-_ ]+$/g, '');
  if (rest === '')
    return clock && { serial: serialAt(undefined, clock.milliseconds), isVague: !folded.includes(':') };
  if (!PUNCTUATION.test(rest)) return undefined;

  const written = words.month ? namedDay(rest, words.month, clock ? 'mdy' : order) : numericDay(rest, order);
  // Only Croatian has both such names and a point after the year.
  const start = written && startOf(written, isCroatian || /\d{4}\.$/.test(rest), PERSIAN_DIGIT.test(text));
  if (start === undefined) return undefined;
  const isVague = written?.isVague && !clock;
  return {
    serial: serialAt(start, clock?.milliseconds ?? 0),
    year: written?.year,
    word: words.month,
    isVague,
  };
}

function startOf(written: WrittenDay, isCroatian: boolean, hasPersianDigits: boolean): number | undefined {
  const { day, word } = written;
  const month = (isCroatian ? word?.croatianMonth : undefined) ?? written.month;
  const year = written.year === undefined ? NO_YEAR : fullYear(written.year);
  if (word?.calendar === 'persian' || (hasPersianDigits && year < 1600))
    return startOfPersianDay(year, month, day);
  const isBuddhist = word?.calendar === 'buddhist' && year >= 2400 && year !== NO_YEAR;
  return startOfDay(isBuddhist ? year - BUDDHIST_ERA : year, month, day);
}
