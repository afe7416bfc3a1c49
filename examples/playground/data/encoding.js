const MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };
const SNIFFED_BYTES = 4096;

/** A file's text, and its `encoding` as `{ name, hasMark }`, in which `encode` gives the same bytes again. */
export function decode(bytes) {
  const marked = Object.keys(MARKS).find((name) => MARKS[name].every((byte, at) => bytes[at] === byte));
  const name = marked ?? utf16Order(bytes) ?? 'utf-8';
  const encoding = { name, hasMark: marked !== undefined };
  try {
    return { text: new TextDecoder(name, { fatal: true }).decode(bytes), encoding };
  } catch (cause) {
    if (marked || name !== 'utf-8') throw new Error(`It is damaged ${name.toUpperCase()}.`, { cause });
    return { text: new TextDecoder('windows-1252').decode(bytes), encoding: { name: 'windows-1252' } };
  }
}

/** Without a mark, UTF-16 shows in the zero byte beside each ASCII character. */
function utf16Order(bytes) {
  const zeros = [0, 0];
  bytes.subarray(0, SNIFFED_BYTES).forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (zeros[0] === zeros[1]) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

export function encode(text, { name, hasMark }) {
  const marked = hasMark ? `\ufeff${text}` : text;
  if (name === 'utf-8') return new TextEncoder().encode(marked);
  if (name === 'windows-1252') {
    const characters = new TextDecoder(name).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    return new Uint8Array(text.length).map((_, at) => characters.indexOf(text[at]));
  }
  const units = new DataView(new ArrayBuffer(2 * marked.length));
  for (let at = 0; at < marked.length; at++)
    units.setUint16(2 * at, marked.charCodeAt(at), name === 'utf-16le');
  return new Uint8Array(units.buffer);
}
