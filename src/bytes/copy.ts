import type { ByteWriter } from './writer.js';

const SHORT_COPY = 256;

export function append(out: ByteWriter, bytes: Uint8Array): void {
  out.reserve(bytes.length);
  out.bytes.set(bytes, out.length);
  out.length += bytes.length;
}

/** Short ranges go word by word, overshooting into the slack: that beats making a view to `set` from. */
export function appendRange(out: ByteWriter, source: ByteWriter, start: number, end: number): void {
  if (end - start > SHORT_COPY) return append(out, source.bytes.subarray(start, end));
  out.reserve(end - start);
  const { view } = out;
  const from = source.view;
  for (let at = start, to = out.length; at < end; at += 8, to += 8) {
    // A double moves eight bytes at once, but a NaN may not keep its bits.
    const word = from.getFloat64(at, true);
    if (!Number.isNaN(word)) {
      view.setFloat64(to, word, true);
      continue;
    }
    view.setInt32(to, from.getInt32(at, true), true);
    view.setInt32(to + 4, from.getInt32(at + 4, true), true);
  }
  out.length += end - start;
}

/** A copy with twice the room. */
export function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}
