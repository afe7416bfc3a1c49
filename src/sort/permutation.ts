import { ByteWriter } from '../bytes/writer.js';
import { writeColumnKeys } from './column-keys.js';
import { type Column, checkColumnNesting, indexComparator } from './columns.js';
import { binaryInsertionSort, identity, indices, orderIfMonotonic } from './comparison-sort.js';
import { RadixSort } from './radix.js';

/** Up to this many items, comparing costs less than setting up buffers. */
const FEW_ITEMS = 48;
/** Enough for a number or a word, so that most buffers of keys never grow. */
const USUAL_KEY_BYTES = 12;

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
  return isPlainComparator ? indices(count).sort(compare) : orderIfMonotonic(count, compare);
}

/** Level by level. A later level is written and sorted only where the earlier ones tie. */
function orderByKeys(columns: readonly Column[], count: number): Uint32Array {
  const order = identity(count);
  const keys = { out: new ByteWriter(count * USUAL_KEY_BYTES), bounds: new Int32Array(2 * count) };
  const radix = new RadixSort(order, keys);
  let runs = [0, count];
  for (let at = 0; at < columns.length && runs.length > 0; at++) {
    writeColumnKeys(keys, columns[at], at === 0 ? undefined : itemsIn(runs, order));
    const ties = at + 1 < columns.length ? [] : undefined;
    for (let run = 0; run < runs.length; run += 2) radix.sort(runs[run], runs[run + 1], ties);
    runs = ties ?? [];
  }
  return order;
}

/** Marks, and not a list, so that keys are written in the order in which the values lie in memory. */
function itemsIn(runs: readonly number[], order: Uint32Array): Uint8Array {
  const marks = new Uint8Array(order.length);
  for (let run = 0; run < runs.length; run += 2) {
    for (let at = runs[run]; at < runs[run + 1]; at++) marks[order[at]] = 1;
  }
  return marks;
}

export function permute<T>(items: readonly T[], order: ArrayLike<number>, count = order.length): T[] {
  const result = new Array<T>(count);
  for (let at = 0; at < count; at++) result[at] = items[order[at]];
  return result;
}
