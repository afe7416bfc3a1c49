import { VarsortError } from '../errors.js';

/** Offsets into a buffer of keys are kept as 32-bit integers. */
const MAX_CAPACITY = 2 ** 31 - 1;
/** Room past the last byte, so that whole words may be read or written without a bounds test. */
const SLACK = 8;
const KEPT_CAPACITY = 1 << 16;

/** Below this, `count` writes the value as it is. */
export const ONE_BYTE_COUNTS = 0xe0;

/** A growing buffer. Hot loops `reserve` once and then store into `bytes` themselves. */
export class ByteWriter {
  bytes: Uint8Array;
  view: DataView;
  length = 0;

  constructor(capacity = 56) {
    this.bytes = new Uint8Array(Math.min(capacity + SLACK, MAX_CAPACITY));
    this.view = new DataView(this.bytes.buffer);
  }

  reserve(count: number): void {
    if (this.length + count + SLACK > this.bytes.length) this.grow(this.length + count + SLACK);
  }

  byte(value: number): void {
    this.reserve(1);
    this.bytes[this.length++] = value;
  }

  /** An unsigned 32-bit integer in one to five bytes that order as the integers do. */
  count(value: number): void {
    this.reserve(5);
    const { bytes, view, length } = this;
    if (value < ONE_BYTE_COUNTS) {
      bytes[length] = value;
      this.length += 1;
    } else if (value < 0x1000) {
      view.setUint16(length, 0xe000 | value);
      this.length += 2;
    } else if (value < 0x10000) {
      bytes[length] = 0xf0;
      view.setUint16(length + 1, value);
      this.length += 3;
    } else {
      bytes[length] = 0xf1;
      view.setUint32(length + 1, value);
      this.length += 5;
    }
  }

  written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  /** Reverses the order of what was written since `start`. */
  complementFrom(start: number): void {
    const { bytes, length } = this;
    for (let at = start; at < length; at++) bytes[at] ^= 0xff;
  }

  /** Empties a long-lived writer, and lets go of the room that one huge value made it take. */
  clear(): void {
    this.length = 0;
    if (this.bytes.length > KEPT_CAPACITY) this.resize(KEPT_CAPACITY);
  }

  private grow(needed: number): void {
    if (needed > MAX_CAPACITY) throw new VarsortError('TOO_LARGE', 'The keys take more than 2 GiB.');
    this.resize(Math.min(Math.max(needed, this.bytes.length * 2), MAX_CAPACITY));
  }

  private resize(capacity: number): void {
    const bytes = new Uint8Array(capacity);
    bytes.set(this.written());
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}
