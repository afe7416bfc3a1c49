import { DEALT_BYTES, type Distribution } from './distribute.js';
import type { KeyTable, Runs } from './key-table.js';
import {
  SLOT,
  SLOT_KEY_BYTES,
  type Slots,
  countDigits,
  firstDifference,
  insertionSort,
  loadSlots,
  placeDigits,
  scatter,
  sharedBits,
} from './slots.js';

const MAX_DIGIT_BITS = 16;
/** Up to 24 slots, insertion beats counting. */
const FEW = 24 * SLOT;

/** A plain object: code optimized for a class is thrown away whenever its last instance is collected. */
interface Work {
  readonly keys: KeyTable;
  readonly order: Uint32Array;
  readonly ties: Runs | undefined;
  /** Two halves. A pass scatters a range from one to the same place in the other. */
  readonly slots: Slots;
  readonly half: number;
  readonly places: Int32Array;
  /** Ranges still to sort, as first slot, end and key depth. A list, since keys may be deeper than the call stack. */
  readonly pending: number[];
  /** The place in `order` of the first slot. */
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
  const half = longest * SLOT;
  const places = new Int32Array(1 << digitWidth(half));
  const work: Work = {
    keys,
    order,
    ties,
    slots: new Uint32Array(2 * half),
    half,
    places,
    pending: [],
    from: 0,
  };
  for (let run = 0; run < runs.length; run += 2) {
    work.from = runs[run];
    const end = (runs[run + 1] - work.from) * SLOT;
    fillSlots(work, end, heads);
    if (!heads) loadSlots(work.slots, 0, end, keys, 0);
    // A head fills the low word only, as if the slot began four bytes earlier.
    work.pending.push(0, end, heads ? DEALT_BYTES - 4 : 0);
    sortPending(work);
  }
}

function fillSlots({ slots, order, from }: Work, end: number, heads: Int32Array | undefined): void {
  for (let slot = 0, at = from; slot < end; slot += SLOT, at++) {
    slots[slot] = 0;
    slots[slot + 1] = heads ? heads[at] : 0;
    slots[slot + 2] = order[at];
  }
}

function sortPending(work: Work): void {
  const { pending } = work;
  while (pending.length > 0) {
    const depth = pending.pop() as number;
    const end = pending.pop() as number;
    const start = pending.pop() as number;
    const skip = end - start > FEW ? sharedBits(work.slots, start, end) : 64;
    if (skip < 64) split(work, start, end, depth, skip);
    else finish(work, start, end, depth);
  }
}

/** One counting pass, on a digit that starts at the first bit in which the slots differ. */
function split(work: Work, start: number, end: number, depth: number, skip: number): void {
  const { slots, half, places } = work;
  const width = digitWidth(end - start);
  const target = start < half ? start + half : start - half;
  countDigits(slots, start, end, skip, width, places.fill(0, 0, 1 << width));
  placeDigits(places, 1 << width, target);
  scatter(slots, start, end, skip, width, places);
  finish(work, finishBuckets(work, target, 1 << width, depth), places[(1 << width) - 1], depth);
}

/**
 * Leaves large buckets pending, and returns where the last of them ends. Neighbouring small buckets share
 * one insertion sort, in which no slot leaves its bucket.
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

/** Orders slots that are few, or nearly in order, and writes their items to `order`. */
function finish(work: Work, start: number, end: number, depth: number): void {
  const { slots, order, half } = work;
  insertionSort(slots, start, end);
  for (let slot = start, place = work.from + (((start % half) / SLOT) | 0); slot < end;) {
    const first = slot;
    const firstPlace = place;
    do {
      order[place++] = slots[slot + 2];
      slot += SLOT;
    } while (slot < end && slots[slot + 1] === slots[first + 1] && slots[slot] === slots[first]);
    if (slot - first > SLOT && !goDeeper(work, first, slot, depth)) work.ties?.push(firstPlace, place);
  }
}

/** Leaves equal slots pending with later bytes of their keys, unless the keys are equal too. */
function goDeeper({ slots, keys, pending }: Work, start: number, end: number, depth: number): boolean {
  const next = firstDifference(slots, start, end, keys, depth + SLOT_KEY_BYTES);
  if (next < 0) return false;
  loadSlots(slots, start, end, keys, next);
  pending.push(start, end, next);
  return true;
}

/** About as many buckets as slots. */
function digitWidth(room: number): number {
  return Math.min(32 - Math.clz32(room / SLOT), MAX_DIGIT_BITS);
}
