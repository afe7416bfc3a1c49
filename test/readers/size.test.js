import { expect, test } from 'vitest';
import { size } from '../../src/readers/index.js';
import { LOCALES, decimalOf } from './languages.js';

const read = (text, decimal = '.') => size.read(text, { decimal });

test.each([
  [
    512,
    ['512', '512 B', '512b', '512 bytes', '512 Byte', '512 octets', '0.5K', '.5 kB', '4096 bits', ' 512 B '],
  ],
  [
    4096,
    [
      '4.0K',
      '4k',
      '4 KB',
      '4 kB',
      '4KiB',
      '4Ki',
      '4 kilobytes',
      '4 Ko',
      '4 КБ',
      '4,096 B',
      '4 KB/s',
      '32 kbps',
    ],
  ],
  [1.5 * 2 ** 30, ['1.5G', '1.5 GB', '1.5\u00a0GiB', '1,536 MB', '1 536 MB', '１.５ ＧＢ', '+1.5 gibibytes']],
  [2 ** 40, ['1T', '1 TB']],
  [2 ** 60, ['1 EiB']],
  [-1024, ['-1 KB']],
])('%d is read from %j', (bytes, spellings) => {
  expect(spellings.map((text) => [text, read(text)])).toEqual(spellings.map((text) => [text, bytes]));
});

test.each(['KB', '5 kg', '12A', '1,5 MB', '1.2.3 MB', '$5K', '5 MB free', '5 MB 3 KB'])(
  '%j stays text',
  (text) => expect(read(text)).toBeUndefined(),
);

test.each(LOCALES.filter((locale) => locale !== 'sw'))(
  'sizes that Intl wrote in %s are read back',
  (locale) => {
    ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'].forEach((unit, power) => {
      for (const unitDisplay of ['short', 'long']) {
        const { format } = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay });
        for (const count of [3, 7.5, 1010]) {
          expect(read(format(count), decimalOf(locale)), format(count)).toBe(count * 1024 ** power);
        }
      }
    });
  },
);
