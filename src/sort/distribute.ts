import { identity } from './comparison-sort.js';
import { type KeyTable, type Runs, wordAt } from './key-table.js';

const BUCKETS = 1 << 16;

/**
 * Deals many items into runs by the start of their keys, so that the radix sort needs working memory for the
 * longest run only. Touching fresh memory is most of what a large sort costs.
 */
export function distribute({ out, starts }: KeyTable, count: number): { order: Uint32Array; runs: Runs } {
  if (count < BUCKETS) return { order: identity(count), runs: [0, count] };
  const { view } = out;
  const first = wordAt(view, 0, starts[1]);
  let differing = 0;
  for (let item = 0; item < count; item++) differing |= first ^ wordAt(view, starts[item], starts[item + 1]);
  const skip = Math.clz32(differing);
  const bucketOf = (item: number): number => (wordAt(view, starts[item], starts[item + 1]) << skip) >>> 16;

  const places = new Int32Array(BUCKETS);
  for (let item = 0; item < count; item++) places[bucketOf(item)]++;
  const runs: Runs = [];
  for (let bucket = 0, next = 0; bucket < BUCKETS; bucket++) {
    const size = places[bucket];
    if (size > 1) runs.push(next, next + size);
    places[bucket] = next;
    next += size;
  }
  const order = new Uint32Array(count);
  for (let item = 0; item < count; item++) order[places[bucketOf(item)]++] = item;
  return { order, runs };
}
