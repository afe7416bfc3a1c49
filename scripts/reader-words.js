// Writes src/readers/words/ from the Unicode CLDR data in Node's Intl: node scripts/reader-words.js
//
// The tables are committed, so that no result depends on the machine. Stored keys depend on them too: a reader
// whose table changes needs a new version.
import { writeFileSync } from 'node:fs';

// Where two languages give a word different meanings, the earlier one counts.
const LOCALES =
  `en en-GB en-AU en-CA en-IN en-ZA es es-MX es-PE es-AR pt pt-PT fr fr-CA fr-CH de de-AT de-CH it nl
  sv da nb is fi et lv lt pl cs sk sl hr sr sr-Latn bg ru uk ro hu el tr ca id ms fil sw af vi th he ar ar-EG ar-SY
  ar-MA ar-DZ fa ur hi bn mr ta te ja ko zh zh-TW`.split(/\s+/);
const STYLES = ['long', 'short'];
/** Between them these take every plural form. */
const COUNTS = [0, 1, 1.5, 2, 3, 5, 11, 21, 100, 1e6];

const languageOf = (locale) => locale.split('-')[0];
const tidy = (text) =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
const list = (words) => [...new Set(words.map(tidy))].filter(Boolean).join('|');
const words = (found) =>
  list(found.filter((word) => !/\p{Nd}/u.test(word)).map((word) => word.replaceAll('İ', 'i').toLowerCase()));
const range = (length) => Array.from({ length }, (_, index) => index);

const dateParts = (locale, options, date, calendar = 'gregory') =>
  new Intl.DateTimeFormat(locale, { ...options, calendar, timeZone: 'UTC' }).formatToParts(date);

/** A part alone, and with the letters that touch it: Hebrew and Thai join a preposition to the name. */
function spellings(parts, type) {
  const at = parts.findIndex((part) => part.type === type);
  const literal = (index) => (parts[index]?.type === 'literal' ? parts[index].value : '');
  if (at < 0) return [];
  const { value } = parts[at];
  return [
    value,
    /[\p{L}\p{M}]*$/u.exec(literal(at - 1))[0] + value + /^[\p{L}\p{M}]*/u.exec(literal(at + 1))[0],
  ];
}

const LAYOUTS = [
  ...['full', 'long', 'medium'].map((dateStyle) => ({ dateStyle, timeStyle: 'short' })),
  ...STYLES.flatMap((month) => [
    { month },
    { month, year: 'numeric' },
    { month, day: 'numeric' },
    { month, year: 'numeric', day: 'numeric', weekday: month, hour: 'numeric', minute: 'numeric' },
    { weekday: month },
  ]),
];

const namesIn = (locales, type, date, calendar) =>
  locales.flatMap((locale) =>
    LAYOUTS.flatMap((layout) => spellings(dateParts(locale, layout, date, calendar), type)),
  );

function byLanguage(make) {
  const languages = [...new Set(LOCALES.map(languageOf))];
  const entries = languages.map((language) => [
    language,
    make(LOCALES.filter((locale) => languageOf(locale) === language)),
  ]);
  return Object.fromEntries(entries.filter(([, text]) => /\p{L}/u.test(text)));
}

const months = (locales, firstMonth = 0, calendar = undefined) =>
  range(12)
    .map((month) => words(namesIn(locales, 'month', Date.UTC(2024, firstMonth + month, 10), calendar)))
    .join(';');

const weekdays = (locales) =>
  words(range(7).flatMap((day) => namesIn(locales, 'weekday', Date.UTC(2024, 0, 1 + day))));

const joiners = (locales) =>
  words(
    locales
      .flatMap((locale) => LAYOUTS.flatMap((layout) => dateParts(locale, layout, Date.UTC(2024, 2, 5, 15))))
      .flatMap(({ type, value }) => (type === 'literal' ? (value.match(/[\p{L}\p{M}]+/gu) ?? []) : [])),
  );

const numberParts = (locale, options, count) => new Intl.NumberFormat(locale, options).formatToParts(count);

const unitNames = (unit, styles) =>
  words(
    LOCALES.flatMap((locale) =>
      styles.flatMap((unitDisplay) =>
        COUNTS.map((count) => numberParts(locale, { style: 'unit', unit, unitDisplay }, count))
          .filter((parts) => parts[0].type === 'integer')
          .map((parts) => parts.flatMap(({ type, value }) => (type === 'unit' ? [value] : [])).join(' ')),
      ),
    ),
  );

/** With # for the count. Some languages have a phrase with no number for one or two, which is left out. */
const relativePhrases = (unit, sign) =>
  words(
    LOCALES.flatMap((locale) =>
      COUNTS.map((count) =>
        new Intl.RelativeTimeFormat(locale)
          .formatToParts(sign * count, unit)
          .map(({ type, value }) => (type === 'literal' ? value : '#'))
          .join('')
          .replace(/#+/, '#'),
      ).filter((phrase) => phrase.includes('#')),
    ),
  );

const CODES = Intl.supportedValuesOf('currency');
const currencySymbols = LOCALES.flatMap((locale) =>
  CODES.flatMap((currency) =>
    ['symbol', 'narrowSymbol'].map(
      (currencyDisplay) =>
        numberParts(locale, { style: 'currency', currency, currencyDisplay }, 1).find(
          ({ type }) => type === 'currency',
        ).value,
    ),
  ),
).filter((symbol) => !CODES.includes(symbol) && !/\p{Sc}/u.test(symbol));

const TIME_UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'];
const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];
const byUnit = (units, make) => Object.fromEntries(units.map((unit) => [unit, make(unit)]));

function write(name, tables) {
  const head = `// Made by scripts/reader-words.js from Unicode CLDR ${process.versions.cldr} (Unicode License v3). Do not edit.\n`;
  const body = tables.map(([comment, constant, value]) => {
    const lines = Object.entries(value).map(([key, text]) => `  ${key}: '${text.replaceAll("'", '’')}',\n`);
    return `\n/** ${comment} */\nexport const ${constant} = {\n${lines.join('')}};\n`;
  });
  writeFileSync(new URL(`../src/readers/words/${name}.ts`, import.meta.url), head + body.join(''));
}

write('calendar', [
  ['Semicolons part the months, and bars their spellings.', 'MONTH_NAMES', byLanguage(months)],
  ['The months of the Solar Hijri calendar.', 'PERSIAN_MONTH_NAMES', { fa: months(['fa'], 3, 'persian') }],
  ['The days of the week, in no order.', 'WEEKDAY_NAMES', byLanguage(weekdays)],
  ['The words between the parts of a date.', 'JOINERS', byLanguage(joiners)],
]);
write('currencies', [
  [
    'ISO 4217, and the symbols that hold no currency sign.',
    'CURRENCIES',
    { codes: list(CODES), symbols: list(currencySymbols) },
  ],
]);
write('time-units', [
  [
    'As they follow a count.',
    'TIME_UNIT_NAMES',
    byUnit(['millisecond', ...TIME_UNITS], (unit) => unitNames(unit, STYLES)),
  ],
  ['With # for the count.', 'PAST_PHRASES', byUnit(TIME_UNITS, (unit) => relativePhrases(unit, -1))],
  ['With # for the count.', 'FUTURE_PHRASES', byUnit(TIME_UNITS, (unit) => relativePhrases(unit, 1))],
]);
write('size-units', [
  [
    'Each is 1024 of the one before.',
    'SIZE_UNIT_NAMES',
    byUnit(SIZE_UNITS, (unit) => unitNames(unit, STYLES)),
  ],
]);
