// Each shortcut against the plain way to the same answer.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparator, keyEncoder, sort, sortIndices } from '../../src/index.js';
import { inferValue } from '../../src/infer/infer.js';
import { level, value } from '../support/arbitraries.js';

const holds = (numRuns, ...args) => fc.assert(fc.property(...args), { numRuns });
const upTo = (maxLength, arbitrary) => fc.array(arbitrary, { maxLength, size: 'max' });

function byBytes(items, order) {
  const keys = Array.from(items, keyEncoder(order).bytes);
  return [...keys.keys()].sort((a, b) => Buffer.compare(keys[a], keys[b]));
}

const sides = fc.record({
  direction: fc.constantFrom('asc', 'desc'),
  blanks: fc.constantFrom('first', 'last'),
});
const SPREADS = [
  fc.double({ noNaN: true }),
  fc.nat(1e9).map((number) => number / 7),
  fc.integer({ min: -3, max: 3 }),
  fc.nat(40).map((steps) => steps * Number.MIN_VALUE),
  fc.nat(900).map((power) => 1 + 2 ** -(power / 17)),
  fc.oneof(
    { arbitrary: fc.nat(999), weight: 30 },
    fc.constantFrom(-0, Infinity, -Infinity, 1e300, -Number.MAX_VALUE),
  ),
];

test.each(SPREADS.map((spread, at) => [at, spread]))(
  'columns of numbers sort as their keys do: spread %i',
  (_, number) => {
    const cell = fc.oneof({ arbitrary: number, weight: 12 }, fc.constantFrom(null, undefined, new Date(0)));
    holds(
      25,
      upTo(300, fc.tuple(fc.oneof(fc.nat(2), fc.constant(null)), cell)),
      sides,
      sides,
      (rows, first, second) => {
        for (const order of [
          { ...second, by: 1 },
          [
            { ...first, by: 0 },
            { ...second, by: 1 },
          ],
        ])
          expect([...sortIndices(rows, order)]).toEqual(byBytes(rows, order));
      },
    );
    const many = fc.sample(number, 9000);
    expect([...sortIndices(many, { direction: 'desc' })]).toEqual(byBytes(many, { direction: 'desc' }));
  },
);

test('so do typed arrays, where NaN is an error and no blank', () =>
  holds(100, upTo(100, fc.oneof(fc.double(), fc.constant(NaN))), sides, (numbers, order) => {
    for (const typed of [Float64Array, Float32Array, Int16Array].map((Type) => Type.from(numbers)))
      expect([...sortIndices(typed, order)]).toEqual(byBytes(typed, order));
    expect(sort(BigInt64Array.of(2n, 1n))).toEqual([1n, 2n]);
  }));

test('a few items after sorted ones are placed stably', () =>
  holds(40, fc.array(value, { minLength: 1, maxLength: 9 }), level, fc.nat(12), (pool, options, extra) => {
    const drawn = (count) => Array.from({ length: count }, (_, at) => pool[(at * 7 + extra) % pool.length]);
    const items = [...sort(drawn(200), options), ...drawn(extra)];
    expect([...sortIndices(items, options)]).toEqual(byBytes(items, options));
  }));

test('comparing stops early only where no later character can change the answer', () => {
  const char = fc.constantFrom(
    ...'иИйкі<≮aß1029٣２-か゛がー가각ㄱก\u0e48\u0306\u0323\u0338\u3099\u11a8\u00ad\0😀→',
  );
  const text = fc.string({ unit: char, maxLength: 3 });
  const options = fc.record({
    natural: fc.boolean(),
    collation: fc.constantFrom('excel', 'codePoint', 'codeUnit'),
  });
  holds(1500, text, fc.array(text, { minLength: 8 }), options, (stem, endings, order) => {
    const texts = endings.map((ending) => stem + ending);
    const compare = comparator(order);
    expect([...texts.keys()].sort((a, b) => compare(texts[a], texts[b]))).toEqual(byBytes(texts, order));
  });
});

test('every character has the key that it has after normalizing', () => {
  const { hex } = keyEncoder({ natural: true, caseSensitive: true });
  // A soft hyphen weighs nothing, and makes the text take the long way.
  const texts = Array.from({ length: 0x10000 }, (_, code) => `и${String.fromCharCode(code)}1`);
  expect(texts.filter((text) => hex(text) !== hex(`\u00ad${text}`))).toEqual([]);
});

// The scanners take no spaces, so a space in front sends text to the patterns that define what is read.
function expectSameWithSpace(text, decimal) {
  const [quick, slow] = [text, ` ${text}`].map((cell) => inferValue(cell, { infer: 'cells', decimal }));
  expect(quick).toBe(typeof slow === 'string' ? text : slow);
}

test('amounts are scanned as the patterns read them', () => {
  const piece = fc.constantFrom('1', '0', '12', '345', '000', ',', '.', ',678', '.901', '9999999', '-', '$');
  holds(
    6000,
    fc.constantFrom('', '-', '$', '-€'),
    fc.array(piece, { minLength: 1, maxLength: 5 }),
    (lead, pieces) => {
      for (const decimal of '.,') expectSameWithSpace(lead + pieces.join(''), decimal);
    },
  );
});

test('and so are ISO stamps', () => {
  const parts = [
    ['0000', '0099', '1900', '1969', '2000', '2023', '2024', '9999', '20x4'],
    ['-00', '-01', '-02', '-03', '-04', '-12', '-13', '/02'],
    ['-00', '-01', '-28', '-29', '-30', '-31', '-32'],
    ['', 'T00:00:00', ' 23:59:59', 'T24:00:00', 'T10:60:00', 'T10:20:60', 'T10:20', '_10:20:30'],
    ['', '', '.', '.1', '.123', '.1234567', '.999999999', '.1234567891'],
    ['', 'Z', '+00:00', '-05:30', '+23:59', '+24:00', '+01:60', '+0100', 'Zx'],
  ];
  holds(10_000, fc.tuple(...parts.map((list) => fc.constantFrom(...list))), (found) =>
    expectSameWithSpace(found.join(''), '.'),
  );
});

test('a level that was compiled before is not mistaken for a like one', () => {
  const rows = [
    { a: 1, b: 2 },
    { a: 2, b: 1 },
  ];
  const first = (order) => sort(rows, order)[0].a;
  const path = ['a'];
  const Down = class {
    by = 'a';
    get direction() {
      return 'desc';
    }
  };
  expect([{ by: 'a' }, { by: 'b' }, new Down(), { by: path }].map(first)).toEqual([1, 2, 2, 1]);
  path[0] = 'b';
  expect([{ by: path }, { by: (row) => row.a }, { by: (row) => row.b }].map(first)).toEqual([2, 1, 2]);
  expect(() => first({ by: [-1] })).toThrow(/by must be/);
});
