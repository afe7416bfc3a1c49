import fc from 'fast-check';
import { expect, test } from 'vitest';
import { number } from '../../src/readers/index.js';
import { LOCALES, decimalOf } from './languages.js';

const read = (text, decimal = '.') => number.read(text, { decimal });

test.each([
  [
    1234.5,
    ['1,234.50', '$1,234.50', 'USD 1,234.50', '1234.5USD', 'usd 1234.5', 'US$ 1,234.5', "CHF 1'234.50"],
  ],
  [
    1234.5,
    [
      'Rs.1,234.50',
      'Rs. 1,234.50',
      '1 234.50 zł',
      '1,234.5 kg',
      '1234.5 m²',
      '1234.5 m2',
      '1234.5 L/100km',
      '1234.5°C',
      '1234.5 km/h',
    ],
  ],
  [1234.5, ['１，２３４．５', '١٬٢٣٤٫٥', '१,२३४.५', '1.2345K', '$1.2345k', ' +1234.5 kr. ']],
  [
    -20,
    [
      '20-',
      '20.00-',
      '20.00 -',
      '-R$ 20',
      'R$ -20',
      'USD-20',
      '(USD 20)',
      '(20 kr)',
      '20- EUR',
      '20 EUR-',
      '−20 °C',
    ],
  ],
  [20, ['20,-', 'kr 20,-', 'CHF 20.–', '20:-', '20th', "20'", '20円', '20m']],
  [0.125, ['12.5%', '%12.5', '١٢٫٥٪', '.125 in']],
  [1_200_000, ['$1.2M', '£1.2m', '1.2 million', '1.2 Mio. €', '120万', '120万円', '12 lakh']],
  [12345678901234567891n, ['USD 12345678901234567891']],
  [Infinity, ['inf', '+Inf', 'Infinity', '∞']],
  [-Infinity, ['-inf', '-Infinity', '−∞']],
])('%s is read from %j', (value, spellings) => {
  expect(spellings.map((text) => [text, read(text)])).toEqual(spellings.map((text) => [text, value]));
});

test.each([
  'NaN',
  'MAR1',
  'item 5',
  '1.2.3',
  '1,23 kg',
  '5-7',
  '-5-',
  '(5',
  '7-Eleven',
  '5 ft 3',
  'USD',
  'info',
  '0x10',
])('%j stays text', (text) => expect(read(text)).toBeUndefined());

const cents = fc.sample(fc.integer({ min: -1e9, max: 1e9 }), 20);

test.each(LOCALES)('amounts that Intl wrote in %s are read back', (locale) => {
  const money = (currency, more) => ({ style: 'currency', currency, minimumFractionDigits: 2, ...more });
  const layouts = [
    {},
    ...['USD', 'EUR', 'JPY', 'CNY', 'BRL', 'SEK', 'DKK', 'PLN', 'CZK', 'CHF', 'INR', 'EGP', 'XOF'].map(
      (code) => money(code),
    ),
    money('ZAR', { currencyDisplay: 'narrowSymbol' }),
    money('GBP', { currencyDisplay: 'code', currencySign: 'accounting' }),
    { style: 'percent' },
    // Swahili puts a unit's name first.
    ...(locale === 'sw'
      ? []
      : [money('USD', { currencyDisplay: 'name' }), { style: 'unit', unit: 'kilogram' }]),
  ];
  const misread = layouts.flatMap((layout) => {
    const { format } = new Intl.NumberFormat(locale, layout);
    const isMisread = (value) => read(format(value), decimalOf(locale)) !== value;
    return cents
      .map((count) => count / 100)
      .filter(isMisread)
      .slice(0, 1)
      .map(format);
  });
  expect(misread).toEqual([]);
});
