import { ByteWriter } from '../bytes/writer.js';
import { Kana, PLAIN } from './shape.js';

const SEPARATOR = 1;
/** The one byte of a `WeightList` that has only plain weights. */
export const EMPTY_LIST = SEPARATOR + 1;

/** An accent can be 0, or equal to the separator. One more keeps 0 free for the end, so no key starts another. */
function writeWeight(out: ByteWriter, weight: number): void {
  out.count(weight + 1);
}

/** A weight for each letter of a text. Plain ones are only counted, until another kind follows. */
export class WeightList {
  private readonly stored = new ByteWriter();
  private count = 0;

  clear(): void {
    this.count = 0;
    if (this.stored.length > 0) this.stored.clear();
  }

  addPlain(count: number): void {
    this.count += count;
  }

  add(weight: number): void {
    this.count++;
    if (weight !== PLAIN) this.storeAll()[this.count - 1] = weight;
  }

  /** The sum wraps round at 256, as it does in Windows. */
  addToLast(weight: number): void {
    if (this.count === 0) this.add(weight);
    else this.storeAll()[this.count - 1] += weight;
  }

  reverse(): void {
    if (this.stored.length > 0) this.storeAll().subarray(0, this.count).reverse();
  }

  write(out: ByteWriter): void {
    const { bytes } = this.stored;
    let { length } = this.stored;
    while (length > 0 && bytes[length - 1] <= PLAIN) length--;
    for (let at = 0; at < length; at++) writeWeight(out, bytes[at]);
    writeWeight(out, SEPARATOR);
  }

  private storeAll(): Uint8Array {
    const { stored, count } = this;
    stored.reserve(count - stored.length);
    while (stored.length < count) stored.bytes[stored.length++] = PLAIN;
    return stored.bytes;
  }
}

interface KanaFeature {
  readonly bits: number;
  /** By the value of those bits. */
  readonly weights: Uint8Array;
  readonly end: number;
}

function feature(bits: number, weights: Record<number, number>, end: number): KanaFeature {
  return { bits, weights: Uint8Array.from({ length: bits + 1 }, (_, value) => weights[value] ?? 0), end };
}

const SIZE = feature(Kana.Small, { 0: 0xc6, [Kana.Small]: 0xc4 }, 0xff);
const REPEATING = feature(
  Kana.Repeated | Kana.Lengthened,
  { 0: 3, [Kana.Repeated]: 4, [Kana.Lengthened]: 5 },
  2,
);
const SYLLABARY = feature(Kana.Katakana, { 0: 0xe4, [Kana.Katakana]: 0xc4 }, 0xff);
const WIDTH = feature(Kana.HalfWidth, { 0: 0xc5, [Kana.HalfWidth]: 0xc4 }, 0xff);

/** The `Kana` bits of each kana of a text. A key has a list of weights for each feature. */
export class KanaList {
  private readonly stored = new ByteWriter();

  clear(): void {
    if (this.stored.length > 0) this.stored.clear();
  }

  add(bits: number): void {
    this.stored.byte(bits);
  }

  write(out: ByteWriter): void {
    if (this.stored.length === 0) return;
    out.reserve(4 * (this.stored.length + 1));
    this.writeFeature(out, SIZE);
    this.writeFeature(out, REPEATING);
    this.writeFeature(out, SYLLABARY);
    this.writeFeature(out, WIDTH);
  }

  private writeFeature(out: ByteWriter, { bits, weights, end }: KanaFeature): void {
    const { bytes } = this.stored;
    let { length } = this.stored;
    while (length > 0 && (bytes[length - 1] & bits) === 0) length--;
    const to = out.bytes;
    for (let at = 0; at < length; at++) to[out.length + at] = weights[bytes[at] & bits];
    to[out.length + length] = end;
    out.length += length + 1;
  }
}
