import { type KeyTable, wordAt } from './key-table.js';

// The loops of the radix sort. Each is a function of its own, which the engine optimizes within the first sort.

/** Each cell is eight bytes of a key, as a high and a low word, and the index of its item. */
export type Cells = Uint32Array;
export const CELL = 3;
export const CELL_KEY_BYTES = 8;

/** Gives each cell the bytes of its key at `depth`. */
export function loadCells(
  cells: Cells,
  start: number,
  end: number,
  { out, starts }: KeyTable,
  depth: number,
): void {
  const { view } = out;
  for (let cell = start; cell < end; cell += CELL) {
    const item = cells[cell + 2];
    cells[cell] = wordAt(view, starts[item] + depth, starts[item + 1]);
    cells[cell + 1] = wordAt(view, starts[item] + depth + 4, starts[item + 1]);
  }
}

/** How many leading bits all the cells share, from 0 to 64. */
export function sharedBits(cells: Cells, start: number, end: number): number {
  let high = 0;
  let low = 0;
  for (let cell = start; cell < end; cell += CELL) {
    high |= cells[cell] ^ cells[start];
    low |= cells[cell + 1] ^ cells[start + 1];
  }
  return Math.clz32(high) + (high === 0 ? Math.clz32(low) : 0);
}

/** Adds up the room that each digit's cells take. A digit is `width` bits after the first `skip`. */
export function countDigits(
  cells: Cells,
  start: number,
  end: number,
  skip: number,
  width: number,
  places: Int32Array,
): void {
  for (let cell = start; cell < end; cell += CELL) places[digitOf(cells, cell, skip, width)] += CELL;
}

/** Turns the room of each digit into the place where its cells start, from `next` on. */
export function placeDigits(places: Int32Array, digits: number, next: number): void {
  for (let digit = 0; digit < digits; digit++) {
    const room = places[digit];
    places[digit] = next;
    next += room;
  }
}

/** Moves each cell to the next place for its digit. */
export function scatter(
  cells: Cells,
  start: number,
  end: number,
  skip: number,
  width: number,
  places: Int32Array,
): void {
  for (let cell = start; cell < end; cell += CELL) {
    const digit = digitOf(cells, cell, skip, width);
    const to = places[digit];
    places[digit] = to + CELL;
    cells[to] = cells[cell];
    cells[to + 1] = cells[cell + 1];
    cells[to + 2] = cells[cell + 2];
  }
}

/** A digit may run over from the high word into the low. Shifts count modulo 32, so the low word takes two. */
function digitOf(cells: Cells, cell: number, skip: number, width: number): number {
  return ((cells[cell + (skip >> 5)] << skip) | ((cells[cell + 1] >>> 1) >>> (31 - skip))) >>> (32 - width);
}

export function insertionSort(cells: Cells, start: number, end: number): void {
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
}

/**
 * Where keys that agree up to `depth` first differ, or -1 if they are equal: none is a prefix of another, so
 * they are once the first has ended. The span doubles, so an early difference wastes no more than was gained.
 */
export function firstDifference(
  cells: Cells,
  start: number,
  end: number,
  { out, starts }: KeyTable,
  depth: number,
): number {
  const { bytes, view } = out;
  const first = starts[cells[start + 2]];
  const firstLength = starts[cells[start + 2] + 1] - first;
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
  return -1;
}
