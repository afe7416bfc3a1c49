import { isAscii, isUtf8 } from 'node:buffer';
import { VarsortError, show } from '../errors.js';
import { decodeShortUtf8 } from './short-utf8.js';

/**
 * Scanners work on raw text, which has one character for each code unit of the file. Offsets in it are
 * offsets in the bytes, ASCII looks like itself, and only the cells that make keys are ever decoded.
 */
export interface Encoding {
  readonly name: string;
  /** Bytes in a code unit. */
  readonly unit: 1 | 2;
  /** Where `|` and `\` may be the second half of a character, as in Shift JIS: the first halves, as raw text. */
  readonly leadBytes?: string;
  /** Set when the encoding was a guess and the text does not look like it. */
  isInDoubt?: boolean;
  toRaw(bytes: Buffer): string;
  fromRaw(raw: string): Buffer;
  encode(text: string): Buffer;
  decode(bytes: Buffer, start: number, end: number): string;
}

const BYTE_UNITS = {
  unit: 1,
  toRaw: (bytes: Buffer) => bytes.toString('latin1'),
  fromRaw: (raw: string) => Buffer.from(raw, 'latin1'),
} as const;

/** Where Windows-1252 differs from Latin-1: 80 to 9F. A table, since stray bytes cannot wait for iconv to load. */
const WINDOWS_SIGNS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UTF8_SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** Western words have an accent here and there. Cyrillic, Greek and Asian code pages have nothing else. */
const UNLIKE_WESTERN = /[\x80-\xff]{4}/;

const fromWindows = (raw: string): string =>
  raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_SIGNS[byte.charCodeAt(0) - 0x80]);

function windows1252(isGuess: boolean): Encoding {
  return {
    ...BYTE_UNITS,
    name: 'windows-1252',
    encode: (text) =>
      BYTE_UNITS.fromRaw(
        text.replace(/[^\0-\xff]/gu, (sign) =>
          WINDOWS_SIGNS.includes(sign) ? String.fromCharCode(0x80 + WINDOWS_SIGNS.indexOf(sign)) : '?',
        ),
      ),
    decode(bytes, start, end) {
      const raw = bytes.toString('latin1', start, end);
      this.isInDoubt ||= isGuess && UNLIKE_WESTERN.test(raw);
      return fromWindows(raw);
    },
  };
}

/** Bytes that are not UTF-8 are read as Windows-1252, which is where they come from in a file edited on two systems. */
function utf8(): Encoding {
  return {
    ...BYTE_UNITS,
    name: 'utf-8',
    encode: (text) => Buffer.from(text),
    decode(bytes, start, end) {
      const short = decodeShortUtf8(bytes, start, end);
      if (short !== undefined) return short;
      const text = bytes.toString('utf8', start, end);
      if (!text.includes('\ufffd') || isUtf8(bytes.subarray(start, end))) return text;
      const raw = bytes.toString('latin1', start, end);
      this.isInDoubt ||= UNLIKE_WESTERN.test(raw) && text.indexOf('\ufffd') < text.lastIndexOf('\ufffd');
      return raw.replace(UTF8_SEQUENCE_OR_BYTE, (part) =>
        part.length > 1 ? BYTE_UNITS.fromRaw(part).toString() : fromWindows(part),
      );
    },
  };
}

function utf16(order: 'le' | 'be'): Encoding {
  const littleEndian = (bytes: Buffer): Buffer => (order === 'le' ? bytes : Buffer.from(bytes).swap16());
  const toRaw = (bytes: Buffer): string =>
    littleEndian(bytes.subarray(0, bytes.length & ~1)).toString('utf16le');
  const fromRaw = (raw: string): Buffer => littleEndian(Buffer.from(raw, 'utf16le'));
  return {
    name: `utf-16${order}`,
    unit: 2,
    toRaw,
    fromRaw,
    encode: fromRaw,
    decode: (bytes, start, end) => toRaw(bytes.subarray(start, end)),
  };
}

/** The encoding of a file that starts with `head`, and the bytes of its byte-order mark. A mark overrules `name`. */
export async function detectEncoding(
  head: Buffer,
  name: string | undefined,
): Promise<{ encoding: Encoding; mark: number }> {
  const named = name === undefined ? undefined : await namedEncoding(name, head);
  const start = head.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff')
    throw new VarsortError('UNSUPPORTED', 'The file is in UTF-32. Save it as UTF-8 or UTF-16.');
  if (start.startsWith('efbbbf')) return { encoding: utf8(), mark: 3 };
  if (start.startsWith('fffe')) return { encoding: utf16('le'), mark: 2 };
  if (start.startsWith('feff')) return { encoding: utf16('be'), mark: 2 };
  return { encoding: named ?? guessEncoding(head), mark: 0 };
}

function guessEncoding(head: Buffer): Encoding {
  const order = utf16Order(head);
  if (order) return utf16(order);
  if (isAscii(head) || isUtf8(head)) return utf8();
  const parts = BYTE_UNITS.toRaw(head).match(UTF8_SEQUENCE_OR_BYTE) ?? [];
  const strayBytes = parts.filter((part) => part.length === 1).length;
  // Windows-1252 text is valid UTF-8 only by accident, as in É’.
  return strayBytes > 4 * (parts.length - strayBytes) ? windows1252(true) : utf8();
}

/** UTF-16 shows in the zeros beside ASCII: all over Latin text, and at the line ends of any other. */
function utf16Order(head: Buffer): 'le' | 'be' | undefined {
  if (!head.includes(0)) return undefined;
  const sample = head.subarray(0, 1 << 14);
  const lineEndBytes = sample.filter((byte) => byte === 0x0a || byte === 0x0d).length;
  const evidence = (order: 'le' | 'be'): number => {
    const text = utf16(order).toRaw(sample);
    const ascii = text.replace(/[^\t\n\r -~]/g, '');
    const lineEnds = ascii.replace(/[^\n\r]/g, '').length;
    const fits =
      lineEnds > 0
        ? ascii.length > 0.6 * text.length || lineEnds > 0.6 * lineEndBytes
        : ascii.length > 0.8 * text.length;
    return fits ? ascii.length + lineEnds : 0;
  };
  const [little, big] = [evidence('le'), evidence('be')];
  return little + big === 0 ? undefined : little >= big ? 'le' : 'be';
}

async function namedEncoding(name: string, head: Buffer): Promise<Encoding> {
  const bare = name.toLowerCase().replace(/[^a-z\d]/g, '');
  if (bare === 'utf8') return utf8();
  if (bare === 'utf16' || bare === 'ucs2') return utf16(utf16Order(head) ?? 'le');
  if (bare === 'utf16le' || bare === 'utf16be') return utf16(bare === 'utf16le' ? 'le' : 'be');
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(name)) {
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `Unknown encoding ${show(name)}. Try utf-8, utf-16, windows-1251 or shift_jis.`,
    );
  }
  const syntax = '\t\n\r ",;|+&09';
  if (iconv.encode(syntax, name).toString('latin1') !== syntax) {
    throw new VarsortError(
      'UNSUPPORTED',
      `The encoding ${show(name)} does not keep ASCII as it is. Convert the file to UTF-8.`,
    );
  }
  const reusesAscii = [0x83, 0xa5].some((lead) => !iconv.decode(Buffer.of(lead, 0x7c), name).endsWith('|'));
  const highBytes = Array.from({ length: 0x7f }, (_, offset) => 0x80 + offset);
  const leads = highBytes.filter((byte) => reusesAscii && iconv.decode(Buffer.of(byte), name) === '\ufffd');
  return {
    ...BYTE_UNITS,
    name,
    leadBytes: reusesAscii ? String.fromCharCode(...leads) : undefined,
    encode: (text) => iconv.encode(text, name),
    decode: (bytes, start, end) => iconv.decode(bytes.subarray(start, end), name),
  };
}
