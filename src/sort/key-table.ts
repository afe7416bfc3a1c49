import type { ByteWriter } from '../bytes/writer.js';

/** The byte keys of many items in one buffer. No key may be a prefix of another. */
export interface KeyTable {
  readonly out: ByteWriter;
  /** Item i's key runs from `starts[i]` to `starts[i + 1]`. */
  readonly starts: Int32Array;
}

/** Stretches of an order that are not sorted yet, each as its start and its end. */
export type Runs = number[];

/** The four bytes of a key at `at`, with zeros from `end` on. */
export function wordAt(view: DataView, at: number, end: number): number {
  const left = end - at;
  return view.getInt32(at) & (left >= 4 ? -1 : left <= 0 ? 0 : ~(-1 >>> (8 * left)));
}
