import { toHex } from '../bytes/binary.js';
import { ByteWriter } from '../bytes/writer.js';
import { VarsortError } from '../errors.js';
import { ARRAY, checkOptions, checkValue, wholeNumber } from '../options.js';
import type { Order } from '../order/level.js';
import { encoderId } from './encoder-id.js';
import { keyedLevels } from './keyed-levels.js';

/**
 * Makes the byte keys of one order.
 *
 * @example
 * const encoder: KeyEncoder<{ name: string }> = keyEncoder('name');
 */
export interface KeyEncoder<T = unknown> {
  /** A key that memcmp orders. */
  readonly bytes: (item: T) => Uint8Array;
  /** The same key in lower-case hex, which orders as plain ASCII. */
  readonly hex: (item: T) => string;
  /** The bounds of all keys whose leading levels equal these values. */
  readonly range: (leadingValues: readonly unknown[]) => { gte: Uint8Array; lt: Uint8Array };
  /** Names the format version and the options. Store it with the keys: under another id they are stale. */
  readonly id: string;
}

/**
 * Encodes items as keys to store and index: any database that orders bytes then gives the order of `sort`.
 * `maxBytes` cuts long keys, which may make ties but never an inversion.
 *
 * @example
 * const encoder = keyEncoder();
 * encoder.hex(2) < encoder.hex('a'); // true
 */
export function keyEncoder<T, Name extends string = never>(
  order?: Order<T, Name>,
  options: { maxBytes?: number } = {},
): KeyEncoder<T> {
  checkOptions(options, { maxBytes: wholeNumber(1) });
  const { maxBytes = Infinity } = options;
  const levels = keyedLevels(order);
  let idle: ByteWriter | undefined;

  function encode<Key>(item: T, finish: (bytes: Uint8Array, start: number, end: number) => Key): Key {
    // An accessor may call this encoder, and must then get a writer of its own.
    const out = idle ?? new ByteWriter();
    idle = undefined;
    for (let at = 0; at < levels.length; at++) levels[at].write(out, levels[at].read(item));
    const key = finish(out.bytes, 0, Math.min(out.length, maxBytes));
    out.clear();
    idle = out;
    return key;
  }

  function range(leadingValues: readonly unknown[]): { gte: Uint8Array; lt: Uint8Array } {
    checkValue('leadingValues', leadingValues, ARRAY);
    if (leadingValues.length > levels.length) {
      const counts = `${leadingValues.length} values for an order of ${levels.length}`;
      throw new VarsortError('INVALID_ARGUMENT', `range takes one value a level at most, but got ${counts}.`);
    }
    const out = new ByteWriter();
    for (const [index, value] of leadingValues.entries())
      levels[index].write(out, levels[index].values.interpret(value, 0));
    const gte = copy(out.bytes, 0, Math.min(out.length, maxBytes));
    return { gte, lt: successor(gte) };
  }

  return Object.freeze({
    bytes: (item: T) => encode(item, copy),
    hex: (item: T) => encode(item, toHex),
    range,
    id: encoderId(levels, options.maxBytes),
  });
}

function copy(bytes: Uint8Array, start: number, end: number): Uint8Array {
  // For a short key a loop is several times quicker than `slice`.
  const key = new Uint8Array(end - start);
  for (let at = 0; at < key.length; at++) key[at] = bytes[start + at];
  return key;
}

/** The least bytes above all that start with `prefix`. No key starts with FF, so there always are some. */
function successor(prefix: Uint8Array): Uint8Array {
  let last = prefix.length - 1;
  while (prefix[last] === 0xff) last--;
  if (last < 0) return Uint8Array.of(0xff);
  const next = prefix.slice(0, last + 1);
  next[last]++;
  return next;
}
