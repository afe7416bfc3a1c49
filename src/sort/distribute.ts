import { identity } from './comparison-sort.js';
import { type KeyTable, type Runs, wordAt } from './key-table.js';

/** The bytes that choose a run: a rank, and two more. */
export const DEALT_BYTES = 3;
const BUCKETS = 1 << 16;

/** Items in runs that are in order among themselves, though not within. */
export interface Distribution {
  readonly order: Uint32Array;
  readonly runs: Runs;
  /** The four bytes of each key after those that its run shares, by place in `order`. */
  readonly heads?: Int32Array;
}

/** For each first byte that occurs, a number for each pair of bytes after it. First bytes are ranks, so few. */
type Buckets = (Int32Array | undefined)[];

/** Few items need no dealing, and are one run from the start. */
export function emptyDistribution(count: number): Distribution {
  return count < BUCKETS
    ? { order: identity(count), runs: [0, count] }
    : { order: new Uint32Array(count), runs: [], heads: new Int32Array(count) };
}

/**
 * Deals many items into runs by the first three bytes of their keys. The radix sort then works within the
 * processor's cache, and takes the heads of a run from one place and not from all over the table.
 */
export function distribute(keys: KeyTable, { order, runs, heads }: Distribution): void {
  if (!heads) return;
  const buckets = countItems(keys, order.length);
  placeBuckets(buckets, runs);
  dealItems(keys, buckets, order, heads);
}

function countItems({ out: { view }, starts }: KeyTable, count: number): Buckets {
  const buckets: Buckets = new Array<undefined>(256);
  for (let item = 0; item < count; item++) {
    const word = wordAt(view, starts[item], starts[item + 1]);
    (buckets[word >>> 24] ??= new Int32Array(BUCKETS))[(word >>> 8) & 0xffff]++;
  }
  return buckets;
}

/** Turns each count into the place where its run starts. */
function placeBuckets(buckets: Buckets, runs: Runs): void {
  let next = 0;
  for (const places of buckets) {
    for (let bucket = 0; places && bucket < BUCKETS; bucket++) {
      const size = places[bucket];
      if (size === 0) continue;
      if (size > 1) runs.push(next, next + size);
      places[bucket] = next;
      next += size;
    }
  }
}

function dealItems(
  { out: { view }, starts }: KeyTable,
  buckets: Buckets,
  order: Uint32Array,
  heads: Int32Array,
): void {
  for (let item = 0; item < order.length; item++) {
    const word = wordAt(view, starts[item], starts[item + 1]);
    const place = (buckets[word >>> 24] as Int32Array)[(word >>> 8) & 0xffff]++;
    order[place] = item;
    heads[place] = wordAt(view, starts[item] + DEALT_BYTES, starts[item + 1]);
  }
}
