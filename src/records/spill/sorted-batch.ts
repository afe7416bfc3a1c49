import { ByteWriter } from '../../bytes/writer.js';
import { type Cursor, Entry } from './entry.js';

const AHEAD = 256;

/** Records, their keys and their order, as plain arrays that can go to another thread. */
export interface SortedBatch {
  readonly records: Uint8Array;
  readonly keys: Uint8Array;
  readonly recordBounds: Int32Array;
  readonly keyStarts: Int32Array;
  readonly order: ArrayLike<number>;
  /** The memory that it takes. */
  readonly bytes: number;
}

/** `readsKeys`: whether whoever takes the entries compares them. */
export function cursorOver(batch: SortedBatch, readsKeys: boolean): Cursor {
  const count = batch.order.length;
  // The bounds of the keys and records that come next in order, and a slot for what was read ahead.
  const ahead = new Int32Array(4 * AHEAD + 1);
  const entry = new Entry();
  entry.keys = writerOver(batch.keys);
  entry.records = writerOver(batch.records);
  let next = 0;
  return () => {
    if (next === count) return undefined;
    const at = 4 * (next % AHEAD);
    if (at === 0) lookAhead(batch, ahead, next, Math.min(next + AHEAD, count), readsKeys);
    next++;
    entry.keyStart = ahead[at];
    entry.keyEnd = ahead[at + 1];
    entry.start = ahead[at + 2];
    entry.end = ahead[at + 3];
    entry.values = undefined;
    return entry;
  };
}

function writerOver(bytes: Uint8Array): ByteWriter {
  return Object.assign(new ByteWriter(0), { bytes, view: new DataView(bytes.buffer) });
}

/**
 * Sorted records lie all over memory. In short loops like these the processor fetches many at once, where
 * the loop that writes them would wait for each in turn. The bytes are read only to bring them into the cache.
 */
function lookAhead(
  batch: SortedBatch,
  ahead: Int32Array,
  from: number,
  to: number,
  readsKeys: boolean,
): void {
  const { records, keys, recordBounds, keyStarts, order } = batch;
  const end = 4 * (to - from);
  let touched = 0;
  for (let place = from, at = 0; at < end; place++, at += 4) {
    ahead[at + 2] = recordBounds[2 * order[place]];
    ahead[at + 3] = recordBounds[2 * order[place] + 1];
  }
  for (let at = 0; at < end; at += 4) {
    const first = ahead[at + 2];
    const last = ahead[at + 3];
    touched |= records[first] | records[(first + last) >>> 1] | records[last];
  }
  if (readsKeys) {
    for (let place = from, at = 0; at < end; place++, at += 4) {
      ahead[at] = keyStarts[order[place]];
      ahead[at + 1] = keyStarts[order[place] + 1];
    }
    for (let at = 0; at < end; at += 4) touched |= keys[ahead[at]];
  }
  ahead[4 * AHEAD] = touched;
}
