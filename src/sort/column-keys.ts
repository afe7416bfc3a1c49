import { VarsortError } from '../errors.js';
import type { Column } from './columns.js';
import type { KeyTable } from './key-table.js';

/** So many keys tell how much room all will take, with a tenth to spare. */
const SAMPLE = 1000;

/** Fills `keys` for the items that `wanted` marks, or for all. False if they outgrow the buffer. */
export function writeColumnKeys(keys: KeyTable, column: Column, wanted: Uint8Array | undefined): boolean {
  try {
    writeValueKeys(keys, column, wanted);
    return true;
  } catch (error) {
    if (error instanceof VarsortError && error.code === 'TOO_LARGE') return false;
    throw error;
  }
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
