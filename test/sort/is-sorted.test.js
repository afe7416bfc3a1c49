import { expect, test } from 'vitest';
import { isSorted, sort } from '../../src/index.js';
import { expectRefusal } from '../support/chains.js';

const cycle = [];
cycle.push(cycle);
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 1);

test.each([
  ['a cycle on its own', [cycle], undefined],
  ['a cycle that its rank alone places', [1, cycle], undefined],
  ['a cycle in a level that breaks no tie', [{ a: 1 }, { a: 2, b: cycle }], ['a', 'b']],
  ['nesting past the limit', [1, nested(2000)], undefined],
])('isSorted refuses %s, as sort does', (_, items, order) => {
  for (const form of [sort, isSorted]) expectRefusal(() => form(items, order), 'TOO_DEEP', /nest|cycl/i);
});

test('isSorted takes nesting within the limit', () => expect(isSorted([1, nested(900)])).toBe(true));
