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

/** Input that is in order already, forwards or backwards, needs one pass. Any other shows it within a few items. */
export function orderIfMonotonic(count: number, compare: IndexComparator): Uint32Array | undefined {
  let next = 1;
  let direction = 0;
  while (next < count && direction === 0) direction = compare(next - 1, next++);
  if (direction > 0) return orderIfDescending(count, next - 1, compare);
  for (; next < count; next++) if (compare(next - 1, next) > 0) return undefined;
  return identity(count);
}

/** Reverses the runs of ties as wholes, which keeps the sort stable. The first run ends at `firstEnd`. */
function orderIfDescending(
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
