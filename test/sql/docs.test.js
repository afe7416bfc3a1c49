import { expect, test } from 'vitest';
import { documentedLimits } from './support/docs.js';
import { LIMITS } from './support/limits.js';

test('each row of the table of limits has a test', () => {
  const testedWithIndexes = ['Index on the key', 'Long keys in an index'];
  expect(Object.keys(documentedLimits())).toEqual([...Object.keys(LIMITS), ...testedWithIndexes]);
});
