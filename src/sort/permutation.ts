import { writeColumnKeys } from './column-keys.js';
import { numbersOf } from './column-numbers.js';
import { type Column, type IndexComparator, checkColumnNesting, indexComparator } from './columns.js';
import {
  binaryInsertionSort,
  identity,
  mergedWithTail,
  orderIfDescending,
  sortedLength,
} from './comparison-sort.js';
import { distribute, emptyDistribution } from './distribute.js';
import { borrowKeyTable, returnKeyTable } from './key-room.js';
import type { KeyTable, Runs } from './key-table.js';
import { type Numbers, numberSort } from './number-sort.js';
import { placesOf } from './places.js';
import { radixSort } from './radix.js';

/** Up to this many items, comparing costs less than setting up buffers. */
const FEW_ITEMS = 48;
/** Up to this share of the items, finding a place for each costs less than sorting all. */
const SHORT_TAIL = 1 / 16;

/** The indices of `count` items in sorted order, by the quickest path for them. */
export function permutation(columns: readonly Column[], count: number): ArrayLike<number> {
  const numbers = count <= FEW_ITEMS && columns.length === 1 ? numbersOf(columns[0]) : undefined;
  if (numbers) return orderOfNumbers(numbers, count);
  const order = orderByComparison(columns, count);
  // The radix path writes every key of the first level anyway.
  for (let at = order ? 0 : 1; at < columns.length; at++) checkColumnNesting(columns[at]);
  return order ?? orderByLevels(columns, count);
}

export function orderOfNumbers(numbers: Numbers, count: number): Uint32Array {
  const order = identity(count);
  numberSort(numbers, order, [0, count]);
  return order;
}

function orderByComparison(columns: readonly Column[], count: number): ArrayLike<number> | undefined {
  const compare = indexComparator(columns);
  if (count <= FEW_ITEMS) return binaryInsertionSort(count, compare);
  const isPlainComparator = columns.some(({ level }) => !level.write);
  // The sort of a plain array makes use of runs that are in order, and that of a typed array does not.
  return isPlainComparator ? [...identity(count)].sort(compare) : orderIfPresorted(columns, count, compare);
}

/** Input that is in order, forwards or backwards, or but for a few items at its end, needs one pass. */
function orderIfPresorted(
  columns: readonly Column[],
  count: number,
  compare: IndexComparator,
): Uint32Array | undefined {
  const sorted = sortedLength(count, compare);
  if (sorted === count) return identity(count);
  if (count - sorted > SHORT_TAIL * count)
    return compare(0, sorted - 1) === 0 ? orderIfDescending(count, sorted, compare) : undefined;
  const tails = columns.map(({ level, values }) => ({ level, values: values.slice(sorted) }));
  return mergedWithTail(sorted, permutation(tails, count - sorted), compare);
}

/** A later level is sorted only where the earlier ones tie: as numbers, by its keys, or else by comparison. */
function orderByLevels(columns: readonly Column[], count: number): Uint32Array {
  let keys: KeyTable | undefined;
  let order: Uint32Array | undefined;
  let runs: Runs = [0, count];
  for (let at = 0; at < columns.length && runs.length > 0; at++) {
    const column = columns[at];
    const ties = at + 1 < columns.length ? [] : undefined;
    let numbers = numbersOf(column);
    const wanted = order && !numbers ? itemsIn(runs, order) : undefined;
    if (!numbers && column.level.hasKeys) {
      keys ??= borrowKeyTable(count);
      const unsorted = order ? { order, runs } : emptyDistribution(count);
      if (writeColumnKeys(keys, column, wanted)) {
        distribute(keys, unsorted);
        radixSort(keys, unsorted, ties);
        [order, runs] = [unsorted.order, ties ?? []];
        continue;
      }
    }
    if (!numbers && at === 0) checkColumnNesting(column);
    numbers ??= placesOf(column, wanted, permutation);
    numberSort(numbers, (order ??= identity(count)), runs, ties);
    runs = ties ?? [];
  }
  if (keys) returnKeyTable(keys);
  return order as Uint32Array;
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
