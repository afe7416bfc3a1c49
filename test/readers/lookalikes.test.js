import { expect, test } from 'vitest';
import { sort } from '../../src/index.js';
import { date, detect, duration, number, semver } from '../../src/readers/index.js';
import { expectRefusal } from '../support/chains.js';

const MINOR_VERSIONS = ['1.1', '1.2', '1.9', ...[10, 11, 12, 13, 14, 15, 16].map((minor) => `1.${minor}`)];

test.each([
  [['900K', '45M', '2B'], /as: number for billions/, { as: number }],
  [['3:45', '12:30', '1:05:00'], /as: duration for minutes/, { as: duration }],
  [['3.8', '3.9', '3.10', 'n/a'], /as: semver for a version/, { as: semver }],
  [[...MINOR_VERSIONS, '1.16.1'], /as: semver/, { as: semver }],
  [['12.2023', '01.2024'], /as: date for a month/, { as: date }],
  [['Okt 23', 'Dez 23', 'Jan 24'], /with dates/, { as: date, dates: 'dmy' }],
])('%j is ambiguous, and the advice gives its order', (cells, advice, options) => {
  expectRefusal(() => detect(cells), 'AMBIGUOUS', advice);
  expect(sort(cells.toReversed(), options)).toEqual(cells);
});

test.each([[['1d', '1w', '3M', '1y']], [['6m', '1y', '18m']]])('the m of %j may be months', (cells) =>
  expectRefusal(() => detect(cells), 'AMBIGUOUS', /months, which are written mo/),
);

test.each([[['6M', '1Y', '18M']], [['$5', '€3', '£10']]])('%j stays text', (cells) =>
  expect(detect(cells)).toEqual({}),
);

test.each([
  [['96B', '4.0K', '1.2M']],
  [['45m', '3h', '12d', '2y']],
  [['Jan 24', 'Feb 23', 'Mar 12']],
  [['Jan 24', 'Feb 24', 'Mar 24']],
  [['500円', '2,000円', '10,000円']],
  [['Zero KB', '< 1 KB', '1 KB', '1 MB']],
  [['100 Mb/s', '50 MB/s', '1 Gb/s']],
  [['-$4.00', ' $-   ', '$5.00', '$1,000.00']],
  [['45 Min.', '2 Std.', '3 Tg.']],
  [['45 dk', '2 sa', '3 gün']],
  [['45 мин', '2 ч', '3 дн.', '1 г.']],
  [['12/25/2022 9:05 AM ET', '1/3/2023 1:05 AM ET']],
  [['2 яну 2024', '1 сеп 2024', '5 ное 2024']],
  [['3. Feber 2024', '2. März 2024']],
  [['ndz, 25 gru 2022 09:05', 'czw, 5 sty 2023 09:05']],
])('%j is detected, and in order', (cells) => expect(sort(cells.toReversed(), detect(cells))).toEqual(cells));

test('grams are no years', () => expect(detect(['200 г', '50 г']).as).toBe(number));
