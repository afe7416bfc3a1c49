import { expect, test } from 'vitest';
import { duration } from '../../src/readers/index.js';
import { LOCALES, decimalOf } from './languages.js';

const read = (text, decimal = '.') => duration.read(text, { decimal });
const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const YEAR = 365.2425 * DAY;

test.each([
  [250, ['250ms', '250 msec', '0.25s', '250000µs', '250000 us', '250000000ns', '0:00.25', 'PT0,25S', '0.25']],
  [
    66 * MINUTE,
    [
      '1h 6m',
      '1h6m0s',
      '1.1h',
      '1h06',
      '1 hr, 6 mins',
      '1 hour and 6 minutes',
      '1H 6M',
      '66M',
      '66:00',
      '1:06:00',
    ],
  ],
  [
    66 * MINUTE,
    ['PT1H6M', 'pt66m', '1:06 h', '1 Std. 6 Min.', '1 ч 6 мин', '1時間6分', '1시간 6분', '3,960 s', '1h:06m'],
  ],
  [
    100.5 * HOUR,
    ['100:30:00', '4d 4h 30m', '4 days, 4:30:00', '4 days 04:30', '4.04:30:00', '4-04:30:00', 'P4DT4H30M'],
  ],
  [
    21 * DAY,
    ['3 weeks', '3w', 'P3W', '3 weeks ago', 'in 3 weeks', 'about 3 weeks', 'vor 3 Wochen', '2w 7d ago'],
  ],
  [HOUR, ['an hour ago', 'About an hour ago', 'in about 1 hour', '1h ago', '1 hr. ago', 'one hour']],
  [30 * SECOND, ['less than a minute ago', 'half a minute']],
  [DAY, ['yesterday', 'a day ago']],
  [YEAR, ['1y', '12 months', '12mo', 'P1Y', 'last year', 'over 1 year ago']],
  [1.5 * YEAR, ['1y 6m', '1Y6M', '18 months']],
  [0, ['0', '0s', 'just now']],
  [-90 * SECOND, ['-1m 30s', '-1:30', '-PT90S', '−90 s']],
])('%d ms is read from %j', (milliseconds, spellings) => {
  expect(spellings.map((text) => [text, read(text)])).toEqual(spellings.map((text) => [text, milliseconds]));
});

test.each([
  'P',
  'PT',
  'P1',
  'ago',
  '5 ago',
  'hours',
  '5 kg',
  '5 g',
  '5 mm',
  '12A',
  '1:75',
  '5m 1h',
  '5 година',
  '1-2 days',
  'a cat',
])('%j stays text', (text) => expect(read(text)).toBeUndefined());

test.each(LOCALES)('times from now that Intl wrote in %s are read back', (locale) => {
  const format = new Intl.RelativeTimeFormat(locale);
  const units = {
    second: SECOND,
    minute: MINUTE,
    hour: HOUR,
    day: DAY,
    week: 7 * DAY,
    month: YEAR / 12,
    year: YEAR,
  };
  for (const [unit, length] of Object.entries(units)) {
    for (const count of [-4, -22, -45, 7, 31]) {
      const text = format.format(count, unit);
      expect(read(text, decimalOf(locale)), text).toBe(Math.abs(count) * length);
    }
  }
});
