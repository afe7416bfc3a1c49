import { describe, expect, test } from 'vitest';
import { sortKey } from '../../src/index.js';

describe.each(['constructor', 'toString', '__proto__'])(
  'the property %s, which every object inherits,',
  (name) => {
    test.each([{}, [], 'text', null])('is a blank in %j', (item) => {
      expect(sortKey(item, name)).toEqual(sortKey(null));
      expect(sortKey({ inner: item }, { by: ['inner', name] })).toEqual(sortKey(null));
    });

    test('is read where a row has its own', () => expect(sortKey({ [name]: 5 }, name)).toEqual(sortKey(5)));
  },
);

test('a getter of a class is read, though it is inherited', () => {
  class Square {
    get area() {
      return 4;
    }
  }
  expect(sortKey(new Square(), 'area')).toEqual(sortKey(4));
});
