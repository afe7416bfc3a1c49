import type { Runs } from './key-table.js';

// Numbers need no keys: a number's place between the least and the greatest says which bucket it goes to.

/** A column as doubles. */
export interface Numbers {
  readonly values: Float64Array;
  /** -1 to descend. */
  readonly sign: number;
  /** Where NaN goes, if there is any. It stands for the blanks, or for itself. */
  readonly gaps: 'first' | 'last' | undefined;
}

/** Up to this many items, insertion beats dealing. */
const FEW = 16;
/** More would not stay in the processor's cache. */
const MAX_BUCKETS = 4096;
const CACHED_NUMBERS = 1 << 17;

/** Room for each item of a run while it is dealt. */
interface Room {
  readonly items: Uint32Array;
  readonly buckets: Uint16Array;
}
const roomFor = (count: number): Room => ({ items: new Uint32Array(count), buckets: new Uint16Array(count) });

// No user code runs during this sort, so these serve every call.
const shortRoom = /* @__PURE__ */ roomFor(1024);
const ends = /* @__PURE__ */ new Int32Array(MAX_BUCKETS + 1);
const extremes = /* @__PURE__ */ new Float64Array(2);
const bits = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

/** Sorts each run of `order` by the items' numbers, stably, and adds the runs of equal numbers to `ties`. */
export function numberSort(numbers: Numbers, order: Uint32Array, runs: Runs, ties?: Runs): void {
  let room = shortRoom;
  for (let run = 0; run < runs.length; run += 2) {
    let start = runs[run];
    let end = runs[run + 1];
    if (end - start > room.items.length) room = roomFor(Math.min(2 * (end - start), order.length));
    if (numbers.gaps) {
      const gaps = moveGaps(numbers, order, start, end, room.items);
      const firstGap = numbers.gaps === 'first' ? (start += gaps) - gaps : (end -= gaps);
      if (gaps > 1) ties?.push(firstGap, firstGap + gaps);
    }
    if (end - start <= FEW) insertionSort(numbers, order, start, end);
    else sortByBuckets(numbers, order, start, end, room);
    if (ties) findTies(numbers.values, order, start, end, ties);
  }
}

/** Returns how many there are. */
function moveGaps(
  { values, gaps }: Numbers,
  order: Uint32Array,
  start: number,
  end: number,
  spare: Uint32Array,
): number {
  const gapsFirst = gaps === 'first';
  let front = start;
  let back = 0;
  for (let at = start; at < end; at++) {
    const item = order[at];
    if (Number.isNaN(values[item]) === gapsFirst) order[front++] = item;
    else spare[back++] = item;
  }
  for (let at = 0; at < back; at++) order[front + at] = spare[at];
  return gapsFirst ? front - start : back;
}

function sortByBuckets(numbers: Numbers, order: Uint32Array, first: number, last: number, room: Room): void {
  // Each range is its start, its end, and whether the pass before it left most items together.
  const pending = [first, last, 0];
  while (pending.length > 0) {
    const isCrowded = pending.pop() === 1;
    const end = pending.pop() as number;
    const start = pending.pop() as number;
    const count = Math.min(end - start, MAX_BUCKETS);
    if (count < MAX_BUCKETS && order.length > CACHED_NUMBERS) prefetch(numbers.values, order, start, end);
    gather(numbers, order, start, end, room);
    if (!chooseBuckets(numbers, end - start, count, isCrowded, room)) continue;
    countBuckets(end - start, count, room);
    deal(order, start, end, count, room);
    // Neighbouring small buckets share one insertion sort, in which no item leaves its bucket.
    let unsorted = start;
    for (let bucket = 0, from = start; bucket <= count; from = ends[bucket++]) {
      if (ends[bucket] - from <= FEW) continue;
      insertionSort(numbers, order, unsorted, from);
      unsorted = ends[bucket];
      pending.push(from, unsorted, !isCrowded && 2 * (unsorted - from) > end - start ? 1 : 0);
    }
    insertionSort(numbers, order, unsorted, end);
  }
}

/** Gives each item a bucket from 0 to `count`. False if all the numbers are equal. */
function chooseBuckets(
  numbers: Numbers,
  size: number,
  count: number,
  isCrowded: boolean,
  room: Room,
): boolean {
  const least = extremes[0];
  const greatest = extremes[1];
  if (least === greatest) return false;
  // Numbers of many magnitudes crowd together on a linear scale, and infinities have no place on one.
  const byMagnitude =
    (isCrowded || greatest - least === Infinity) && magnitudeOf(least) < magnitudeOf(greatest);
  const low = byMagnitude ? magnitudeOf(least) : least;
  const span = (byMagnitude ? magnitudeOf(greatest) : greatest) - low;
  // Multiplying is quicker than dividing, but the inverse of a tiny span is infinite.
  const stretch = span < 1e-200 ? 1e200 : 1;
  const scale = count / (span * stretch);
  const { values, sign } = numbers;
  const { items, buckets } = room;
  for (let at = 0; at < size; at++) {
    const value = sign * values[items[at]];
    buckets[at] = (((byMagnitude ? magnitudeOf(value) : value) - low) * stretch * scale) | 0;
  }
  return true;
}

/** Copies a range of `order` to the room, and leaves the least and the greatest of its numbers in `extremes`. */
function gather(
  { values, sign }: Numbers,
  order: Uint32Array,
  start: number,
  end: number,
  { items }: Room,
): void {
  extremes[0] = Infinity;
  extremes[1] = -Infinity;
  for (let at = start; at < end; at++) {
    const value = sign * values[(items[at - start] = order[at])];
    if (value < extremes[0]) extremes[0] = value;
    if (value > extremes[1]) extremes[1] = value;
  }
}

/** Nearly a logarithm: the exponent of a double and the start of its fraction, with its sign. */
function magnitudeOf(value: number): number {
  bits.setFloat64(0, Math.abs(value));
  return value < 0 ? -bits.getInt32(0) : bits.getInt32(0);
}

/** In a loop with no branch the processor fetches many numbers at once. They are read only for its cache. */
function prefetch(values: Float64Array, order: Uint32Array, start: number, end: number): void {
  let sum = 0;
  for (let at = start; at < end; at++) sum += values[order[at]];
  // Stored, or the compiler would drop the loop.
  extremes[0] = sum;
}

function countBuckets(size: number, count: number, { buckets }: Room): void {
  for (let bucket = 0; bucket <= count; bucket++) ends[bucket] = 0;
  for (let at = 0; at < size; at++) ends[buckets[at]]++;
}

/** Turns the counts in `ends` into the ends of the buckets. */
function deal(order: Uint32Array, start: number, end: number, count: number, { items, buckets }: Room): void {
  for (let bucket = 0, next = start; bucket <= count; bucket++) {
    const size = ends[bucket];
    ends[bucket] = next;
    next += size;
  }
  for (let at = 0; at < end - start; at++) order[ends[buckets[at]]++] = items[at];
}

function insertionSort({ values, sign }: Numbers, order: Uint32Array, start: number, end: number): void {
  for (let at = start + 1; at < end; at++) {
    const item = order[at];
    const value = sign * values[item];
    let to = at;
    for (; to > start && sign * values[order[to - 1]] > value; to--) order[to] = order[to - 1];
    order[to] = item;
  }
}

function findTies(values: Float64Array, order: Uint32Array, start: number, end: number, ties: Runs): void {
  for (let first = start, at = start + 1; at <= end; at++) {
    if (at < end && values[order[at]] === values[order[first]]) continue;
    if (at - first > 1) ties.push(first, at);
    first = at;
  }
}
