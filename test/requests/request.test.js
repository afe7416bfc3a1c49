import { expect, test } from 'vitest';
import { parseOrder, sort } from '../../src/index.js';
import { size } from '../../src/readers/index.js';
import { expectRefusal } from '../support/chains.js';

const columns = ['name', 'age', 'home.zip', '-odd', 'a,b', '[x]'];
const AGE_THEN_NAME = [{ by: 'age', direction: 'desc' }, { by: 'name' }];

test.each([
  ['-age,name', AGE_THEN_NAME],
  [' age:desc , name,', AGE_THEN_NAME],
  ['age DESC, name', AGE_THEN_NAME],
  [['-age', 'name'], AGE_THEN_NAME],
  [JSON.stringify(AGE_THEN_NAME), AGE_THEN_NAME],
  ['["-age","name"]', AGE_THEN_NAME],
  ['+age', [{ by: 'age', direction: 'asc' }]],
  [{ by: ['home', 'zip'], blanks: 'first' }, [{ by: 'home.zip', blanks: 'first' }]],
  ...['-odd', 'a,b', '[x]'].map((by) => [by, [{ by }]]),
  ['--odd', [{ by: '-odd', direction: 'desc' }]],
  ...['', undefined, null, []].map((nothing) => [nothing, []]),
])('with columns, %j is read', (request, order) => expect(parseOrder(request, { columns })).toEqual(order));

test('a map gives each public name its level, under the direction asked for', () => {
  const map = { size: { by: (file) => file.bytes, as: size, direction: 'desc' } };
  const files = [{ bytes: '2 KB' }, { bytes: '1 MB' }, { bytes: '3 B' }];
  const sorted = (request) => sort(files, parseOrder(request, { columns: map })).map(({ bytes }) => bytes);
  expect(sorted('size')).toEqual(['1 MB', '2 KB', '3 B']);
  expect(sorted('size:asc')).toEqual(['3 B', '2 KB', '1 MB']);
  expect(sorted('')).toEqual(['2 KB', '1 MB', '3 B']);
});

test.each([
  ['-agee', 'UNKNOWN_COLUMN', /"agee". Did you mean "age"/],
  ['constructor', 'UNKNOWN_COLUMN', /No column/],
  [{ by: ['name', 'length'] }, 'UNKNOWN_COLUMN', /name.length/],
  [{ direction: 'desc' }, 'INVALID_ORDER', /must name a column/],
  [{ by: 'age', source: 'json' }, 'INVALID_ORDER', /source is not an option/],
  [[['age']], 'INVALID_ORDER', /order\[0\] must be/],
  [{ by: 'age', dates: 'dmy' }, 'INVALID_ORDER', /order\[0\]: dates needs/],
  ['age,'.repeat(65), 'TOO_LARGE', /64 levels/],
  [Array(65).fill('age'), 'TOO_LARGE', /64 levels/],
  [{ by: 'age', list: Array(1001).fill('a') }, 'TOO_LARGE', /1000 entries/],
  [{ by: 'age', missing: ['a'.repeat(70_000)] }, 'TOO_LARGE', /characters/],
  [' '.repeat(70_000), 'TOO_LARGE', /characters/],
])('refusal %# names its cause', (request, code, message) => {
  for (const allowed of [columns, Object.fromEntries(columns.map((name) => [name, {}]))])
    expectRefusal(() => parseOrder(request, { columns: allowed }), code, message);
});

test('without columns a text is one name, however many levels there are', () => {
  expect(['-age,name', '"a"'].map(parseOrder)).toEqual(['-age,name', 'a']);
  expect(parseOrder(Array(65).fill('a'))).toHaveLength(65);
});

test('JSON names a reader, and holds missing and unwrap', () => {
  const options = { missing: ['-', -1], unwrap: false };
  expect(parseOrder(JSON.stringify({ as: 'size', ...options }))).toEqual({ as: size, ...options });
  expectRefusal(() => parseOrder({ as: 'sise' }), 'INVALID_ORDER', /order.as must be one of "size"/);
  expectRefusal(() => parseOrder({ collation: 'windows-sv' }), 'INVALID_ORDER', /collations: /);
});
