import { Timestamp } from '@firebase/firestore/lite';
import { Temporal } from '@js-temporal/polyfill';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import * as bson from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime, Duration } from 'luxon';
import moment from 'moment';
import { describe, expect, test, vi } from 'vitest';
import { compare, excel, keyEncoder, least, sort, sortIndices, sortKey } from '../../src/index.js';
import * as presets from '../../src/kinds/presets.js';

const { hex } = keyEncoder();
const STAMP = '2024-03-05T10:20:30.400Z';
const DATE = new Date(STAMP);
const HUGE = 123456789012345678901234567891n;
const UUID = '00010203-0405-4607-8809-0a0b0c0d0eff';

class Cents {
  constructor(amount) {
    this.amount = amount;
  }
  valueOf() {
    return this.amount;
  }
}

const decimals = (name, make) => [
  [`${name}, a fraction`, make('-12.34'), -12.34],
  [`${name}, a long integer`, make(`-${HUGE}`), -HUGE],
  [`${name}, a long integer with an exponent`, make('1.5e400'), 15n * 10n ** 399n],
  [`${name}, a long fraction`, make(`${HUGE}.5`), Number(`${HUGE}.5`)],
];

describe.each([
  ...decimals('decimal.js', (text) => new Decimal(text)),
  ...decimals('big.js', (text) => new Big(text)),
  ...decimals('bignumber.js', (text) => new BigNumber(text)),
  ...decimals('Decimal128', (text) => bson.Decimal128.fromString(text)),
  ['a Decimal that is NaN', new Decimal(NaN), NaN],
  ['a Decimal too large to spell out', new Decimal('-1e9000000000'), -Infinity],
  ['Long', bson.Long.fromString('9007199254740993'), 9007199254740993n],
  ['Int32', new bson.Int32(-7), -7],
  ['Double', new bson.Double(0.5), 0.5],
  ['dayjs', dayjs(STAMP), DATE],
  ['moment', moment(STAMP), DATE],
  ['luxon', DateTime.fromISO(STAMP, { zone: 'Asia/Tokyo' }), DATE],
  ['an invalid dayjs', dayjs('no'), NaN],
  ['an invalid moment', moment.invalid(), NaN],
  ['an invalid luxon', DateTime.invalid('no'), NaN],
  ['Timestamp', Timestamp.fromDate(DATE), DATE],
  ['Instant', Temporal.Instant.from(STAMP), DATE],
  ['ZonedDateTime', Temporal.Instant.from(STAMP).toZonedDateTimeISO('America/Lima'), DATE],
  ['PlainDateTime', Temporal.PlainDateTime.from(STAMP.slice(0, -1)), DATE],
  ['PlainDate', Temporal.PlainDate.from('0044-03-15'), new Date('0044-03-15')],
  [
    'PlainDate of another calendar',
    Temporal.PlainDate.from('2024-03-05[u-ca=hebrew]'),
    new Date('2024-03-05'),
  ],
  ['PlainYearMonth', Temporal.PlainYearMonth.from('2024-03'), new Date('2024-03-01')],
  ['PlainTime', Temporal.PlainTime.from('06:00'), 0.25],
  [
    'a Temporal duration',
    Temporal.Duration.from('P1Y1M1W1DT1H1M1S'),
    Duration.fromISO('P1Y1M1W1DT1H1M1S').toMillis(),
  ],
  ['a luxon duration', Duration.fromObject({ minutes: 90 }), 5_400_000],
  ['ObjectId', new bson.ObjectId('000102030405060708090aff'), Buffer.from('000102030405060708090aff', 'hex')],
  ['UUID', new bson.UUID(UUID), Buffer.from(UUID.replaceAll('-', ''), 'hex')],
  ['URL', new URL('https://example.org/a'), 'https://example.org/a'],
  ...[5, 'a', false, 7n].map((primitive) => [`a boxed ${typeof primitive}`, Object(primitive), primitive]),
  ['an object with valueOf', new Cents(5n), 5],
])('%s', (_, object, value) => {
  test('stands for its value in every form, also inside an array', () => {
    expect([hex(object), hex([object]), sortKey(object)]).toEqual([hex(value), hex([value]), sortKey(value)]);
    expect([compare(object, value), compare({ a: value }, { a: object })]).toEqual([0, 0]);
    expect(excel.kindOf(object)).toBe(excel.kindOf(value));
    const others = [-Infinity, 0, 45_000, Infinity, 'b', true, NaN, [], null];
    for (const rest of [others, Array(10).fill(others).flat()])
      expect(sortIndices([...rest, object])).toEqual(sortIndices([...rest, value]));
  });

  test('keeps the key of release 1 under unwrap: false, and in the presets', () => {
    expect(keyEncoder({ unwrap: false }).hex(object)).toBe('18');
    for (const registry of Object.values(presets)) {
      expect([registry.kindOf(object), sortKey(object, { registry })]).toEqual([
        'other',
        [registry.kinds.length + 1],
      ]);
    }
  });
});

test('the objects themselves are returned', () => {
  const five = new Decimal(5);
  expect(sort([10, five, 1])[1]).toBe(five);
  expect(least([10, ...Array(200).fill(7), five], 1)[0]).toBe(five);
});

test('microseconds count, before 1970 too', () => {
  for (const day of ['1969-12-31', '2024-03-05']) {
    const instants = ['000001', '000002', '000999', '001000'].map((part) =>
      Temporal.Instant.from(`${day}T23:59:59.${part}Z`),
    );
    expect([...sortIndices(instants.toReversed())]).toEqual([3, 2, 1, 0]);
  }
  expect(compare(new Timestamp(1.7e9, 2000), new Timestamp(1.7e9, 1000))).toBe(1);
});

test("a user's kind sees the object first, wherever it ranks", () => {
  const registry = excel.after('text', {
    name: 'big',
    test: (value) => value instanceof Big,
    key: (big) => big.neg(),
  });
  const values = [new Decimal(1), 2, 'a', new Big(4), new Big(3)];
  expect([...sortIndices(values.toReversed(), { registry })]).toEqual([4, 3, 2, 1, 0]);
});

test("and a user's kind of dates gets the Date that an object stands for", () => {
  const registry = excel.before('number', {
    name: 'date',
    test: (value) => value instanceof Date,
    key: Number,
  });
  expect(registry.kindOf(dayjs(STAMP))).toBe('date');
});

test('an object whose method throws, or gives no number, stays in other', () => {
  class Broken {
    valueOf() {
      throw new Error('no');
    }
  }
  expect([new Broken(), new Cents('5'), new Map(), Object(Symbol())].map(hex)).toEqual(Array(4).fill('18'));
  expect(hex(new Cents(5))).toBe(hex(5));
});

test('a sort unwraps each object once', () => {
  const values = [3, 1, 2, 5, 4].map((number) =>
    Object.assign(new Cents(), { valueOf: vi.fn(() => number) }),
  );
  sort(values);
  for (const { valueOf } of values) expect(valueOf).toHaveBeenCalledOnce();
});
