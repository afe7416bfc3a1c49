import { writeNumber } from '../bytes/number.js';
import { VarsortError } from '../errors.js';
import { type Column, checkColumnNesting, indexComparator } from './columns.js';
import { identity } from './comparison-sort.js';
import type { KeyTable } from './key-table.js';

/** Engines hash longer text by its length alone, and a Map holds only so many entries. */
const MAX_INTERNED_LENGTH = 1000;
const MAX_INTERNED = 1 << 23;

/** So many keys tell how much room all will take, with a tenth to spare. */
const SAMPLE = 1000;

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
  { out, starts }: KeyTable,
  { level, values }: Column,
  wanted: Uint8Array | undefined,
): void {
  out.length = 0;
  for (let index = 0; index < values.length; index++) {
    // Growing step by step would write every key to fresh memory twice, and find out late that they do not fit.
    if (index === SAMPLE) out.reserve(1.1 * out.length * (values.length / SAMPLE));
    if (!wanted || wanted[index] === 1) level.write?.(out, values[index]);
    starts[index + 1] = out.length;
  }
}

/** For a level without keys: sorts the distinct values by comparison, and keys each by its place among them. */
function writeOrdinalKeys(keys: KeyTable, { level, values }: Column, wanted: Uint8Array | undefined): void {
  const distinct: unknown[] = [];
  const known = new Map<unknown, number>();
  const slots = Array.from(values, (value, index) => {
    if (wanted?.[index] === 0) return 0;
    const isInterned = typeof value === 'string' && value.length <= MAX_INTERNED_LENGTH;
    const slot = (isInterned ? known.get(value) : undefined) ?? distinct.push(value) - 1;
    if (isInterned && known.size < MAX_INTERNED) known.set(value, slot);
    return slot;
  });

  const compare = indexComparator([{ level, values: distinct }]);
  const places = new Uint32Array(distinct.length);
  identity(distinct.length)
    .sort(compare)
    .forEach((slot, at, sorted) => {
      places[slot] = at > 0 && compare(sorted[at - 1], slot) === 0 ? places[sorted[at - 1]] : at;
    });
  keys.out.length = 0;
  slots.forEach((slot, index) => {
    writeNumber(keys.out, places[slot]);
    keys.starts[index + 1] = keys.out.length;
  });
}
