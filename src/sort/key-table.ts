import type { ByteWriter } from '../bytes/writer.js';

/** The byte keys of many items in one buffer. No key may be a prefix of another. */
export interface KeyTable {
  readonly out: ByteWriter;
  /** Item i's key runs from `bounds[2 * i]` to `bounds[2 * i + 1]`. Equal keys may share their bytes. */
  readonly bounds: Int32Array;
}
