import { exactNumber } from '../infer/exact-number.js';
import { PreciseDate } from './precise-date.js';
import { TEMPORAL } from './temporal.js';
import { Variant, variantOf } from './variant.js';

/** Known only by its shape, which is tested before any of this is used. */
interface Foreign {
  readonly _bsontype?: string;
  readonly __isLong__?: boolean;
  readonly href: string;
  readonly buffer: Uint8Array;
  readonly position: number;
  readonly seconds: number;
  readonly nanoseconds: number;
  toString(): string;
  valueOf(): unknown;
  toExponential(): string;
  toHexString(): string;
  asMilliseconds(): number;
}

/** Gives the built-in value that an object stands for, or undefined. */
export type Unwrapper = (value: never) => unknown;

/** By prototype. Null for the classes that are built-in values already. */
const unwrappers = new WeakMap<object, Unwrapper | null>();

export function unwrapperOf(value: object): Unwrapper | null {
  try {
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype === null) return null;
    let unwrapper = unwrappers.get(prototype);
    if (unwrapper === undefined) unwrappers.set(prototype, (unwrapper = recognise(value as Foreign)));
    return unwrapper;
  } catch {
    // A revoked proxy, or a getter that throws.
    return null;
  }
}

/** An object whose method throws stays as it is, in `other`. */
export function unwrap(value: object, unwrapper: Unwrapper): unknown {
  try {
    return unwrapper(value as never) ?? value;
  } catch {
    return value;
  }
}

function recognise(sample: Foreign): Unwrapper | null {
  if (variantOf(sample) !== Variant.Other || sample instanceof Date) return null;
  const has = (...methods: string[]): boolean =>
    methods.every((name) => typeof sample[name as keyof Foreign] === 'function');
  const tag = Object.prototype.toString.call(sample).slice(8, -1);

  if (Object.hasOwn(TEMPORAL, tag)) return TEMPORAL[tag];
  if (tag === 'URL') return (url: Foreign) => url.href;
  if (tag === 'String' || tag === 'Boolean') return (boxed: Foreign) => boxed.valueOf();
  if (sample._bsontype === 'Decimal128' || sample._bsontype === 'Long' || sample.__isLong__)
    return (number: Foreign) => exactNumber(number.toString());
  if (/^ObjectI[dD]$/.test(sample._bsontype ?? '')) return (id: Foreign) => bytesOfHex(id.toHexString());
  // A UUID is one of these.
  if (sample._bsontype === 'Binary') return (binary: Foreign) => binary.buffer.subarray(0, binary.position);
  // decimal.js, big.js and bignumber.js. Their other texts depend on settings, or spell out a huge exponent.
  if (has('toExponential', 'plus', 'times'))
    return (decimal: Foreign) => exactNumber(decimal.toExponential());
  // dayjs and moment, and then luxon.
  if (has('toDate', 'unix', 'isValid') || has('toJSDate', 'toMillis'))
    return (date: Foreign) => new Date(date.valueOf() as number);
  if (has('toDate', 'toMillis') && 'nanoseconds' in sample) return dateOfTimestamp;
  if (has('asMilliseconds')) return (duration: Foreign) => duration.asMilliseconds();
  return numericValueOf;
}

function dateOfTimestamp({ seconds, nanoseconds }: Foreign): Date {
  return new PreciseDate(seconds * 1000 + Math.floor(nanoseconds / 1e6), (nanoseconds % 1e6) / 1e6);
}

function numericValueOf(value: Foreign): unknown {
  const primitive = value.valueOf();
  return typeof primitive === 'number' || typeof primitive === 'bigint' ? primitive : undefined;
}

function bytesOfHex(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length >> 1);
  for (let at = 0; at < bytes.length; at++) bytes[at] = parseInt(hex.slice(2 * at, 2 * at + 2), 16);
  return bytes;
}
