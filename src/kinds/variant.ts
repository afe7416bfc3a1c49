import { isCellError } from '../infer/cell-error.js';
import { ListMember } from '../text/custom-list.js';

/** What a value is to the built-in order. The numbers are the ranks of the `excel` registry. */
export const enum Variant {
  Listed,
  Number,
  Text,
  Boolean,
  Error,
  Binary,
  Array,
  Object,
  Other,
  Blank,
}

export function variantOf(value: unknown): Variant {
  if (typeof value === 'number') return Number.isNaN(value) ? Variant.Error : Variant.Number;
  if (typeof value === 'string') return Variant.Text;
  if (typeof value === 'boolean') return Variant.Boolean;
  if (value === null || value === undefined) return Variant.Blank;
  if (typeof value === 'object') return variantOfObject(value);
  return typeof value === 'bigint' ? Variant.Number : Variant.Other;
}

/** Goes by tags as well as `instanceof`, so that values from a frame or a vm context are recognised. */
function variantOfObject(value: object): Variant {
  try {
    if (Array.isArray(value)) return Variant.Array;
    if (value instanceof ListMember) return Variant.Listed;
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype === null || Object.getPrototypeOf(prototype) === null) return Variant.Object;
    if (isCellError(value) || value instanceof Error) return Variant.Error;
    const tag = value instanceof Date ? 'Date' : Object.prototype.toString.call(value).slice(8, -1);
    if (tag === 'Date') return Number.isNaN(timeOf(value)) ? Variant.Error : Variant.Number;
    if (tag === 'Error') return Variant.Error;
    return tag === 'Uint8Array' || tag === 'ArrayBuffer' ? Variant.Binary : Variant.Other;
  } catch {
    // A revoked proxy, or an object that only poses as a Date.
    return Variant.Other;
  }
}

export function timeOf(date: object): number {
  return Date.prototype.getTime.call(date);
}

/** No bytes for a detached buffer, or for an object that only poses as binary. */
export function bytesOf(binary: unknown): Uint8Array {
  try {
    return ArrayBuffer.isView(binary)
      ? new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength)
      : new Uint8Array(binary as ArrayBuffer);
  } catch {
    return new Uint8Array();
  }
}
