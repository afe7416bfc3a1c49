import { ByteWriter } from '../bytes/writer.js';
import { writeColumnKeys } from './column-keys.js';
import { type Column, checkColumnNesting, indexComparator } from './columns.js';
import { binaryInsertionSort, identity, orderIfMonotonic } from './comparison-sort.js';
import { distribute, emptyDistribution } from './distribute.js';
import type { Runs } from './key-table.js';
import { radixSort } from './radix.js';

/** Up to this many items, comparing costs less than setting up buffers. */
const FEW_ITEMS = 48;
/** Enough for most keys. Room that is never written takes no memory, and the allocator keeps a generous block. */
const KEY_ROOM = 28;

/** The indices of `count` items in sorted order, by the quickest path for them. */
export function permutation(columns: readonly Column[], count: number): ArrayLike<number> {
  const order = orderByComparison(columns, count);
  // The radix path writes every key of the first level anyway.
  for (let at = order ? 0 : 1; at < columns.length; at++) checkColumnNesting(columns[at]);
  return order ?? orderByKeys(columns, count);
}

function orderByComparison(columns: readonly Column[], count: number): ArrayLike<number> | undefined {
  const compare = indexComparator(columns);
  if (count <= FEW_ITEMS) return binaryInsertionSort(count, compare);
  const isPlainComparator = columns.some(({ level }) => !level.write);
  // The sort of a plain array makes use of runs that are in order, and that of a typed array does not.
  return isPlainComparator ? [...identity(count)].sort(compare) : orderIfMonotonic(count, compare);
}

/** Level by level. A later level is written and sorted only where the earlier ones tie. */
function orderByKeys(columns: readonly Column[], count: number): Uint32Array {
  // Large buffers are taken together: each time that the engine sees them grow, it collects the whole heap.
  const keys = { out: new ByteWriter(count * KEY_ROOM), starts: new Int32Array(count + 1) };
  let unsorted = emptyDistribution(count);
  writeColumnKeys(keys, columns[0], undefined);
  distribute(keys, unsorted);
  for (let next = 1; ; next++) {
    const { order } = unsorted;
    const ties: Runs = [];
    radixSort(keys, unsorted, next < columns.length ? ties : undefined);
    if (ties.length === 0) return order;
    writeColumnKeys(keys, columns[next], itemsIn(ties, order));
    unsorted = { order, runs: ties };
  }
}

/** Marks, and not a list, so that keys are written in the order in which the values lie in memory. */
function itemsIn(runs: Runs, order: Uint32Array): Uint8Array {
  const marks = new Uint8Array(order.length);
  for (let run = 0; run < runs.length; run += 2) {
    for (let at = runs[run]; at < runs[run + 1]; at++) marks[order[at]] = 1;
  }
  return marks;
}

export function permute<T>(items: readonly T[], order: ArrayLike<number>): T[] {
  // A copy has the right storage from the start. An empty array would be made again on meeting a double.
  const result = [...items];
  for (let at = 0; at < result.length; at++) result[at] = items[order[at]];
  return result;
}
