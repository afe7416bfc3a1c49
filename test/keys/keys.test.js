import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { excel, keyEncoder, parseOrder, sortKey } from '../../src/index.js';
import { level, value } from '../support/arbitraries.js';
import { expectRefusal } from '../support/chains.js';
import golden from './golden-v1.json';
import { fromVector } from './vectors.js';

// Users store these. A failure here calls for a new format version, never for new expected values.
describe('key format 1', () => {
  test.each(golden)('keeps its bytes and its id under $order', ({ order, id, keys }) => {
    const encoder = keyEncoder(parseOrder(order));
    expect(encoder.id).toBe(id);
    expect(keys.map(([json]) => [json, encoder.hex(fromVector(json))])).toEqual(keys);
  });

  test('keeps the weights of Latin, Greek, Cyrillic and their signs', () => {
    const { bytes } = keyEncoder({ caseSensitive: true });
    const digest = createHash('sha256');
    for (const [first, last] of [
      [0, 0x377],
      [0x391, 0x3a1],
      [0x3a3, 0x52f],
      [0x1e00, 0x1eff],
      [0x2000, 0x2064],
      [0xff01, 0xff5e],
    ])
      for (let code = first; code <= last; code++) digest.update(bytes(String.fromCodePoint(code)));
    expect(digest.digest('hex').slice(0, 32)).toBe('ca3f56e92478342e50dfff6963ba3d63');
  });

  test('keeps its tuples', () => {
    const order = [{ by: 0 }, { by: 1, direction: 'desc' }, { by: 2 }, { by: 3, blanks: 'first' }, { by: 4 }];
    expect(sortKey(['Ab', 2.5, true, null, NaN], order)).toEqual([2, 'ab\x02\0\0', -1, -2.5, 3, 1, -255, 4]);
  });
});

test('a double takes at most 10 bytes, and n letters n + 4', () =>
  fc.assert(
    fc.property(fc.double(), fc.stringMatching(/^[a-zA-Z]*$/), (double, word) => {
      expect(keyEncoder().bytes(double).length).toBeLessThanOrEqual(10);
      expect(keyEncoder().bytes(word).length).toBeLessThanOrEqual(word.length + 4);
    }),
  ));

test('a tuple is flat, and starts with the rank', () =>
  fc.assert(
    fc.property(value, level, (item, options) => {
      const tuple = sortKey(item, options);
      expect(Number.isInteger(tuple[0])).toBe(true);
      expect(tuple.filter((part) => typeof part !== 'string' && !(part <= Infinity))).toEqual([]);
    }),
  ));

test('a key owns its bytes', () => {
  const { bytes } = keyEncoder({ by: (item) => (item === 'outer' ? bytes('inner').length : item) });
  const [first, second] = [bytes('outer'), bytes('a')];
  expect(first).toEqual(keyEncoder().bytes(9));
  expect(new Uint8Array(second.buffer)).toEqual(keyEncoder().bytes('a'));
});

test('the id changes with the keys, and not with how an order is spelt', () => {
  const ids = (...orders) => new Set(orders.map((order) => keyEncoder(order).id)).size;
  expect(ids('a', ['a'], { by: ['a'], direction: 'asc', natural: false, registry: excel })).toBe(1);
  expect(ids({}, 'a', { natural: true }, { registry: excel.without('text') })).toBe(4);
  expect(keyEncoder({}, { maxBytes: 8 }).id).toBe('varsort/1 [{}] maxBytes=8');
});

test('a wrong argument is named', () => {
  expectRefusal(() => keyEncoder({}, { maxBytes: 0 }), 'INVALID_ARGUMENT', /maxBytes/);
  expectRefusal(() => keyEncoder().range([1, 2]), 'INVALID_ARGUMENT', /2 values for an order of 1/);
});

test('the id changes with the fields of a kind that change its bytes', () => {
  const kind = { name: 'zero', test: (value) => value === 0, key: (zero) => [zero] };
  const ids = [{}, { topLevelOnly: true }, { recursive: true }].map(
    (fields) => keyEncoder({ registry: excel.before('number', { ...kind, ...fields }) }).id,
  );
  expect(new Set(ids).size).toBe(3);
});
