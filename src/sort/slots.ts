import { type KeyTable, wordAt } from './key-table.js';

// The loops of the radix sort. Each is a function of its own, which the engine optimizes within the first sort.

/** Each slot is eight bytes of a key, as a high and a low word, and the index of its item. */
export type Slots = Uint32Array;
export const SLOT = 3;
export const SLOT_KEY_BYTES = 8;

/** Gives each slot the bytes of its key at `depth`. */
export function loadSlots(
  slots: Slots,
  start: number,
  end: number,
  { out, starts }: KeyTable,
  depth: number,
): void {
  const { view } = out;
  for (let slot = start; slot < end; slot += SLOT) {
    const item = slots[slot + 2];
    slots[slot] = wordAt(view, starts[item] + depth, starts[item + 1]);
    slots[slot + 1] = wordAt(view, starts[item] + depth + 4, starts[item + 1]);
  }
}

/** How many leading bits all the slots share, from 0 to 64. */
export function sharedBits(slots: Slots, start: number, end: number): number {
  let high = 0;
  let low = 0;
  for (let slot = start; slot < end; slot += SLOT) {
    high |= slots[slot] ^ slots[start];
    low |= slots[slot + 1] ^ slots[start + 1];
  }
  return Math.clz32(high) + (high === 0 ? Math.clz32(low) : 0);
}

/** Adds up the room that each digit's slots take. A digit is `width` bits after the first `skip`. */
export function countDigits(
  slots: Slots,
  start: number,
  end: number,
  skip: number,
  width: number,
  places: Int32Array,
): void {
  for (let slot = start; slot < end; slot += SLOT) places[digitOf(slots, slot, skip, width)] += SLOT;
}

/** Turns the room of each digit into the place where its slots start, from `next` on. */
export function placeDigits(places: Int32Array, digits: number, next: number): void {
  for (let digit = 0; digit < digits; digit++) {
    const room = places[digit];
    places[digit] = next;
    next += room;
  }
}

/** Moves each slot to the next place for its digit. */
export function scatter(
  slots: Slots,
  start: number,
  end: number,
  skip: number,
  width: number,
  places: Int32Array,
): void {
  for (let slot = start; slot < end; slot += SLOT) {
    const digit = digitOf(slots, slot, skip, width);
    const to = places[digit];
    places[digit] = to + SLOT;
    slots[to] = slots[slot];
    slots[to + 1] = slots[slot + 1];
    slots[to + 2] = slots[slot + 2];
  }
}

/** A digit may run over from the high word into the low. Shifts count modulo 32, so the low word takes two. */
function digitOf(slots: Slots, slot: number, skip: number, width: number): number {
  return ((slots[slot + (skip >> 5)] << skip) | ((slots[slot + 1] >>> 1) >>> (31 - skip))) >>> (32 - width);
}

export function insertionSort(slots: Slots, start: number, end: number): void {
  for (let slot = start + SLOT; slot < end; slot += SLOT) {
    const high = slots[slot];
    const low = slots[slot + 1];
    const item = slots[slot + 2];
    let to = slot;
    for (; to > start; to -= SLOT) {
      const before = slots[to - SLOT];
      if (before < high || (before === high && slots[to - SLOT + 1] <= low)) break;
      slots[to] = before;
      slots[to + 1] = slots[to - SLOT + 1];
      slots[to + 2] = slots[to - SLOT + 2];
    }
    slots[to] = high;
    slots[to + 1] = low;
    slots[to + 2] = item;
  }
}

/**
 * Where keys that agree up to `depth` first differ, or -1 if they are equal: none is a prefix of another, so
 * they are once the first has ended. The span doubles, so an early difference wastes no more than was gained.
 */
export function firstDifference(
  slots: Slots,
  start: number,
  end: number,
  { out, starts }: KeyTable,
  depth: number,
): number {
  const { bytes, view } = out;
  const first = starts[slots[start + 2]];
  const firstLength = starts[slots[start + 2] + 1] - first;
  for (let span = 32; depth < firstLength; span *= 2) {
    const wanted = Math.min(depth + span, firstLength);
    let shared = wanted;
    for (let slot = start + SLOT; slot < end && shared > depth; slot += SLOT) {
      const key = starts[slots[slot + 2]];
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
