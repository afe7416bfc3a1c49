import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { cellError, createRegistry, excel, excelFormula } from '../../src/index.js';
import { semver, size } from '../../src/readers/index.js';

const pieces = (...list) =>
  fc.array(fc.constantFrom(...list), { maxLength: 5 }).map((parts) => parts.join(''));

/** Few letters in many dresses, so that the later levels often decide. */
export const text = fc.oneof(
  pieces(..."aAb-'"),
  pieces(..."aeAEéÉèêëåøØoıiðdsßæÆœþt-'\u2013\u2212\x01\x7f\0\u00ad\u0301\u0327"),
  pieces(...' \u00a0\t\n!_~’€+<µ•¼²ａ３→😀αΣςгҐєЯ中한\uffff𠀀', '\ud800', '\udfff'),
  pieces(...'001 9a-.+', '10', '007', '9007199254740993', 'rc', '.0'),
  pieces('aaaaaaa', 'aaaaaaaa', 'b', 'é', '-'),
  fc.constantFrom(
    'TRUE',
    'false',
    '#N/A',
    '#REF!',
    '1,5',
    '1.5',
    '(2)',
    '50%',
    '02/01/2024',
    '1970-01-02',
    '6:00',
    '1.2.10',
    'v1.2.9-rc.1',
    '2 KB',
    'M',
    's',
  ),
);

const number = fc.oneof(
  fc.integer({ min: -2, max: 2 }),
  fc.double(),
  fc.constantFrom(-0, Infinity, -Infinity, Number.MAX_VALUE, Number.MIN_VALUE, 2 ** 53, -(2 ** 64), 25_570),
  fc
    .tuple(
      fc.constantFrom(0n, 2n ** 53n, 2n ** 64n, BigInt(Number.MAX_VALUE), 10n ** 400n),
      fc.bigInt(-2n, 2n),
      fc.constantFrom(1n, -1n),
    )
    .map(([near, offset, sign]) => sign * (near + offset)),
  fc.constantFrom(new Date(0), new Date(86_400_000), new Date(NaN)),
  fc.constantFrom(
    new Decimal(1),
    new Decimal('9007199254740993'),
    new Decimal(NaN),
    dayjs(0),
    Object(-1),
    Object('a'),
  ),
);

const bytes = fc.array(fc.constantFrom(0, 1, 2, 255), { maxLength: 3 }).map((list) => Uint8Array.from(list));

const scalar = fc.oneof(
  { arbitrary: text, weight: 5 },
  { arbitrary: number, weight: 3 },
  fc.constantFrom(true, false, null, undefined),
  fc.constantFrom(NaN, new Error('e'), ...['#N/A', '#REF!', '#SPILL!'].map(cellError)),
  fc.oneof(
    bytes,
    bytes.map(({ buffer }) => buffer),
    fc.constantFrom(Symbol('s'), Math.abs, new Map(), /x/),
  ),
);

const nested = (inner) =>
  fc.oneof(
    { arbitrary: scalar, weight: 6 },
    fc.sparseArray(inner, { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'B', '', '__proto__', '😀', '\uffff'), inner, { maxKeys: 2 }),
  );

export const value = nested(nested(scalar));

const registry = fc.oneof(
  fc.constant(excelFormula),
  fc.shuffledSubarray([...excel.kinds], { minLength: 5 }).map((kinds) => createRegistry(kinds)),
);

export const level = fc
  .record(
    {
      direction: fc.constantFrom('asc', 'desc'),
      blanks: fc.constantFrom('first', 'last'),
      collation: fc.constantFrom('excel', 'codePoint', 'codeUnit'),
      caseSensitive: fc.boolean(),
      natural: fc.constantFrom(true, false, 'decimal', 'version'),
      list: fc.constant(['S', 'M', 'b', 'm', '1']),
      missing: fc.constant([' A', NaN, 1]),
      unwrap: fc.boolean(),
      registry,
      reading: fc.constantFrom(
        {},
        { infer: 'numbers' },
        { infer: 'cells' },
        { infer: 'cells', dates: 'dmy' },
        { as: size },
        { as: semver },
      ),
    },
    { requiredKeys: [] },
  )
  .map(({ reading, ...options }) => ({ ...options, ...reading }));

/** An order of one to three levels, and rows for it. Rows draw on a small pool, so that levels tie. */
export const table = (maxRows) =>
  fc
    .tuple(
      fc.array(level, { minLength: 1, maxLength: 3 }),
      fc.array(value, { minLength: 2, maxLength: 40, size: 'max' }),
    )
    .chain(([levels, pool]) =>
      fc.record({
        order: fc.constant(levels.map((options, by) => ({ ...options, by }))),
        rows: fc.array(fc.tuple(...levels.map(() => fc.nat(pool.length - 1).map((at) => pool[at]))), {
          maxLength: maxRows,
          size: 'max',
        }),
      }),
    );
