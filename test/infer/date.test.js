import { describe, expect, test } from 'vitest';
import { inferValue } from '../../src/infer/infer.js';

// What is read here decides stored keys, so each edge is pinned from both sides.
const cell = (text, dates = 'dmy') => inferValue(text, { infer: 'cells', decimal: '.', dates });
const serial = (iso) => Date.parse(iso) / 86_400_000 + 25_569;

test.each([
  ['00', 2000],
  ['29', 2029],
  ['30', 1930],
  ['99', 1999],
  ['0029', 29],
])('the year %s is %i', (digits, year) => {
  const expected = serial(`${String(year).padStart(4, '0')}-03-04`);
  expect([`04/03/${digits}`, `4 Mar ${digits}`].map((text) => cell(text))).toEqual([expected, expected]);
});

const SPELLINGS = [
  ...['2024-3-4', '2024/03/04', '4/3/24', '4-3-24', '04.03.24', '4.3.2024', '4. March 2024', '4/Mar/24'],
  ...['4th Mar., 2024', 'Mon 4 Mar 2024', 'Monday, 04-MAR-2024', 'Mar 4 2024', 'Mar. 4th, 2024'],
  ...['March 4,2024', 'Mar-04-2024', 'Mar/4/2024', 'Mon Mar 4 2024', 'Mon, Mar 4 2024', '4 \t Mar\u00a02024'],
];

describe.each(SPELLINGS)('%j', (text) => {
  test('is a day, with or without a time', () => {
    expect(cell(` ${text} `)).toBe(serial('2024-03-04'));
    for (const gap of [' ', ', ']) expect(cell(`${text}${gap}6:30`)).toBe(serial('2024-03-04T06:30Z'));
  });

  test('is text with anything else around it', () => {
    const texts = [`#${text}`, `no ${text}`, `${text}x`, `${text} x`, `${text}000`];
    expect(texts.map((other) => cell(other))).toEqual(texts);
  });
});

test.each([
  ['1st', '01'],
  ['2nd', '02'],
  ['3rd', '03'],
  ['30th', '30'],
])('the %s is read before and after its month', (ordinal, day) => {
  for (const text of [`${ordinal} Sept 2024`, `Sep ${ordinal} 2024`])
    expect(cell(text)).toBe(serial(`2024-09-${day}`));
});

test.each([
  ...['Z', ' z', ' UTC', 'GMT'].map((zone) => [zone, 'Z']),
  ...['+02', '+0200', ' +02:00', ' UTC+02', ' GMT+02:00'].map((zone) => [zone, '+02:00']),
  ['-0330', '-03:30'],
  ['+19:00', '+19:00'],
  ['+23:59', '+23:59'],
])('the zone %j is %s', (zone, offset) =>
  expect(cell(`2024-03-04T06:30${zone}`)).toBe(serial(`2024-03-04T06:30${offset}`)),
);

test.each([
  ['0:00', '00:00'],
  ['23:59:59', '23:59:59'],
  ['6:30:15.25', '06:30:15.250'],
  ['6:30:15,5', '06:30:15.500'],
  ['1am', '01:00'],
  ['1 PM', '13:00'],
  ['11:59pm', '23:59'],
  ['12:30 am', '00:30'],
  ['12 pm', '12:00'],
])('%j is the time %s', (text, time) =>
  expect(cell(text)).toBe(Date.parse(`1970-01-01T${time}Z`) / 86_400_000),
);

test.each([
  ...['24:00', '6:60', '6:30:60', '6:3', '0am', '13pm', '106:30', 'at 6:30', '6:30x', '6:30Z', '6:30+01:00'],
  ...['+24', '+02:60', '+2', ' xZ', 'Zx'].map((zone) => `2024-03-04 06:30${zone}`),
  ...['2024-03-04 6', '2024-03/04', '4/3-2024', '2024.03.04', '2024-00-04', '2024-03-00', '4/3/202'],
  ...['1.2.10', '1.12.10', 'Mar 4 24', '4 Ma 2024', '4 Marc 2024', '4 Foo 2024'],
])('%j is text', (text) => expect(cell(text)).toBe(text));

test('a date has 64 characters at most', () => {
  const [longest, longer] = [64, 65].map((length) => '2024-03-04 06:30:00.'.padEnd(length, '0'));
  expect([cell(longest), cell(longer)]).toEqual([serial('2024-03-04T06:30Z'), longer]);
});
