import { ByteWriter } from '../bytes/writer.js';
import type { KeyTable } from './key-table.js';

/** Enough for most keys. Room that is never written takes no memory. */
const KEY_ROOM = 32;

/**
 * The buffers of the last sort, until the collector wants them. New ones would make it collect the whole heap
 * every few sorts, as it does whenever buffers have grown by some tens of megabytes.
 */
let spare: WeakRef<KeyTable> | undefined;

export function borrowKeyTable(count: number): KeyTable {
  const table = spare?.deref();
  // A kind's function may sort too, and must then get a table of its own.
  spare = undefined;
  return table && table.starts.length > count
    ? table
    : { out: new ByteWriter(count * KEY_ROOM), starts: new Int32Array(count + 1) };
}

export function returnKeyTable(table: KeyTable): void {
  // Some runtimes, such as Cloudflare's, may lack WeakRef.
  if (typeof WeakRef === 'function') spare = new WeakRef(table);
}
