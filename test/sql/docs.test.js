import { expect, test } from 'vitest';
import { orderBy, sqlOrder } from '../../src/sql/index.js';
import { documentedLimits, documentedTable } from './support/docs.js';
import { LIMITS } from './support/limits.js';

test('each row of the tables of limits has a test', () => {
  const testedWithIndexes = ['Index on the key', 'Long keys in an index'];
  expect(Object.keys(documentedLimits()).sort()).toEqual(
    [...Object.keys(LIMITS), ...testedWithIndexes].sort(),
  );
});

test.each(Object.entries(documentedTable('sql.md', 'Editions')))(
  'the lengths of %s are true',
  (row, lengths) => {
    const [form, source] = row.match(/\w+/g);
    const emit = form === 'orderBy' ? orderBy : (level, options) => sqlOrder(level, options).orderBy;
    for (const [dialect, length] of Object.entries(lengths)) {
      expect((Buffer.byteLength(emit({ by: 'v', source }, { dialect })) / 1000).toFixed(1), dialect).toBe(
        length,
      );
    }
  },
);
