import { Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { mergeSorted, sort, sortedIndex } from '../../src/index.js';
import { table } from '../support/arbitraries.js';
import { expectRefusal } from '../support/chains.js';

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

test('inserting each row at its sortedIndex is a stable sort', () =>
  fc.assert(
    fc.property(table(30), ({ rows, order }) => {
      const sorted = [];
      for (const row of rows) sorted.splice(sortedIndex(sorted, row, order), 0, row);
      const places = (found) => found.map((row) => rows.indexOf(row));
      expect(places(sorted)).toEqual(places(sort(rows, order)));
    }),
  ));

test('sortedIndex reads a logarithm of the items', () => {
  const by = vi.fn((number) => number);
  expect(
    sortedIndex(
      Float64Array.from({ length: 65_535 }, (_, at) => at),
      1000.5,
      { by },
    ),
  ).toBe(1001);
  expect(by).toHaveBeenCalledTimes(17);
});

test('merging the sorted pieces of a table is a stable sort, at once or async', () =>
  fc.assert(
    fc.asyncProperty(table(40), fc.integer({ min: 1, max: 9 }), async ({ rows, order }, size) => {
      const pieces = [[]];
      for (let at = 0; at < rows.length; at += size) pieces.push(sort(rows.slice(at, at + size), order));
      const places = (found) => found.map((row) => rows.indexOf(row));
      const expected = places(sort(rows, order));
      expect(places([...mergeSorted(pieces, order)])).toEqual(expected);
      const mixed = pieces.map((piece, at) => (at % 2 === 0 ? Readable.from(piece) : piece));
      expect(places(await collect(mergeSorted(mixed, order)))).toEqual(expected);
    }),
  ));

test('a merge takes only what it needs, and closes its sources when it is left', async () => {
  const log = [];
  function* multiples(step) {
    try {
      for (let number = step; ; number += step) yield (log.push(number), number);
    } finally {
      log.push('closed');
    }
  }
  const merged = mergeSorted([multiples(2), multiples(5)]);
  expect(log).toEqual([]);
  const [first, second] = merged;
  expect([first, second, log]).toEqual([2, 4, [2, 5, 4, 'closed', 'closed']]);

  const stream = Readable.from([1, 2, 3]);
  for await (const item of mergeSorted([stream])) if (item === 1) break;
  expect(stream.destroyed).toBe(true);
});

test('a source that is out of order is named', async () => {
  const message = /sources\[1\] is out of order: its item at index 2/;
  expectRefusal(() => [...mergeSorted([[1], [1, 3, 2]])], 'BAD_INPUT', message);
  await expect(collect(mergeSorted([[1], Readable.from([1, 3, 2])]))).rejects.toThrow(message);
});

test('a wrong call is refused at once', () => {
  expectRefusal(() => mergeSorted([1, 2]), 'INVALID_ARGUMENT', /sources\[0\] must be/);
  expectRefusal(() => mergeSorted([[1]], [[2]]), 'INVALID_ORDER', /A level is/);
  expectRefusal(() => sortedIndex(new Set(), 1), 'INVALID_ARGUMENT', /sorted must be an array/);
});
