import { detectEncoding } from '../io/encoding.js';
import { type Source, readFully } from '../io/source.js';
import { MAX_RECORD_BYTES, Window } from './window.js';

/** Fixed, so that what is detected does not depend on `--memory` or on how a stream is cut. */
export const HEAD_BYTES = 1 << 18;

/** The start of a file, from which its layout is detected. */
export interface Head {
  /** The byte-order mark and the window's bytes. */
  readonly bytes: Buffer;
  readonly mark: number;
  readonly window: Window;
}

export async function readStart(source: Source, length: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, await readFully(source, bytes, 0));
}

/** Reads on past `start` only for a first line that does not fit it, unless that is a JSON array. */
export async function readHead(
  source: Source,
  start: Buffer,
  encodingName: string | undefined,
): Promise<Head> {
  const { encoding, mark } = await detectEncoding(start, encodingName);
  for (let bytes = start, asked = HEAD_BYTES; ; bytes = await readStart(source, (asked *= 4))) {
    const window = new Window(bytes.subarray(mark), encoding, bytes.length < asked);
    if (window.isLast || asked >= MAX_RECORD_BYTES || /^\s*\[|[\n\r][^]/.test(window.text))
      return { bytes, mark, window };
  }
}
