const MAX_BYTES = 128;

const units = new Uint16Array(MAX_BYTES);
/** An array of each length, since a call takes its arguments quickest from a plain one that fits. */
const argumentLists: number[][] = [];

/**
 * Decodes a short, valid stretch of UTF-8 without characters past U+FFFF, and else gives undefined. For a cell,
 * calling Node's decoder costs more than decoding.
 */
export function decodeShortUtf8(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (end - start > MAX_BYTES) return undefined;
  let length = 0;
  for (let at = start; at < end;) {
    let code = bytes[at++];
    if (code >= 0x80) {
      if (code < 0xc2 || code >= 0xf0 || at === end || (bytes[at] & 0xc0) !== 0x80) return undefined;
      if (code < 0xe0) code = ((code & 0x1f) << 6) | (bytes[at++] & 0x3f);
      else {
        if (at + 1 === end || (bytes[at + 1] & 0xc0) !== 0x80) return undefined;
        code = ((code & 0x0f) << 12) | ((bytes[at++] & 0x3f) << 6) | (bytes[at++] & 0x3f);
        if (code < 0x800 || (code & 0xf800) === 0xd800) return undefined;
      }
    }
    units[length++] = code;
  }
  const codes = (argumentLists[length] ??= Array.from({ length }, () => 0));
  for (let at = 0; at < length; at++) codes[at] = units[at];
  return String.fromCharCode.apply(null, codes);
}
