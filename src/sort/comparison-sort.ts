import type { IndexComparator } from './columns.js';

/** Stable, and for a few items quicker than calling back from the engine's own sort. */
export function binaryInsertionSort(count: number, compare: IndexComparator): number[] {
  const order = new Array<number>(count);
  for (let index = 0; index < count; index++) {
    let low = 0;
    for (let high = index; low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(index, order[middle]) < 0) high = middle;
      else low = middle + 1;
    }
    for (let at = index; at > low; at--) order[at] = order[at - 1];
    order[low] = index;
  }
  return order;
}

/** How many of the first items are in order. */
export function sortedLength(count: number, compare: IndexComparator): number {
  let next = 1;
  while (next < count && compare(next - 1, next) <= 0) next++;
  return next;
}

/** Places the items that follow the first `sorted` among those. `tail` is their own order, counted from the first. */
export function mergedWithTail(
  sorted: number,
  tail: ArrayLike<number>,
  compare: IndexComparator,
): Uint32Array {
  const order = new Uint32Array(sorted + tail.length);
  let next = 0;
  for (let placed = 0; placed < tail.length; placed++) {
    const item = sorted + tail[placed];
    let low = next;
    for (let high = sorted; low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(item, middle) < 0) high = middle;
      else low = middle + 1;
    }
    for (; next < low; next++) order[next + placed] = next;
    order[next + placed] = item;
  }
  for (; next < sorted; next++) order[next + tail.length] = next;
  return order;
}

/** Reverses the runs of ties as wholes, which keeps the sort stable. The first run ends at `firstEnd`. */
export function orderIfDescending(
  count: number,
  firstEnd: number,
  compare: IndexComparator,
): Uint32Array | undefined {
  const order = new Uint32Array(count);
  for (let start = 0, end = firstEnd; end <= count; end++) {
    const result = end === firstEnd || end === count ? 1 : compare(end - 1, end);
    if (result < 0) return undefined;
    if (result === 0) continue;
    for (let to = count - end; start < end;) order[to++] = start++;
  }
  return order;
}

export function identity(count: number): Uint32Array {
  const order = new Uint32Array(count);
  for (let index = 0; index < count; index++) order[index] = index;
  return order;
}
