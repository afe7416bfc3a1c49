import type { ByteWriter } from './writer.js';

/** memcmp, with a prefix first. */
export function compareBytes(
  a: Uint8Array,
  aStart: number,
  aEnd: number,
  b: Uint8Array,
  bStart: number,
  bEnd: number,
): number {
  for (; aStart < aEnd && bStart < bEnd; aStart++, bStart++) {
    if (a[aStart] !== b[bStart]) return a[aStart] < b[bStart] ? -1 : 1;
  }
  return aStart < aEnd ? 1 : bStart < bEnd ? -1 : 0;
}

/** Ends with 00, which the escape of 00 and 01 keeps from occurring earlier. */
export function writeBinary(out: ByteWriter, bytes: Uint8Array): void {
  for (const byte of bytes) {
    if (byte <= 1) out.byte(1);
    out.byte(byte <= 1 ? byte + 1 : byte);
  }
  out.byte(0);
}

const HEX_DIGITS = '0123456789abcdef';

export function toHex(bytes: Uint8Array, start: number, end: number): string {
  const digits = new Array<number>((end - start) * 2);
  for (let from = start, to = 0; from < end; from++) {
    digits[to++] = HEX_DIGITS.charCodeAt(bytes[from] >> 4);
    digits[to++] = HEX_DIGITS.charCodeAt(bytes[from] & 15);
  }
  return fromCodes(digits);
}

/** A call's arguments live on the stack. */
const MAX_ARGUMENTS = 4096;

/** A string with one character per code. For bytes, `<` on such strings is memcmp. */
export function fromCodes(codes: Uint8Array | number[]): string {
  let text = '';
  for (let start = 0; start < codes.length; start += MAX_ARGUMENTS) {
    text += String.fromCharCode.apply(null, codes.slice(start, start + MAX_ARGUMENTS) as number[]);
  }
  return text;
}
