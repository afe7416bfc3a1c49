import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { serialOf } from '../../src/infer/date.js';
import { inferValue } from '../../src/infer/infer.js';
import { croatianDate, date } from '../../src/readers/date.js';
import { LOCALES, datesOf } from './languages.js';

const read = (text, dates) => date.read(text, { decimal: '.', dates });
const serial = (iso) => serialOf(Date.parse(iso.includes('T') ? `${iso}Z` : iso));

test.each([
  [
    '2024-03-05',
    ['5 mars 2024', '05-Mär-2024', '5. Maerz 2024', '5 DE MARZO DE 2024', '05MAR2024', '05mar24'],
  ],
  [
    '2024-03-05',
    ['5 марта 2024 года', '5 marca 2024 r.', 'the 5th of March, 2024', "Mar 5 '24", '2024-Mar-05'],
  ],
  [
    '2024-03-05',
    ['2024年3月5日', '2024 年 03 月 05 日(火)', '２０２４年３月５日', '令和6年3月5日', '24년 3월 5일'],
  ],
  [
    '2024-03-05',
    ['5. 3. 2024', '05.03.24', '2024.03.05', '2024. 3. 5.', '20240305', '2024-W10-2', ' 2024-03-05 '],
  ],
  [
    '2024-03-05',
    ['ngày 5 tháng 3 năm 2024', 'mar. 5 mars 2024', 'mar, 5 mar 2024', '5 มีนาคม 2567', '۱۴۰۲/۱۲/۱۵'],
  ],
  [
    '2024-08-01',
    ['1er août 2024', '1 aout 2024', '1º de agosto de 2024', 'Aug 2024', 'Aug-24', "Aug '24", 'AUG2024'],
  ],
  [
    '2024-08-01',
    ['2024 August', '8/2024', '08.2024', '2024-08', '2024/8', '2024M08', '2024年8月', 'sierpień 2024'],
  ],
  ['2024-10-01', ['Q4 2024', '2024 Q4', '2024-Q4', '2024Q4', 'Q4-24', "Q4'24", '4Q24', '4Q 2024', 'Q4/2024']],
  [
    '2024-10-01',
    [
      '4th quarter 2024',
      '4. Quartal 2024',
      'T4 2024',
      'FY24 Q4',
      'Q4 FY2024',
      '2024年第4季度',
      '2024년 4분기',
    ],
  ],
  ['2024-03-05', ['5.III.2024', '5 III 2024']],
  ['2024-03-04', ['Week 10 2024', 'KW 10/2024', '2024-W10']],
  ['2024-03-01', ['Mar.24', 'в марте 2024 года']],
  ['2024-03-05T12:00', ['March 5, 2024, noon', 'March 5, 2024 12 noon']],
  ['2024-03-05', ['March 5, 2024, midnight']],
  ['2024-07-01', ['H2 2024']],
  ['2024-01-01', ['2024']],
  ['1999-01-01', ['Jan 99', '99-Jan']],
  [
    '2024-03-05T15:04',
    ['March 5, 2024, 3:04 p.m.', '5 mars 2024 à 15h04', '5. März 2024, 15.04 Uhr', '20240305T1504'],
  ],
  [
    '2024-03-05T15:04',
    ['2024年3月5日 午後3時4分', '2024년 3월 5일 오후 3:04', '5 mar 2024, 3:04 p. m.', '3:04pm Mar 5 2024'],
  ],
  ['2024-03-05T15:00', ['Mar 5, 2024 at 3 p.m.', '5 mars 2024 15 h']],
  ['2024-03-05T00:30', ['Mar 5, 2024, 12:30 a.m.']],
  ['2024-03-06T00:00', ['2024-03-05 24:00']],
  ['2024-03-05T15:04:09.25', ['05MAR2024:15:04:09.25', '05-MAR-24 03.04.09.250000 PM']],
  [
    '2024-03-05T15:04:09',
    [
      'Tue Mar  5 07:04:09 PST 2024',
      'Tue Mar  5 03:04:09 PM UTC 2024',
      'Tue 05 Mar 2024 04:04:09 PM CET',
      'Di 5. Mär 16:04:09 CET 2024',
      'Tue Mar  5 18:04:09 +03 2024',
      'Tue Mar 5 08:04:09 2024 -0700',
      'Tue Mar  5 15:04:09 2024',
      '[05/Mar/2024:16:04:09 +0100]',
      'Tue, 5 Mar 2024 10:04:09 -0500 (EST)',
      'Tue, 05 Mar 2024 10:04:09 EST',
      'Tuesday, 05-Mar-24 15:04:09 GMT',
      'Tue Mar 05 2024 20:34:09 GMT+0530 (India Standard Time)',
      'Tue Mar 05 2024 23:04:09 GMT+0800 (中国标准时间)',
      'March 5, 2024 at 10:04:09 AM Eastern Standard Time',
      'Mar 5, 2024, 4:04:09 PM GMT+1',
      '2024-03-05 16:04:09 +0100 CET',
      '2024-03-05T16:04:09+01:00[Europe/Paris]',
      '2024-03-06 00:04:09 JST',
      '2024:03:05 15:04:09',
      '2024-03-05_15-04-09',
      '20240305T150409Z',
      '2024年 03月 05日 星期二 15:04:09 UTC',
    ],
  ],
])('%s is read from %j', (iso, spellings) => {
  expect(spellings.map((text) => [text, read(text)])).toEqual(spellings.map((text) => [text, serial(iso)]));
});

test.each([
  ...['MAR1', 'SEPT2', 'DEC10', '12A', 'Zoe', '31 février 2024', '5 Smarch 2024', 'Jan Feb 2024', '13/2024'],
  ...[
    '01/02/2024',
    '3/4',
    'Q5 2024',
    'H3 2024',
    '5 Mar 2024 25:00',
    '5 Mar 2024 10:00 XYZ',
    '1.2.3',
    'at',
    '-',
  ],
])('%j stays text', (text) => expect(read(text)).toBeUndefined());

test('a day with no year comes after those with one, and may be 29 February', () => {
  const serials = [
    'Dec 31, 2999',
    '9-Feb',
    'Feb 29',
    '3月1日',
    '5. 3.',
    'Mar  5 10:00:00',
    'April',
    '26 déc.',
  ].map((text) => read(text));
  serials.slice(1).forEach((later, index) => expect(later).toBeGreaterThan(serials[index]));
});

test('`dates` says which number is the month', () => {
  expect(read('3/5/24, 3:04 p.m.', 'mdy')).toBe(serial('2024-03-05T15:04'));
  expect(read('3. 5. 2024', 'mdy')).toBe(serial('2024-03-05'));
  expect(read('05 03 2024', 'dmy')).toBe(serial('2024-03-05'));
  expect(read('5/3', 'dmy')).toBe(read('Mar 5'));
  expect(read('Mar-05', 'mdy')).toBe(read('Mar 5'));
});

test('listopad is November, but October in Croatian', () => {
  expect(read('5 listopada 2024')).toBe(serial('2024-11-05'));
  expect(read('5. listopada 2024.')).toBe(serial('2024-10-05'));
  expect(croatianDate.read('5 listopada 2024', { decimal: '.' })).toBe(serial('2024-10-05'));
});

test.each([
  '45000.5',
  '$5',
  'TRUE',
  '#N/A',
  '18:30',
  '6 pm',
  '29-Feb-24',
  '2024-02-29T10:00+01:00',
  '1/2/2024',
])('%j is what `cells` makes of it', (text) =>
  expect(read(text, 'dmy')).toBe(inferValue(text, { infer: 'cells', decimal: '.', dates: 'dmy' })),
);

describe('dates that Intl wrote are read back', () => {
  const toSecond = (time) => time;
  const toMinute = (time) => time - (time % 60_000);
  const toDay = (time) => time - (time % 86_400_000);
  const toMonth = (time) => new Date(toDay(time)).setUTCDate(1);
  const LAYOUTS = [
    [{ dateStyle: 'full', timeStyle: 'long' }, toSecond],
    [{ dateStyle: 'medium', timeStyle: 'medium' }, toSecond],
    [{ dateStyle: 'long', timeStyle: 'short' }, toMinute],
    [{ dateStyle: 'short', timeStyle: 'short' }, toMinute],
    [{ dateStyle: 'long' }, toDay],
    [{ dateStyle: 'medium' }, toDay],
    [{ year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' }, toDay],
    [{ year: 'numeric', month: 'long' }, toMonth],
    [{ year: 'numeric', month: 'short' }, toMonth],
    [{ month: 'long', day: 'numeric' }, (time) => new Date(toDay(time)).setUTCFullYear(10_000)],
    [{ month: 'short', day: 'numeric' }, (time) => new Date(toDay(time)).setUTCFullYear(10_000)],
  ];
  const times = fc
    .sample(fc.noBias(fc.integer({ min: 0, max: 1.85e9 })), 80)
    .map((seconds) => seconds * 1000);

  test.each(LOCALES)('%s', (locale) => {
    const reader = locale === 'hr' ? croatianDate : date;
    const misread = LAYOUTS.flatMap(([layout, truncate]) => {
      // Their own calendars are read where the text shows which calendar it is.
      const isPlain = layout.dateStyle === 'short' || (locale === 'fa' && !layout.dateStyle);
      const options = { ...layout, timeZone: 'UTC', ...(isPlain && { calendar: 'gregory' }) };
      const format = new Intl.DateTimeFormat(locale, options);
      const dates = datesOf(locale, options);
      const isMisread = (time) =>
        reader.read(format.format(time), { decimal: '.', dates }) !== serialOf(truncate(time));
      return times.filter(isMisread).slice(0, 1).map(format.format);
    });
    expect(misread).toEqual([]);
  });
});
