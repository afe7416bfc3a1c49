import { VarsortError } from '../errors.js';
import { type Column, checkColumnNesting } from './columns.js';
import { indices } from './comparison-sort.js';
import type { KeyTable } from './key-table.js';

/** Engines hash longer text by its length alone, and a Map holds only so many entries. */
const MAX_INTERNED_LENGTH = 1000;
const MAX_INTERNED = 1 << 23;

/** Fills `keys` for the items that `wanted` marks, or for all. */
export function writeColumnKeys(keys: KeyTable, column: Column, wanted: Uint8Array | undefined): void {
  try {
    if (column.level.hasKeys) return writeValueKeys(keys, column, wanted);
  } catch (error) {
    // Keys that outgrow the buffer are no reason to fail: their values can still be compared.
    if (!(error instanceof VarsortError && error.code === 'TOO_LARGE')) throw error;
  }
  if (!wanted) checkColumnNesting(column);
  writeOrdinalKeys(keys, column, wanted);
}

function writeValueKeys(
  { out, bounds }: KeyTable,
  { level, values }: Column,
  wanted: Uint8Array | undefined,
): void {
  out.length = 0;
  let start = 0;
  let lastText: string | undefined;
  for (let index = 0; index < values.length; index++) {
    if (wanted && wanted[index] === 0) continue;
    const value = values[index];
    // A text that repeats shares one key, however long it is.
    if (typeof value !== 'string' || value !== lastText) {
      start = out.length;
      level.write?.(out, value);
      lastText = typeof value === 'string' ? value : undefined;
    }
    bounds[2 * index] = start;
    bounds[2 * index + 1] = out.length;
  }
}

/** For a level without keys: sorts the distinct values by comparison, and keys each by its place among them. */
function writeOrdinalKeys(
  { out, bounds }: KeyTable,
  { level, values }: Column,
  wanted: Uint8Array | undefined,
): void {
  const { distinct, slots } = intern(values, wanted);
  const sorted = indices(distinct.length).sort((a, b) => level.compare(distinct[a], distinct[b]));
  const starts = new Int32Array(distinct.length);
  out.length = 0;
  out.reserve(4 * distinct.length);
  sorted.forEach((slot, place) => {
    if (place === 0 || level.compare(distinct[sorted[place - 1]], distinct[slot]) !== 0) {
      out.view.setUint32(out.length, place);
      out.length += 4;
    }
    starts[slot] = out.length - 4;
  });
  slots.forEach((slot, index) => {
    bounds[2 * index] = starts[slot];
    bounds[2 * index + 1] = starts[slot] + 4;
  });
}

function intern(
  values: readonly unknown[],
  wanted: Uint8Array | undefined,
): { distinct: unknown[]; slots: Int32Array } {
  const distinct: unknown[] = [];
  const slots = new Int32Array(values.length);
  const known = new Map<string, number>();
  for (let index = 0; index < values.length; index++) {
    if (wanted && wanted[index] === 0) continue;
    const value = values[index];
    const internable = typeof value === 'string' && value.length <= MAX_INTERNED_LENGTH;
    let slot = internable ? known.get(value) : undefined;
    if (slot === undefined) {
      slot = distinct.push(value) - 1;
      if (internable && known.size < MAX_INTERNED) known.set(value, slot);
    }
    slots[index] = slot;
  }
  return { distinct, slots };
}
