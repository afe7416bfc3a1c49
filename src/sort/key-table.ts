import { ByteWriter } from '../bytes/writer.js';

/** Enough for a number or a word, so that most tables never grow. */
const USUAL_KEY_BYTES = 12;

/** The byte keys of many items in one buffer. No key may be a prefix of another. */
export class KeyTable {
  readonly out: ByteWriter;
  /** Item i's key runs from `bounds[2 * i]` to `bounds[2 * i + 1]`. Equal keys may share their bytes. */
  readonly bounds: Int32Array;

  constructor(count: number) {
    this.out = new ByteWriter(count * USUAL_KEY_BYTES);
    this.bounds = new Int32Array(2 * count);
  }
}
