import type { DecimalMark } from '../infer/number.js';
import type { Reader } from '../infer/reader.js';
import { isDigitAt } from '../text/digits.js';
import { endOfCount, plainAmount, readCount, splitAmount, times } from './amount.js';
import { lazyPattern } from './lazy-pattern.js';
import { MAX_LENGTH } from './plain-text.js';
import { MILLISECONDS, type Tense, relativeUnit, timeUnit } from './time-units.js';

export interface Duration {
  readonly milliseconds: number;
  /** How it was written: 90, 1:30, 1m 30s or PT90S, or counted from now. */
  readonly form: 'bare' | 'clock' | 'units' | Tense;
}

const { second, minute, hour, day, week, month, year } = MILLISECONDS;

/** .NET writes days as 1.02:03:04, and ps and Slurm as 1-02:03:04. */
const CLOCK =
  /^(?:(\d+)[-.:](?=\d\d?:\d\d:\d\d))?(\d+):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d+))?(?: ?(h|hrs?|min))?$/;
const ISO_COUNT = '(?:(-?\\d+(?:[.,]\\d+)?)';
const ISO_UNITS = [year, month, week, day, hour, minute, second];
let iso: RegExp | undefined;

const UNIT_NAME = lazyPattern(String.raw`^\p{L}[\p{L}\p{M}.·׳॰() ]*$`);
const ROUGHLY = /^(?:about|around|approx\.?|approximately|almost|over|~) ?/i;
const PAST = / (?:ago|old)$/i;
const FUTURE = /^in | (?:from now|left|remaining)$/i;
const IDIOMS: readonly (readonly [RegExp, string])[] = [
  [/^(?:(?:just |right )?now|today|(?:a moment|moments) ago)$/i, '0 s'],
  [/^yesterday$/i, '1 day ago'],
  [/^tomorrow$/i, 'in 1 day'],
  [/^last (?=[a-z]+$)(.*)/i, '1 $1 ago'],
  [/^next (?=[a-z]+$)(.*)/i, 'in 1 $1'],
  [/^(in )?(?:less than|half) an? /i, '$1 1/2 '],
  [/^(in )?a few /i, '$1 3 '],
  [/^(in )?(?:an?|one) /i, '$1 1 '],
];

export function readDuration(text: string, decimal: DecimalMark): Duration | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const plain = plainAmount(text, decimal);
  const unsigned = /^[-+]/.test(plain) ? plain.slice(1) : plain;
  const length = readLength(unsigned, decimal);
  if (!length) return readRelative(plain, decimal);
  return plain.startsWith('-') ? { ...length, milliseconds: 0 - length.milliseconds } : length;
}

function readLength(text: string, decimal: DecimalMark): Duration | undefined {
  const as = (form: Duration['form'], milliseconds: number | undefined): Duration | undefined =>
    milliseconds === undefined ? undefined : { milliseconds, form };
  if (/^p/i.test(text)) return as('units', readIso(text));
  if (endOfCount(text, 0) < text.length)
    return as('clock', readClock(text)) ?? as('units', readUnits(text, decimal));
  const seconds = readCount(text, decimal);
  return as('bare', seconds && times(seconds, second));
}

/** Two parts are minutes and seconds, unless they follow days or are marked as hours. */
function readClock(text: string, followsDays = false): number | undefined {
  const match = CLOCK.exec(text) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [, days = 0, first, middle, last, fraction = 0, unit] = match;
  const hasHours = last !== undefined || followsDays || unit?.startsWith('h');
  const [hours, minutes, seconds = 0] = hasHours ? [first, middle, last] : [0, first, middle];
  const whole = +days * day + Number(hours) * hour + Number(minutes) * minute + +seconds * second;
  return whole + Number(`.${fraction}e3`);
}

function readIso(text: string): number | undefined {
  const fields = (letters: string): string =>
    [...letters].map((letter) => `${ISO_COUNT}${letter})?`).join('');
  iso ??= new RegExp(`^P(?=.)${fields('YMWD')}(?:T(?=.)${fields('HMS')})?$`, 'i');
  const counts = iso.exec(text)?.slice(1) as (string | undefined)[] | undefined;
  return counts?.reduce(
    (sum, count = '0', index) => sum + times(+count.replace(',', '.'), ISO_UNITS[index]),
    0,
  );
}

/** Counts with units, the largest first. */
function readUnits(text: string, decimal: DecimalMark): number | undefined {
  let sum = 0;
  let previous = Infinity;
  for (let at = 0; at < text.length;) {
    const digitsEnd = endOfCount(text, at);
    if (text[digitsEnd] === ':' && previous >= day && at > 0) {
      const clock = readClock(text.slice(at), true);
      return clock === undefined ? undefined : sum + clock;
    }
    let end = digitsEnd;
    while (end < text.length && !isDigitAt(text, end)) end++;
    const name = text.slice(digitsEnd, end);
    const count = readCount(text.slice(at, digitsEnd), decimal);
    const unit =
      name === '' ? unitAfter(previous, digitsEnd - at) : unitNamed(name, previous, end < text.length);
    if (count === undefined || unit === undefined || unit >= previous) return undefined;
    sum += times(count, unit);
    previous = unit;
    at = end;
  }
  return sum;
}

/** 1h30 leaves its last unit out. */
function unitAfter(previous: number, digits: number): number | undefined {
  return digits === 2 && (previous === hour || previous === minute) ? previous / 60 : undefined;
}

function unitNamed(written: string, previous: number, hasMore: boolean): number | undefined {
  const name = (
    hasMore ? written.replace(/[,:]?(?: (?:and|und|et|en|och|og|[yeaiи]))? ?$/, '') : written
  ).trim();
  if (previous === year && /^m$/i.test(name)) return month;
  return UNIT_NAME().test(name) ? timeUnit(name) : undefined;
}

/** "5 hours ago" and "in 5 hours" are both 5 hours long. */
function readRelative(text: string, decimal: DecimalMark): Duration | undefined {
  const amount = splitAmount(text, decimal);
  const phrase = amount && !/[-+]/.test(amount.before) && relativeUnit(`${amount.before}#${amount.after}`);
  if (!phrase) return readEnglish(text, decimal);
  const count = readCount(amount.digits, decimal);
  return count === undefined ? undefined : { milliseconds: times(count, phrase.unit), form: phrase.tense };
}

function readEnglish(text: string, decimal: DecimalMark): Duration | undefined {
  const exact = text.startsWith('in ')
    ? `in ${text.slice(3).replace(ROUGHLY, '')}`
    : text.replace(ROUGHLY, '');
  const idiom = IDIOMS.find(([pattern]) => pattern.test(exact));
  const spelt = idiom ? exact.replace(...idiom).replace('1/2', `0${decimal}5`) : exact;
  const form = PAST.test(spelt) ? 'past' : FUTURE.test(spelt) ? 'future' : 'units';
  const length = spelt.replace(form === 'past' ? PAST : FUTURE, '').trim();
  const milliseconds = length !== text && /\D$/.test(length) ? readUnits(length, decimal) : undefined;
  return milliseconds === undefined ? undefined : { milliseconds, form };
}

/**
 * Lengths of time, as milliseconds. A bare number is seconds, and 47:03 is minutes and seconds.
 *
 * @example
 * sort(['2h', '48m', 'PT45S'], { as: duration }); // ['PT45S', '48m', '2h']
 */
export const duration: Reader = {
  name: 'duration',
  read: (text, { decimal }) => readDuration(text, decimal)?.milliseconds,
};
