import { expect, test } from 'vitest';
import { compareKeys, excel, keyEncoder } from '../../src/index.js';

test.each([
  ['no value', {}, [], '', 'ff'],
  ['a key of one byte', {}, [null], 'fe', 'ff'],
  ['a key of one byte, below others', {}, [NaN], '14', '15'],
  ['a key that ends with FF', {}, [-2], '113fffffffffffffff', '1140'],
  ['the first of two levels', ['a', 'b'], ['a'], '1261020000', '1261020001'],
])('the range of %s ends at the least bytes above it', (_, order, values, ...bounds) => {
  const { gte, lt } = keyEncoder(order).range(values);
  expect([gte, lt].map((bytes) => Buffer.from(bytes).toString('hex'))).toEqual(bounds);
});

test.each([
  [{}, 'varsort/1 [{}]'],
  [{ key: String }, '"text*"'],
  [{ topLevelOnly: true }, '"text*t"'],
  [{ compare: undefined }, '"text*"'],
  [{ test: (value) => value === 'a' }, '"text*"'],
])('the id marks a built-in kind whose fields %o were changed', (fields, mark) => {
  const text = excel.kinds.find(({ name }) => name === 'text');
  expect(keyEncoder({ registry: excel.replace('text', { ...text, ...fields }) }).id).toContain(mark);
});

test('a tuple comes before the longer ones that start with it', () =>
  expect([compareKeys([1], [1, 0]), compareKeys([1, 0], [1]), compareKeys([1], [1])]).toEqual([-1, 1, 0]));
