import {
  CELL,
  CELL_KEY_BYTES,
  type Cells,
  countDigits,
  firstDifference,
  insertionSort,
  loadCells,
  placeDigits,
  scatter,
  sharedBits,
} from './cells.js';
import { DEALT_BYTES, type Distribution } from './distribute.js';
import type { KeyTable, Runs } from './key-table.js';

const MAX_DIGIT_BITS = 16;
/** Up to 24 cells, insertion beats counting. */
const FEW = 24 * CELL;

/** A plain object: code optimized for a class is thrown away whenever its last instance is collected. */
interface Work {
  readonly keys: KeyTable;
  readonly order: Uint32Array;
  readonly ties: Runs | undefined;
  /** Two halves. A pass scatters a range from one to the same place in the other. */
  readonly cells: Cells;
  readonly half: number;
  readonly places: Int32Array;
  /** Ranges still to sort, as first cell, end and key depth. A list, since keys may be deeper than the call stack. */
  readonly pending: number[];
  /** The place in `order` of the first cell. */
  from: number;
}

/**
 * Sorts each run of `order` by the items' keys, and adds the runs of equal keys to `ties`. It is a stable
 * most-significant-digit radix sort on eight bytes of each key at a time, copied beside the index, so that a
 * pass reads memory in sequence and not all over the table.
 */
export function radixSort(keys: KeyTable, { order, runs, heads }: Distribution, ties?: Runs): void {
  let longest = 0;
  for (let run = 0; run < runs.length; run += 2) longest = Math.max(longest, runs[run + 1] - runs[run]);
  const half = longest * CELL;
  const places = new Int32Array(1 << digitWidth(half));
  const work: Work = {
    keys,
    order,
    ties,
    cells: new Uint32Array(2 * half),
    half,
    places,
    pending: [],
    from: 0,
  };
  for (let run = 0; run < runs.length; run += 2) {
    work.from = runs[run];
    const end = (runs[run + 1] - work.from) * CELL;
    fillCells(work, end, heads);
    if (!heads) loadCells(work.cells, 0, end, keys, 0);
    // A head fills the low word only, as if the cell began four bytes earlier.
    work.pending.push(0, end, heads ? DEALT_BYTES - 4 : 0);
    sortPending(work);
  }
}

function fillCells({ cells, order, from }: Work, end: number, heads: Int32Array | undefined): void {
  for (let cell = 0, at = from; cell < end; cell += CELL, at++) {
    cells[cell] = 0;
    cells[cell + 1] = heads ? heads[at] : 0;
    cells[cell + 2] = order[at];
  }
}

function sortPending(work: Work): void {
  const { pending } = work;
  while (pending.length > 0) {
    const depth = pending.pop() as number;
    const end = pending.pop() as number;
    const start = pending.pop() as number;
    const skip = end - start > FEW ? sharedBits(work.cells, start, end) : 64;
    if (skip < 64) split(work, start, end, depth, skip);
    else finish(work, start, end, depth);
  }
}

/** One counting pass, on a digit that starts at the first bit in which the cells differ. */
function split(work: Work, start: number, end: number, depth: number, skip: number): void {
  const { cells, half, places } = work;
  const width = digitWidth(end - start);
  const target = start < half ? start + half : start - half;
  countDigits(cells, start, end, skip, width, places.fill(0, 0, 1 << width));
  placeDigits(places, 1 << width, target);
  scatter(cells, start, end, skip, width, places);
  finish(work, finishBuckets(work, target, 1 << width, depth), places[(1 << width) - 1], depth);
}

/**
 * Leaves large buckets pending, and returns where the last of them ends. Neighbouring small buckets share
 * one insertion sort, in which no cell leaves its bucket.
 */
function finishBuckets(work: Work, start: number, digits: number, depth: number): number {
  const { places, pending } = work;
  for (let digit = 0, bucket = start; digit < digits; bucket = places[digit++]) {
    if (places[digit] - bucket <= FEW) continue;
    finish(work, start, bucket, depth);
    start = places[digit];
    pending.push(bucket, start, depth);
  }
  return start;
}

/** Orders cells that are few, or nearly in order, and writes their items to `order`. */
function finish(work: Work, start: number, end: number, depth: number): void {
  const { cells, order, half } = work;
  insertionSort(cells, start, end);
  for (let cell = start, place = work.from + (((start % half) / CELL) | 0); cell < end;) {
    const first = cell;
    const firstPlace = place;
    do {
      order[place++] = cells[cell + 2];
      cell += CELL;
    } while (cell < end && cells[cell + 1] === cells[first + 1] && cells[cell] === cells[first]);
    if (cell - first > CELL && !goDeeper(work, first, cell, depth)) work.ties?.push(firstPlace, place);
  }
}

/** Leaves equal cells pending with later bytes of their keys, unless the keys are equal too. */
function goDeeper({ cells, keys, pending }: Work, start: number, end: number, depth: number): boolean {
  const next = firstDifference(cells, start, end, keys, depth + CELL_KEY_BYTES);
  if (next < 0) return false;
  loadCells(cells, start, end, keys, next);
  pending.push(start, end, next);
  return true;
}

/** About as many buckets as cells. */
function digitWidth(room: number): number {
  return Math.min(32 - Math.clz32(room / CELL), MAX_DIGIT_BITS);
}
