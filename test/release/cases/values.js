import { runInNewContext } from 'node:vm';
import fc from 'fast-check';

const SAMPLES = 24;

const sample = (arbitrary, count = SAMPLES) => fc.sample(arbitrary, count);
const pieces = (...list) =>
  fc.array(fc.constantFrom(...list), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(''));
const split = (text) => text.split('|');

class Point {
  constructor(x) {
    this.x = x;
  }

  get size() {
    return Math.abs(this.x);
  }
}

class Money extends Point {
  valueOf() {
    return this.x;
  }
}

class Label extends Point {
  toString() {
    return `label ${this.x}`;
  }

  toJSON() {
    return this.x;
  }
}

const latin = pieces(..."aAbeEéÉèêåäøØıİðßæÆœþz -'\u2013\x01\0\u00ad\u0301\u0327");
const digits = pieces(...'0019a-+., ٣', '10', '007', '9007199254740993', 'rc', '-beta', '.0');
const plain = fc.oneof(
  latin,
  digits,
  fc.integer({ min: -9, max: 9 }),
  fc.double(),
  fc.boolean(),
  fc.constant(null),
);
const nested = (inner) =>
  fc.oneof(
    inner,
    fc.array(inner, { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'B', 'aa', '', '😀', '\uffff'), inner, { maxKeys: 2 }),
  );

/** One value of each plain kind, among which the others take their places. */
export const LANDMARKS = [0, 2, 30_000, '', 'm', false, true, NaN, Uint8Array.of(1), [1], { a: 1 }, null];

/** Enough for the sort by keys, which short lists never reach. */
export const MANY = sample(nested(plain), 3000);

/** Values by family, so that an exception can name one family and leave the others held. */
export function families({ cellError }) {
  return {
    numbers: [...sample(fc.double()), 0, -0, 1, -1, Infinity, -Infinity, Number.MIN_VALUE, 2 ** 53],
    bigints: [...sample(fc.bigInt()), 0n, 2n, 2n ** 53n + 1n, -(2n ** 53n) - 1n, 10n ** 400n, -(10n ** 400n)],
    dates: [...sample(fc.date()), new Date(0), new Date(NaN)],
    'Latin text': sample(latin, 2 * SAMPLES),
    'other scripts': sample(pieces(...' \u00a0\t!_~’€µ¼²ａ３→😀αΣςгҐЯ中한אक\uffff𠀀', '\ud800', '\udfff')),
    'any text': sample(fc.string({ unit: 'binary' })),
    'text with digits': [...sample(digits), ...split('1.0.0-1|1.0.0-rc.1|1.0.0|t-3.50|t+2,5|2024-01')],
    'numbers as text': split(
      "007| 1.50 |1,5|1,234|1.234|12,34,567|1'234|1 234,5|-$5|5 €|(8)|12%|1e3|1e999|0x10|5-|3 kB|9007199254740993",
    ),
    'dates as text': split(
      '2024-02-29|2023-02-29|2024-01-02T03:04:05.6+01:00|02/01/2024|13/01/29|1/13/30|1.2.10|2 Jan 1970|Friday, January 2nd, 1970|March 2024|18:00|6pm|25:00',
    ),
    'words of cells and lists': split(
      'TRUE|false| true |#N/A|#div/0!|#HASH|n/a|-| |S|m|L|Sun|monday|Sept|MAY',
    ),
    'booleans and blanks': [true, undefined, false, null],
    errors: [NaN, new Error('b'), new TypeError('a'), ...['#REF!', '#N/A', '#NEW!'].map(cellError)],
    binary: [...sample(fc.uint8Array({ max: 2, maxLength: 3 })), Buffer.from([255]), new ArrayBuffer(2)],
    'arrays and objects': [...sample(nested(nested(plain))), new Array(2), Object.create(null), [[]], {}],
    'values of another realm': [
      ...runInNewContext('[new Date(5), [2], { a: 2 }, new Error(), new Uint8Array(1)]'),
    ],
    'class instances': [3, 1, 2].flatMap((x) => [new Point(x), new Label(x)]),
    'boxed primitives': [3, 1, 'b', 'a', true, false, 2n, Symbol('s')].map(Object),
    URLs: ['c', 'a', 'b'].map((path) => new URL(`https://example.org/${path}`)),
    'instances with valueOf': [3, 1, 'a', 2].map((x) => new Money(x)),
    'plain objects with valueOf': [3, 1, 2].map((x) => ({ valueOf: () => x })),
    collections: [new Map([[2, 1]]), new Map(), new Set([1]), Float64Array.of(2), Int8Array.of(1)],
    'symbols, functions and patterns': [Symbol('b'), Symbol('a'), Math.max, Math.abs, /b/, /a/],
  };
}
