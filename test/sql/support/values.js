import fc from 'fast-check';
import { cellError } from '../../../src/index.js';
import { ERROR_CODES } from '../../../src/infer/cell-error.js';

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));

/** Every character for which the Excel collation is promised. */
export const EXACT_CHARACTERS = [
  ...'\t\n\v\f\r\u00a0',
  ...range(0x20, 0x7e),
  ...range(0xa0, 0xff).filter((char) => /\p{L}/u.test(char)),
];

/** What the second edition promises besides: every letter of Latin, Greek and Cyrillic, and punctuation. */
export const ALPHABETS = [
  ...[range(0x100, 0x2af), range(0x370, 0x4ff), range(0x1e00, 0x1fff)]
    .flat()
    .filter((char) => /(?!\p{Script=Coptic})[\p{Lu}\p{Ll}\p{Lt}\p{Lo}]/u.test(char)),
  ...range(0xa1, 0xbf).filter((char) => char !== '\u00ad'),
  ...range(0x2010, 0x2027),
  ...'×÷€−ʼʻ‹›№™→😀中文한글',
];

const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });

/** Small alphabets make the near ties that only the later tiers decide. */
export const latinText = fc.oneof(
  textOf(EXACT_CHARACTERS, 6),
  textOf("aAáÀ'- ", 4),
  textOf(['ss', 'ß', 'S', 's', 'æ', 'Æ', 'ae', 'Aé', 'þ', 'Þ', 'tH', '-'], 3),
  textOf(['0', '00', '1', '9', '10', 'a', 'Á', '-', '.'], 5),
);

export const alphabetText = fc.oneof(
  textOf([...EXACT_CHARACTERS, ...ALPHABETS], 4),
  textOf('oOóøơớợọộốôÓ’–—-', 3),
  textOf('iIıİíîĩịĳj', 3),
  textOf('еЕёЁєиИйЙіїгґѓуў’', 3),
  textOf('σςΣάαΆᾶϊΐι', 3),
  textOf(['ł', 'Ł', 'l', 'ß', 'ss', 'œ', 'oe', 'ǆ', 'dž', '1', '01', '0', '‐', ' '], 4),
  // As a Mac writes file names.
  textOf('eéÉệêйиЙïi', 3).map((text) => text.normalize('NFD')),
);

export const anyText = fc.oneof(
  latinText,
  fc.string({ unit: 'binary', maxLength: 3 }).map((text) => text.replaceAll('\0', '')),
  textOf('a\x01\x02\\\ue000\uffff😀\u{10ffff}10', 4),
);

const EDGES = [0, 1, 0.1, 5e-324, 1e-323, 2 ** -1022, 2 ** -1021, 2 ** 53, 2 ** 1023, Number.MAX_VALUE];
const powerOfTwo = fc.integer({ min: -1074, max: 1023 }).map((exponent) => 2 ** exponent);

/** Neighbours of a power of two are where a logarithm goes wrong. */
export const finiteDouble = fc
  .tuple(
    fc.oneof(fc.constantFrom(...EDGES), powerOfTwo, fc.nat(20), fc.double({ min: 0, noNaN: true })),
    fc.constantFrom(1, -1, 1 - 2 ** -53, 1 + 2 ** -52, -1 + 2 ** -53),
  )
  .map(([size, factor]) => size * factor)
  .filter(Number.isFinite);

export const error = fc.constantFrom(...ERROR_CODES).map(cellError);
export const listedText = fc.constantFrom(
  ...'Jan|JANUARY|sept|Sep|may|mon|Sunday|jan |high|High|LOW|élevé|ÉLEVÉ'.split('|'),
);

/** Text on either side of the line between a value and a word. */
export const cellText = fc.constantFrom(
  ...'| | 12 |+5|-0|.5|5.|007|1E3|1e+3|1.e2|-.5e-1|0e999|1e-999'.split('|'),
  ...'1e999|-1e999|1.8e308|1.7976931348623159e308|1.7976931348623158e308|1e|e5|.|-|+-1|1_000|0x10|nan|NaN|Infinity|inf|1.2.3|1 2|1e5x|1e9999999999'.split(
    '|',
  ),
  ...['\t5', '6\n', '\u00a07', '8\r', '\v9\f', 'true\r\n', '\t#N/A', '\t'],
  ...'TRUE|true| False |truer|#n/a| #REF! |#NOPE!'.split('|'),
);
