import { type KeyTable, type Runs, wordAt } from './key-table.js';

/** A cell is eight bytes of a key, as a high and a low half, and the index of its item. */
const CELL = 3;
const WORD_BYTES = 8;
const MAX_DIGIT_BITS = 16;
/** Up to this many cells, insertion beats counting. */
const FEW = 24;

/** Sorts each run of `order` by the items' keys, and adds the runs of equal keys to `ties`. */
export function radixSort(order: Uint32Array, keys: KeyTable, runs: Runs, ties?: Runs): void {
  let longest = 0;
  for (let run = 0; run < runs.length; run += 2) longest = Math.max(longest, runs[run + 1] - runs[run]);
  const radix = new RadixSort(order, keys, longest, ties);
  for (let run = 0; run < runs.length; run += 2) radix.sort(runs[run], runs[run + 1]);
}

/**
 * A stable most-significant-digit radix sort. It works on eight bytes of each key at a time, copied beside
 * the index, so that a pass reads memory in sequence and not all over the table.
 */
class RadixSort {
  /** Two halves. A pass scatters a range from one to the same place in the other. */
  private readonly cells: Uint32Array;
  private readonly half: number;
  private readonly counts: Int32Array;
  /** Ranges still to sort, as first cell, end and key depth. A list, since keys may be deeper than the call stack. */
  private readonly pending: number[] = [];
  /** The place in `order` of the first cell. */
  private from = 0;

  constructor(
    private readonly order: Uint32Array,
    private readonly keys: KeyTable,
    capacity: number,
    private readonly ties: Runs | undefined,
  ) {
    this.half = capacity * CELL;
    this.cells = new Uint32Array(2 * this.half);
    this.counts = new Int32Array(1 << digitBits(capacity));
  }

  sort(from: number, to: number): void {
    const { cells, order, pending } = this;
    this.from = from;
    for (let at = from; at < to; at++) cells[(at - from) * CELL + 2] = order[at];
    this.load(0, (to - from) * CELL, 0);
    while (pending.length > 0) {
      const depth = pending.pop() as number;
      const end = pending.pop() as number;
      const start = pending.pop() as number;
      if (end - start <= FEW * CELL) this.insert(start, end, depth);
      else this.split(start, end, depth);
    }
  }

  /** Fills cells with the bytes at `depth`, and leaves them pending. */
  private load(start: number, end: number, depth: number): void {
    const { cells } = this;
    const { starts, out } = this.keys;
    const { view } = out;
    for (let cell = start; cell < end; cell += CELL) {
      const item = cells[cell + 2];
      cells[cell] = wordAt(view, starts[item] + depth, starts[item + 1]);
      cells[cell + 1] = wordAt(view, starts[item] + depth + 4, starts[item + 1]);
    }
    this.pending.push(start, end, depth);
  }

  /** One counting pass, on a digit that starts at the first bit in which the cells differ. */
  private split(start: number, end: number, depth: number): void {
    const { cells, counts } = this;
    let highBits = 0;
    let lowBits = 0;
    for (let cell = start, high = cells[start], low = cells[start + 1]; cell < end; cell += CELL) {
      highBits |= cells[cell] ^ high;
      lowBits |= cells[cell + 1] ^ low;
    }
    if ((highBits | lowBits) === 0) return this.descend(start, end, depth);

    const bits = digitBits((end - start) / CELL);
    const buckets = 1 << bits;
    const side = highBits === 0 ? 1 : 0;
    const skip = Math.clz32(highBits === 0 ? lowBits : highBits);
    const drop = 32 - bits;
    counts.fill(0, 0, buckets);
    for (let cell = start; cell < end; cell += CELL) {
      counts[digitOf(cells[cell + side], cells[cell + 1], skip, drop)] += CELL;
    }
    const target = start < this.half ? start + this.half : start - this.half;
    for (let bucket = 0, next = target; bucket < buckets; bucket++) {
      const count = counts[bucket];
      counts[bucket] = next;
      next += count;
    }
    for (let cell = start; cell < end; cell += CELL) {
      const digit = digitOf(cells[cell + side], cells[cell + 1], skip, drop);
      const to = counts[digit];
      counts[digit] = to + CELL;
      cells[to] = cells[cell];
      cells[to + 1] = cells[cell + 1];
      cells[to + 2] = cells[cell + 2];
    }

    // Neighbouring small buckets share one insertion sort, in which no cell leaves its bucket.
    let unsorted = target;
    let bucketStart = target;
    for (let bucket = 0; bucket < buckets; bucket++) {
      const bucketEnd = counts[bucket];
      if (bucketEnd - bucketStart > FEW * CELL) {
        this.insert(unsorted, bucketStart, depth);
        this.pending.push(bucketStart, bucketEnd, depth);
        unsorted = bucketEnd;
      }
      bucketStart = bucketEnd;
    }
    this.insert(unsorted, bucketStart, depth);
  }

  private insert(start: number, end: number, depth: number): void {
    const { cells, order } = this;
    for (let cell = start + CELL; cell < end; cell += CELL) {
      const high = cells[cell];
      const low = cells[cell + 1];
      const item = cells[cell + 2];
      let to = cell;
      for (; to > start; to -= CELL) {
        const before = cells[to - CELL];
        if (before < high || (before === high && cells[to - CELL + 1] <= low)) break;
        cells[to] = before;
        cells[to + 1] = cells[to - CELL + 1];
        cells[to + 2] = cells[to - CELL + 2];
      }
      cells[to] = high;
      cells[to + 1] = low;
      cells[to + 2] = item;
    }

    for (let cell = start, position = this.positionOf(start); cell < end;) {
      const first = cell;
      do {
        order[position++] = cells[cell + 2];
        cell += CELL;
      } while (cell < end && cells[cell + 1] === cells[first + 1] && cells[cell] === cells[first]);
      if (cell - first > CELL) this.descend(first, cell, depth);
    }
  }

  /** Goes on with cells that hold the same word. */
  private descend(start: number, end: number, depth: number): void {
    const { cells, order } = this;
    const { starts } = this.keys;
    const first = cells[start + 2];
    const length = starts[first + 1] - starts[first];
    const shared = this.sharedDepth(start, end, depth + WORD_BYTES, length);
    if (shared < length) return this.load(start, end, shared);
    // One key has ended, and none is a prefix of another, so all are equal.
    const from = this.positionOf(start);
    let position = from;
    for (let cell = start; cell < end; cell += CELL) order[position++] = cells[cell + 2];
    this.ties?.push(from, position);
  }

  /** How far all the keys agree. The span doubles, so one early difference wastes no more than was gained. */
  private sharedDepth(start: number, end: number, depth: number, firstLength: number): number {
    const { cells } = this;
    const { starts, out } = this.keys;
    const { bytes, view } = out;
    const first = starts[cells[start + 2]];
    for (let span = 32; depth < firstLength; span *= 2) {
      const wanted = Math.min(depth + span, firstLength);
      let shared = wanted;
      for (let cell = start + CELL; cell < end && shared > depth; cell += CELL) {
        const key = starts[cells[cell + 2]];
        let at = depth;
        while (at + 4 <= shared && view.getInt32(key + at) === view.getInt32(first + at)) at += 4;
        while (at < shared && bytes[key + at] === bytes[first + at]) at++;
        shared = at;
      }
      if (shared < wanted) return shared;
      depth = wanted;
    }
    return depth;
  }

  private positionOf(cell: number): number {
    return this.from + (((cell < this.half ? cell : cell - this.half) / CELL) | 0);
  }
}

/** About as many buckets as cells. */
function digitBits(count: number): number {
  return Math.min(32 - Math.clz32(count), MAX_DIGIT_BITS);
}

/** Bits from `skip` on, running over from `half` into `next`. Shifting twice makes a skip of 0 work. */
function digitOf(half: number, next: number, skip: number, drop: number): number {
  return ((half << skip) | ((next >>> 1) >>> (31 - skip))) >>> drop;
}
